import { useMemo, useState } from 'react';
import { InputError } from '../../src/input-error';
import { countOf, figure, listOf } from '../../src/phrases';
import { dataOf } from '../../src/project/data';
import { addDerivedSegment } from '../../src/project/project';
import { rootsOf } from '../../src/project/repeats';
import type { Segment } from '../../src/project/schema';
import { addUp } from '../../src/project/segments';
import type { Derived } from '../../src/reshape/gather';
import { regroup, type Grain } from '../../src/reshape/regroup';
import { scaleByOrigin } from '../../src/reshape/scale';
import { grainName } from '../../src/triangle/calendar';
import { findTriangle } from '../../src/triangle/segment';
import type { Entry } from '../../src/triangle/triangle';
import { Button } from '../controls/Button';
import { Dialog } from '../controls/Dialog';
import { Checkbox, SelectField, TextField } from '../controls/fields';
import { NameDialog } from '../controls/NameDialog';
import type { SheetEdit, SheetModel } from '../grid/range';
import { Sheet } from '../grid/Sheet';
import { changeProject, changeSegment } from '../store/edits';
import { inform } from '../store/notices';
import { show, useStore } from '../store/store';
import { useSegment } from '../store/workspace';
import { grainChoices, MONTH_CHOICES } from './calendar-choices';

interface Props {
  onClose: () => void;
}

const whole = (segment: Segment) => segment;

/** The result is a new segment, so that nothing of the old one is lost. Its source says how it was made. */
function addDerived(from: Segment, name: string, how: string, { data, notes }: Derived): void {
  const source = [`${how}.`, ...notes].join(' ').slice(0, -1);
  changeProject(`add ${name}`, (project) => addDerivedSegment(project, { ...data, name }, from, source));
  const added = useStore.getState().project.segments.at(-1)!;
  show({ segmentId: added.id });
  const lost = from.formulas
    .map(({ measure }) => measure)
    .filter((measure) => !findTriangle(dataOf(added), measure));
  const loss =
    lost.length > 0
      ? [`Left out, since the formula needs something that is not carried over: ${listOf(lost)}.`]
      : [];
  inform([`Added ${added.name} as a new segment.`, ...notes, ...loss].join(' '));
}

export function RenameDialog({ onClose }: Props) {
  const { id, name } = useSegment(whole);
  const rename = (typed: string) => {
    if (useStore.getState().project.segments.some((other) => other.id !== id && other.name === typed)) {
      throw new InputError(`Another segment is called ${typed}. Choose another name.`);
    }
    changeSegment('rename segment', (segment) => ({ ...segment, name: typed }));
  };
  return <NameDialog title="Rename the segment" name={name} onName={rename} onClose={onClose} />;
}

const GRAINS = [1, 2, 3, 4, 6, 12, 24, 36];

export function GrainDialog({ onClose }: Props) {
  const segment = useSegment(whole);
  const { frame } = segment;
  const coarser = [3, 12, 2 * frame.originMonths].find(
    (months) => months > frame.developmentMonths && months % frame.originMonths === 0,
  )!;
  const [grain, setGrain] = useState<Grain>({
    originMonths: coarser,
    developmentMonths: coarser,
    yearEnd: frame.yearEnd,
    align: 'valuation',
  });
  const change = (changes: Partial<Grain>) => setGrain({ ...grain, ...changes });
  const origins = [...GRAINS, coarser].filter((months) => months % frame.originMonths === 0);
  const steps = [...GRAINS, coarser].filter(
    (months) => months % frame.developmentMonths === 0 && grain.originMonths % months === 0,
  );
  const name = grainName(grain.originMonths);
  const run = () =>
    addDerived(
      segment,
      `${segment.name} by ${name}`,
      `${segment.name} regrouped by ${name}`,
      regroup(segment, grain),
    );
  return (
    <Dialog title="Change grain" onClose={onClose} action={{ label: 'Add as a new segment', run }}>
      <p className="muted">
        Merges periods into longer ones, for sparse data or a fiscal year. {segment.name} stays as it is.
      </p>
      <div className="fields">
        <SelectField
          label="Origins by"
          value={grain.originMonths}
          choices={grainChoices(origins)}
          onChange={(months) => change({ originMonths: months, developmentMonths: months })}
        />
        <SelectField
          label="Development by"
          value={grain.developmentMonths}
          choices={grainChoices(steps)}
          onChange={(developmentMonths) => change({ developmentMonths })}
        />
        {frame.dated && (
          <SelectField
            label="The year ends in"
            value={grain.yearEnd}
            choices={MONTH_CHOICES}
            onChange={(yearEnd) => change({ yearEnd })}
          />
        )}
      </div>
      <SelectField
        label="Development periods end"
        hint="They differ only when the valuation date falls inside a period. Every method accepts the first."
        value={grain.align}
        choices={[
          ['valuation', 'With the valuation date: ages such as 6, 18, 30'],
          ['calendar', 'With the calendar: a short last diagonal'],
        ]}
        onChange={(align) => change({ align })}
      />
    </Dialog>
  );
}

export function SumDialog({ onClose }: Props) {
  const segments = useStore((state) => state.project.segments);
  const [chosen, setChosen] = useState(new Set([useSegment((segment) => segment.id)]));
  const [filter, setFilter] = useState('');
  const listed = segments.filter(({ name }) => name.toLowerCase().includes(filter.trim().toLowerCase()));
  const choose = (some: Segment[], isChosen: boolean) => {
    const next = new Set(chosen);
    for (const { id } of some) next[isChosen ? 'add' : 'delete'](id);
    setChosen(next);
  };
  const add = (name: string) => {
    const parts = segments.filter(({ id }) => chosen.has(id));
    const { formulas, ...sum } = addUp(name, parts);
    const source = [...new Set(parts.map((part) => part.source).filter(Boolean))].join('; ');
    addDerived(
      { ...parts[0], source, formulas, madeFrom: rootsOf(parts) },
      name,
      `Sum of ${listOf(parts.map((part) => part.name))}`,
      sum,
    );
  };
  return (
    <NameDialog
      title="Add up segments"
      name="Total"
      action="Add as a new segment"
      hint="The sum is taken now, and does not follow later edits."
      onName={add}
      onClose={onClose}
    >
      <div className="row">
        {segments.length > 10 && (
          <TextField bare live label="Filter" placeholder="Filter" value={filter} onCommit={setFilter} />
        )}
        <Button onClick={() => choose(listed, true)}>All</Button>
        <Button onClick={() => choose(segments, false)}>None</Button>
        <span className="muted">{countOf(chosen.size, 'segment')}</span>
      </div>
      <div className="pick-list">
        {listed.map((segment) => (
          <Checkbox
            key={segment.id}
            label={segment.name}
            checked={chosen.has(segment.id)}
            onChange={(isChosen) => choose([segment], isChosen)}
          />
        ))}
      </div>
    </NameDialog>
  );
}

export function ScaleDialog({ onClose }: Props) {
  const segment = useSegment(whole);
  const { origins } = segment.frame;
  const [factors, setFactors] = useState<Entry[]>(origins.map(() => 1));
  const model = useMemo(
    (): SheetModel => ({
      corner: 'Origin',
      rowLabels: origins,
      columnLabels: ['Factor'],
      value: (row) => factors[row],
      name: (row) => `the factor of origin ${origins[row]}`,
    }),
    [origins, factors],
  );
  const onEdit = (edits: SheetEdit[]) =>
    setFactors((current) => edits.reduce((all, { row, value }) => all.with(row, value), current));
  const run = () => {
    const scaled = scaleByOrigin(segment, factors);
    const applied = origins.flatMap((origin, row) =>
      factors[row] === 1 ? [] : [`${origin} × ${figure(factors[row]!)}`],
    );
    addDerived(
      segment,
      `${segment.name} scaled`,
      `${segment.name} scaled by origin: ${listOf(applied, 12) || 'no change'}`,
      scaled,
    );
  };
  return (
    <Dialog
      title="Scale by origin"
      width={520}
      onClose={onClose}
      action={{ label: 'Add as a new segment', run }}
    >
      <p className="muted">
        Multiplies each origin’s amounts and premium, but not its counts. A 40% quota share goes back to 100%
        with a factor of 2.5.
      </p>
      <Sheet model={model} height={330} onEdit={onEdit} />
    </Dialog>
  );
}
