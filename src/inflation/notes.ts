import { factorAssumptions } from '../development/notes';
import { sum } from '../numerics/statistics';
import { countOf, figure } from '../phrases';
import { MONTH_NAMES } from '../triangle/calendar';
import { embeddedRateOf, modeOf, moneyOf, type Money } from './paths';
import type { InflationInput, Prepared } from './preparation';
import { indexWarnings } from './price-index';
import type { InflationMethod, Layers } from './schema';

export const METHOD_NAMES: Record<InflationMethod, string> = {
  incremental: 'Incremental',
  revised: 'Revised legacy',
  legacy: 'Legacy',
};

export const percentage = (rate: number, digits = 8) => `${figure(100 * rate, digits)}%`;

/** The layers in words, for exports. */
export function layerAssumptions(layers: Layers, money: Money): string[] {
  const { overlay, flat, compounded, base, horizon, timing } = layers;
  const parts = [
    overlay.some((rate) => rate !== 0) &&
      `${overlay.map((rate) => percentage(rate)).join(', ')} ${overlay.length === 1 ? 'in the first future year only' : 'by future year'}`,
    flat !== 0 && `${percentage(flat)} in every year`,
  ].filter((part) => part !== false);
  const lines = [`Overlay: ${parts.join(', plus ') || 'none'}; ${timing} timing`];
  if (base === 'none') return [...lines, 'Base: none'];
  const terms = [
    baseName(layers),
    modeOf(layers, money) === 'excess' ? `in excess of ${percentage(embeddedRateOf(layers))}` : 'as given',
    `overlay ${compounded ? 'compounded' : 'added'}`,
    base === 'random' &&
      (horizon === 'one-year' ? 'only next year revealed' : 'whole path revealed in a year'),
  ];
  return [...lines, `Base: ${terms.filter(Boolean).join('; ')}`];
}

function baseName({ base, source, generator, scenarios, scenario, extension }: Layers): string {
  if (source === 'imported' && scenarios) {
    const which = base === 'random' ? 'one a run' : scenario ? `number ${scenario}` : 'the mean';
    return `${which} of ${countOf(scenarios.count, 'scenario')} from ${scenarios.file}, extended ${extension === 'last' ? 'at the last rate' : 'at zero'}`;
  }
  const { mean, persistence, volatility, start = mean } = generator;
  const process = `from ${percentage(start)} to a mean of ${percentage(mean)}, persistence ${figure(persistence, 8)}`;
  return base === 'random'
    ? `generated ${process}, volatility ${percentage(volatility)}`
    : `the mean path ${process}`;
}

export function estimateAssumptions(input: InflationInput, prepared: Prepared): string[] {
  const { method, layers, pattern } = input.settings;
  const { spreading, paid } = prepared;
  const patternName = Array.isArray(pattern)
    ? `typed as ${pattern.map((share) => percentage(share, 6)).join(', ')}`
    : `${pattern} of ${paid.cells.measure} (${factorAssumptions(paid).join('. ')})`;
  return [
    `Inflation: ${METHOD_NAMES[method].toLowerCase()} method, undiscounted`,
    ...layerAssumptions(layers, moneyOf(input.settings)),
    ...triangleAssumptions(input, prepared),
    ...(spreading ? [`Payment pattern: ${patternName}`] : []),
  ];
}

/** How the triangle was restated, and the judgement on its factors. */
export function triangleAssumptions(
  { settings, index }: InflationInput,
  { study, spreading, shifts }: Prepared,
  development = study.development,
): string[] {
  const { asIf, fastClose } = settings;
  const lines: string[] = [];
  if (asIf && index) {
    const terms = [
      `${index.name} (${index.source})`,
      index.month ? `years at ${MONTH_NAMES[index.month - 1]}` : 'mean of each period',
      settings.nominalDiagonal && 'factors applied to the nominal diagonal',
      spreading && settings.indexesIncurred && 'incurred increments indexed',
    ];
    lines.push(`As-if: ${terms.filter(Boolean).join('; ')}`);
  }
  if (fastClose)
    lines.push(`Fast close from ${fastClose.origin}: earlier first ratios moved by ${shifts.join(' and ')}`);
  return [...lines, ...factorAssumptions(development)];
}

/** Once the smaller side is this much of the larger, the net reserve says little about what inflation adds. */
const OFFSETTING = 0.2;

/** About cash flows by year that are partly net recoveries. */
export function offsetWarnings(flows: readonly number[]): string[] {
  const [paid, recovered] = [1, -1].map((sign) => sum(flows.map((flow) => Math.max(0, sign * flow))));
  if (!(Math.min(paid, recovered) > OFFSETTING * Math.max(paid, recovered))) return [];
  return [
    'Years of net payments and years of net recoveries offset each other, and inflation applies to both. Its effect may be out of proportion to the reserve, or of the other sign: see the cash flows, and review the factors below 1.',
  ];
}

export function methodWarnings({ settings, index }: InflationInput, { study, paid }: Prepared): string[] {
  const { steps, choices, cells } = study.development;
  const warnings: string[] = [];
  if (settings.method === 'legacy') {
    warnings.push(
      'The legacy method scales each factor by one year’s rate, not by the index, and refits on an inflated diagonal, which breaks Chain-Ladder’s assumption. Use it for comparison.',
    );
    if (steps.some(({ factor }) => factor < 1))
      warnings.push(
        'Some factors are below 1, and there the legacy method lowers the reserve as inflation rises.',
      );
  }
  if (settings.asIf) {
    if (settings.layers.timing === 'mid-year') {
      warnings.push(
        `As-if amounts are at the prices of the middle of the latest period, and mid-year timing counts from its end, so ${figure(cells.frame.developmentMonths / 2)} months of inflation are missed. Year-end timing includes them.`,
      );
    }
    const isTyped = ({ factor }: { factor: unknown }) => typeof factor === 'number';
    if (choices.selections.some(isTyped) || (choices.tail !== undefined && choices.tail !== 'curve')) {
      warnings.push(
        'As-if does not restate typed factors or a typed or benchmark tail. If they allow for inflation, it is counted twice there.',
      );
    }
    if (index) warnings.push(...indexWarnings(index));
  }
  if (typeof paid.choices.tail === 'number' && paid.tail.length > 0) {
    warnings.push(
      'A typed tail is paid in the one period after the last age. If it takes longer, it meets more inflation: a fitted curve spreads it.',
    );
  }
  return warnings;
}
