import { useMemo, useState } from 'react';
import { seriesOf } from '../../src/construction/latest-year';
import type { TriangleName } from '../../src/construction/model';
import { selectFactor, toggleExclusions, type DevelopmentChoices } from '../../src/development/choices';
import type { DevelopmentReview } from '../../src/development/review';
import { ratiosChart } from '../../src/exhibits/construction/views';
import type { Context } from '../../src/exhibits/exhibit';
import { linkRatioTable } from '../../src/exhibits/link-ratios';
import { InputError } from '../../src/input-error';
import { indices } from '../../src/numerics/statistics';
import type { Control } from '../../workers/workers';
import { Button } from '../controls/Button';
import { Checkbox, NumberField, Segmented, TextField } from '../controls/fields';
import { Figures } from '../controls/Figures';
import { readerFor } from '../controls/typed-numbers';
import { ExhibitCard } from '../exhibits/ExhibitCard';
import { AssumptionTestCards } from '../inflation/AssumptionTestCards';
import { Outcome, pendingClass } from '../work/Outcome';
import { useWork } from '../work/use-work';
import { changeLine } from './edits';
import type { LineProps, LineRequest } from './OnLine';
import { quickly } from './work';

const TRIANGLES = {
  incurred: 'PSAP: incurred by occurrence',
  allocated: 'PSNEM: allocated by opening year',
  paid: 'Payment pattern: paid',
};

type TriangleRequest = LineRequest & { name: TriangleName };

function useTriangle(request: LineRequest, names: TriangleName[]) {
  const [name, setName] = useState<TriangleName>('allocated');
  const asked = useMemo(
    () => ({ ...request, name, context: { ...request.context, measure: name } }),
    [request, name],
  );
  const choice = (
    <Segmented
      label="Triangle"
      value={name}
      choices={names.map((each) => [each, TRIANGLES[each]])}
      onChange={setName}
    />
  );
  return { asked, choice };
}

const review = ({ input, name }: TriangleRequest, control: Control) =>
  quickly(control).reviewFactors(input, name);
const estimate = ({ input }: LineRequest, control: Control) => quickly(control).reservesOf(input);

type ChangeChoices = (label: string, change: (choices: DevelopmentChoices) => DevelopmentChoices) => void;

export function FactorsTab({ line, request }: LineProps) {
  const { asked, choice } = useTriangle(request, ['incurred', 'allocated', 'paid']);
  const work = useWork(asked, review);
  const reserves = useWork(request, estimate);
  const total = reserves.answer?.value.total;
  const { views, judgement: held } = request.input;
  const hasLossRatio =
    held.latestYear !== 'chain-ladder' && seriesOf(views, held, 'premium').lacking.length === 0;
  const changerOf =
    (name: TriangleName): ChangeChoices =>
    (label, change) =>
      changeLine(line, `${label} of the ${name} triangle`, ({ judgement, ...rest }) => ({
        ...rest,
        judgement: {
          ...judgement,
          choices: { ...judgement.choices, [name]: change(judgement.choices[name]) },
        },
      }));
  return (
    <>
      <div className={pendingClass(reserves)}>
        <Figures
          context={request.context}
          figures={[
            { label: 'PSAP', value: total?.psap ?? null },
            {
              label: 'PSNEM',
              value: total?.psnem ?? null,
              note: reserves.error && 'The Estimate tab says why',
            },
          ]}
        />
      </div>
      <div className="card fields">
        {choice}
        <ChoiceFields choices={line.judgement.choices[asked.name]} change={changerOf(asked.name)} />
        {asked.name === 'allocated' && hasLossRatio && (
          <p className="aside muted">
            The latest opening year follows its loss ratio, so the first factor is not used.
          </p>
        )}
      </div>
      <Outcome work={work}>
        {(reviewed, { name, context }) => (
          <>
            <Ratios review={reviewed} context={context} change={changerOf(name)} />
            {name === 'allocated' && <RatiosChart review={reviewed} context={context} />}
          </>
        )}
      </Outcome>
    </>
  );
}

function positive(factor: number | null | undefined, what: string): number | null {
  if (factor === undefined || (factor !== null && factor <= 0))
    throw new InputError(`Type a positive number for ${what}, or clear it.`);
  return factor;
}

function ChoiceFields({ choices, change }: { choices: DevelopmentChoices; change: ChangeChoices }) {
  const { exclusions, tail } = choices;
  return (
    <>
      <NumberField
        label="Tail"
        placeholder="none"
        width={6}
        value={typeof tail === 'number' ? tail : undefined}
        onCommit={(typed = 1) =>
          change('type the tail', (last) => ({
            ...last,
            tail: positive(typed, 'the tail') === 1 ? undefined : typed,
          }))
        }
      />
      {exclusions.length > 0 && (
        <>
          <TextField
            label="Reason for the exclusions"
            width={22}
            value={exclusions[0].reason}
            onCommit={(reason) =>
              change('explain the exclusions', (last) => ({
                ...last,
                exclusions: last.exclusions.map((each) => ({ ...each, reason: reason.trim() })),
              }))
            }
          />
          <Button onClick={() => change('restore the ratios', (last) => ({ ...last, exclusions: [] }))}>
            Restore all
          </Button>
        </>
      )}
    </>
  );
}

interface Reviewed {
  review: DevelopmentReview;
  context: Context;
}

function Ratios({ review, context, change }: Reviewed & { change: ChangeChoices }) {
  const table = useMemo(() => linkRatioTable(review, context), [review, context]);
  const { frame, averages } = review;
  const onActivate = (row: number, column: number) => {
    const average = averages[row - table.rows.length]?.average;
    if (row < table.rows.length) {
      const ages = column === 0 ? indices(frame.ages - 1 - row) : [column - 1];
      const ratios = ages.map((age) => ({ origin: frame.origins[row], age }));
      change('exclude or restore ratios', (last) => toggleExclusions(last, ratios));
    } else if (average) {
      change('select an average', (last) =>
        column === 0 ? { ...last, average, selections: [] } : selectFactor(last, column - 1, average),
      );
    }
  };
  const onTyped = (column: number, text: string) => {
    const factor = positive(readerFor([text], context.units.locale)(text), 'a factor');
    if (column === frame.ages) change('type the tail', (last) => ({ ...last, tail: factor ?? undefined }));
    else change('type a factor', (last) => selectFactor(last, column - 1, factor));
  };
  return (
    <ExhibitCard
      exhibit={table}
      onActivate={onActivate}
      typedRow={table.rows.length + averages.length}
      onTyped={onTyped}
    >
      <p className="muted">
        Click a ratio or a year to exclude it, click an average to select it, or type over a selected factor.
      </p>
    </ExhibitCard>
  );
}

function RatiosChart({ review, context }: Reviewed) {
  const [withFirst, setWithFirst] = useState(false);
  return (
    <ExhibitCard
      exhibit={ratiosChart(review, withFirst, context)}
      controls={<Checkbox label="With the first delay" checked={withFirst} onChange={setWithFirst} />}
    />
  );
}

const test = ({ input, name }: TriangleRequest, control: Control) =>
  quickly(control).testTriangleOf(input, name);

export function TestsTab({ request }: LineProps) {
  const { asked, choice } = useTriangle(request, ['incurred', 'allocated']);
  return (
    <>
      <div className="row">{choice}</div>
      <Outcome work={useWork(asked, test)}>
        {({ tests, assumptions }, { context }) => (
          <AssumptionTestCards tests={tests} context={context} assumptions={assumptions} />
        )}
      </Outcome>
    </>
  );
}
