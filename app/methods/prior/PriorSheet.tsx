import { useMemo } from 'react';
import { priorInputs } from '../../../src/exhibits/prior';
import { InputError } from '../../../src/input-error';
import { premiumsOf, type Premiums } from '../../../src/methods/prior/premiums';
import {
  PRIOR_SHARERS,
  resolvePriors,
  type Prior,
  type PriorOptions,
} from '../../../src/methods/prior/priors';
import type { Segment } from '../../../src/project/schema';
import { addSeries, editSeries } from '../../../src/project/segments';
import { ExhibitCard } from '../../exhibits/ExhibitCard';
import type { SheetEdit, SheetModel } from '../../grid/range';
import { Sheet } from '../../grid/Sheet';
import { changeSegment } from '../../store/edits';
import { useWorkspace } from '../../store/workspace';
import { shareOptions, unlessEmpty } from '../shared-options';

/** The columns after the premium. */
const FIELDS = ['lossRatio', 'ultimate'] as const;

export function usePremiums(): Premiums {
  const { input, context } = useWorkspace();
  return useMemo(
    () => premiumsOf(input.data, context.frame.origins.length, context.kind),
    [input.data, context],
  );
}

/** Premiums and, given `options`, priors by origin. */
export function PriorSheet({ options }: { options?: PriorOptions }) {
  const { context } = useWorkspace();
  const { origins } = context.frame;
  const premiums = usePremiums();
  const { priors, exhibit, model } = useMemo(() => {
    const resolved = options ? resolvePriors(origins, premiums, options) : null;
    const table = priorInputs(premiums, resolved, context);
    const columnLabels = table.columns.slice(1).map(({ heading }) => heading);
    const sheet: SheetModel = {
      corner: 'Origin',
      rowLabels: origins,
      columnLabels,
      value: (row, column) => (table.rows[row]?.[column + 1] ?? null) as number | null,
      name: (row, column) => `${columnLabels[column].toLowerCase()} of origin ${origins[row]}`,
      isPercent: (column) => column === 1 && premiums.isPercent,
      decimals: premiums.isPercent && premiums.values.some((value) => value! >= 10_000) ? 0 : undefined,
    };
    return { priors: resolved, exhibit: table, model: sheet };
  }, [options, origins, premiums, context]);

  const onEdit = (edits: SheetEdit[], label: string) => {
    const ofPriors = edits.filter(({ column }) => column > 0);
    const negative = ofPriors.find(({ value }) => value !== null && value < 0);
    if (negative)
      throw new InputError(`The ${model.name(negative.row, negative.column)} cannot be negative.`);
    changeSegment(ofPriors.length > 0 ? 'change priors' : label, (segment, measure) => {
      const priced = withPremiums(
        segment,
        premiums.name,
        edits.filter(({ column }) => column === 0),
      );
      if (!options || ofPriors.length === 0) return priced;
      return shareOptions(priced, measure, PRIOR_SHARERS, {
        lossRatio: options.lossRatio,
        priors: unlessEmpty(edited(options.priors, origins, ofPriors)),
      });
    });
  };
  const mark = (row: number, column: number) =>
    column > 0 && priors?.[row]?.typed !== FIELDS[column - 1] ? 'derived' : '';
  return (
    <ExhibitCard exhibit={exhibit} view={<Sheet model={model} mark={mark} height={300} onEdit={onEdit} />} />
  );
}

function withPremiums(segment: Segment, name: string, edits: readonly SheetEdit[]): Segment {
  if (edits.length === 0) return segment;
  return editSeries(
    segment.series.some((series) => series.name === name) ? segment : addSeries(segment, name),
    edits.map(({ row, value }) => ({ name, origin: row, value })),
  );
}

/** An origin keeps one of the two forms. Where a block brings both, the ultimate is the less rounded. */
function edited(priors: readonly Prior[], origins: readonly string[], edits: readonly SheetEdit[]): Prior[] {
  const byOrigin = new Map(priors.map((prior) => [prior.origin, prior]));
  for (const { row, value } of edits) if (value === null) byOrigin.delete(origins[row]);
  for (const { row, column, value } of edits.toSorted((a, b) => a.column - b.column))
    if (value !== null) byOrigin.set(origins[row], { origin: origins[row], [FIELDS[column - 1]]: value });
  return [...byOrigin.values()];
}
