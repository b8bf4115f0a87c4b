import { useMemo } from 'react';
import { MOST_MODEL_POINTS, OLDEST_AGE, type ModelPoint } from '../../src/experience/schema';
import { InputError } from '../../src/input-error';
import { indices } from '../../src/numerics/statistics';
import type { SheetEdit, SheetModel } from '../grid/range';
import { Sheet } from '../grid/Sheet';
import { changerOf, useExperience } from './document';
import { ImportModelPoints } from './imports';

const FIELDS = ['age', 'count', 'cost', 'premium'] as const;
const HEADINGS = ['Attained age', 'Members', 'Cost of a claim', 'Yearly premium'];
const EMPTY: ModelPoint = { age: null, count: null, cost: null, premium: null };
const SPARE_ROWS = 3;

export function ModelPoints() {
  const { points } = useExperience().provision;
  const model = useMemo(
    (): SheetModel => ({
      corner: 'Point',
      rowLabels: indices(Math.min(MOST_MODEL_POINTS, points.length + SPARE_ROWS)).map((row) =>
        String(row + 1),
      ),
      columnLabels: HEADINGS,
      value: (row, column) => points[row]?.[FIELDS[column]] ?? null,
      name: (row, column) => `${HEADINGS[column].toLowerCase()} of point ${row + 1}`,
    }),
    [points],
  );
  const onEdit = (edits: SheetEdit[]) => {
    const edited = model.rowLabels.map((_, row) => ({ ...(points[row] ?? EMPTY) }));
    for (const { row, column, value } of edits) {
      if (value !== null && value < 0)
        throw new InputError(`The ${model.name(row, column)} cannot be negative.`);
      if (value !== null && column === 0 && (!Number.isInteger(value) || value > OLDEST_AGE))
        throw new InputError(`The ${model.name(row, column)} must be a whole number up to ${OLDEST_AGE}.`);
      edited[row][FIELDS[column]] = value;
    }
    const last = edited.findLastIndex((point) => FIELDS.some((field) => point[field] !== null));
    const [first] = edits;
    const what = edits.length === 1 ? `the ${model.name(first.row, first.column)}` : 'model points';
    changerOf('provision')(`change ${what}`, { points: edited.slice(0, last + 1) });
  };
  return (
    <section className="card stack experience-controls" aria-label="Model points">
      <div className="row">
        <h2>Model points</h2>
        <span className="muted">Amounts are for one member, in currency units and before tax.</span>
        <span className="push" />
        <ImportModelPoints />
      </div>
      <Sheet model={model} height={220} onEdit={onEdit} />
    </section>
  );
}
