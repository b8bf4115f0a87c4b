import { useMemo } from 'react';
import { ratio } from '../../../src/exhibits/exhibit';
import { InputError } from '../../../src/input-error';
import { PATTERN_SHARERS, type TypedPattern } from '../../../src/methods/prior/pattern';
import { indices } from '../../../src/numerics/statistics';
import { countOf } from '../../../src/phrases';
import { ageLabel } from '../../../src/triangle/frame';
import { Fold } from '../../controls/Fold';
import type { SheetEdit, SheetModel } from '../../grid/range';
import { Sheet } from '../../grid/Sheet';
import { changeSegment } from '../../store/edits';
import { useWorkspace } from '../../store/workspace';
import { useMethod } from '../../work/use-method';
import { shareOptions, unlessEmpty } from '../shared-options';

export function PatternFold({ pattern }: { pattern: TypedPattern }) {
  return (
    <Fold
      title="Pattern"
      hint={pattern.length > 0 ? `typed at ${countOf(pattern.length, 'age')}` : 'from the selected factors'}
    >
      <p className="muted">
        Type or paste a benchmark over the selected pattern, or delete a cell to return to it.
        Bornhuetter-Ferguson, Benktander and Cape Cod follow it; Chain-Ladder does not.
      </p>
      <PatternSheet pattern={pattern} />
    </Fold>
  );
}

function PatternSheet({ pattern }: { pattern: TypedPattern }) {
  const { frame } = useWorkspace().context;
  const selected = useMethod('chain-ladder').answer?.value.detail.toUltimateByAge;
  const typed = useMemo(() => new Map(pattern.map(({ age, developed }) => [age, developed])), [pattern]);
  const model = useMemo(
    (): SheetModel => ({
      corner: 'Age',
      rowLabels: ['Developed'],
      columnLabels: indices(frame.ages).map((age) => ageLabel(frame, age)),
      value: (_, age) => typed.get(age) ?? ratio(1, selected?.[age] ?? 0),
      name: (_, age) => `share developed at age ${ageLabel(frame, age)}`,
      isPercent: () => true,
    }),
    [frame, typed, selected],
  );
  const onEdit = (edits: SheetEdit[]) => {
    const shares = new Map(typed);
    for (const { column: age, value } of edits) {
      if (value === null) shares.delete(age);
      else if (value > 0) shares.set(age, value);
      else throw new InputError(`The ${model.name(0, age)} must be above zero.`);
    }
    const changed = Array.from(shares, ([age, developed]) => ({ age, developed })).sort(
      (a, b) => a.age - b.age,
    );
    changeSegment('type the pattern', (segment, measure) =>
      shareOptions(segment, measure, PATTERN_SHARERS, { pattern: unlessEmpty(changed) }),
    );
  };
  return <Sheet model={model} mark={(_, age) => (typed.has(age) ? '' : 'derived')} onEdit={onEdit} />;
}
