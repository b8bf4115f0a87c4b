import { capitalOf, partsOf, type SimulatedLine } from '../../construction/capital';
import type { Construction } from '../../construction/schema';
import { listOf } from '../../phrases';
import type { Units } from '../../project/schema';
import { distributionOf, fittedLaw } from '../../simulation/distribution';
import { valuationLabel } from '../../triangle/frame';
import type { Aggregated } from '../aggregation';
import { ACCENT } from '../colours';
import { contextApart } from '../context';
import type { ExhibitContext } from '../exhibit';
import type { Outlook } from '../uncertainty';

export function linesContext(simulated: readonly SimulatedLine[], units: Units): ExhibitContext {
  const all = (of: (each: SimulatedLine) => string) => listOf([...new Set(simulated.map(of))]);
  return contextApart({
    segment: all(({ line }) => line.name),
    source: all(({ line }) => line.data.source),
    valuation: all(({ views }) => valuationLabel(views.frame)),
    units,
  });
}

/** In the form that the exhibits of any aggregation take. */
export function aggregatedOf(
  construction: Construction,
  simulated: readonly SimulatedLine[],
  units: Units,
): Aggregated {
  const aggregation = capitalOf(construction, simulated);
  const parts = partsOf(construction, simulated);
  const subject = 'one-year cost';
  const outlooks = parts.map(({ id, name, mean, sd, distribution }): [string, Outlook] => {
    const total = distribution ?? distributionOf(fittedLaw('normal', mean, sd));
    return [
      id,
      { method: { name, colour: ACCENT }, subject, total, origins: [], warnings: [], assumptions: [] },
    ];
  });
  const names = new Map([...parts, ...aggregation.lines].map(({ id, name }) => [id, name]));
  const typed = construction.correlations
    .filter(({ between }) => between.every((id) => names.has(id)))
    .map(({ between, correlation }) => `${between.map((id) => names.get(id)).join(' with ')} ${correlation}`);
  const ofLines = (field: 'warnings' | 'assumptions') =>
    simulated.flatMap(({ line, risk }) => risk[field].map((sentence) => `${line.name}: ${sentence}`));
  return {
    ...aggregation,
    warnings: [...aggregation.warnings, ...ofLines('warnings')],
    subject,
    outlooks: new Map(outlooks),
    context: linesContext(simulated, units),
    assumptions: [
      `Errors set against ${construction.basis === 'booked' ? 'the booked provisions' : 'the mean of the runs'}`,
      `Correlations: as simulated between a line’s PSAP and PSNEM, 0.5 for other pairs in a line of business and 0.25 across them${typed.length > 0 ? `, except ${typed.join('; ')}` : ''}`,
      ...ofLines('assumptions'),
    ],
  };
}
