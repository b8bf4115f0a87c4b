import type { AsIfFactors } from '../../inflation/evidence';
import type { Fan } from '../../inflation/fan';
import { annualised, indexWarnings, levelLabel } from '../../inflation/price-index';
import type { PriceIndex } from '../../inflation/schema';
import { indices } from '../../numerics/statistics';
import { MONTH_NAMES } from '../../triangle/calendar';
import { ACCENT, COOL, GREY, INK, tint, WARM } from '../colours';
import { text } from '../columns';
import type { ChartExhibit, ExhibitContext, Series, TableExhibit } from '../exhibit';
import { formatValue } from '../format';

/** Future years count from the valuation date, so they are calendar years only if it ends one. */
export const futureYearLabel = (year: number, firstYear?: number) =>
  firstYear === undefined ? `Year ${year + 1}` : String(firstYear + year);

export function fanChart(
  { central, quantiles }: Fan,
  firstYear: number | undefined,
  assumptions: string[],
  context: ExhibitContext,
): ChartExhibit {
  const bands = ['99%', '90%', '50%'].map((share, at): Series => ({
    name: `${share} of scenarios`,
    type: 'band',
    colour: tint(ACCENT, 0.88 - 0.14 * at),
    values: [],
    low: quantiles[at],
    high: quantiles.at(-1 - at),
  }));
  return {
    type: 'chart',
    title: 'Future inflation as applied',
    context,
    assumptions,
    x: {
      label: 'Future year',
      format: 'text',
      values: central.map((_, year) => futureYearLabel(year, firstYear)),
    },
    y: { label: 'Yearly rate', format: 'percent' },
    series: [
      ...(quantiles.length > 0 ? bands : []),
      { name: 'Base and overlay', type: 'line', colour: ACCENT, values: central },
    ],
  };
}

const COLOURS = [ACCENT, WARM, COOL, '#8a5fb0', '#3f9c5b', GREY, INK];

function described(all: readonly PriceIndex[], context: ExhibitContext) {
  return {
    context,
    warnings: all.flatMap(indexWarnings),
    assumptions: all.map(
      ({ name, source, month }) =>
        `${name}: ${source}; years at ${month ? MONTH_NAMES[month - 1] : 'their mean'}`,
    ),
  };
}

function byYear(all: readonly PriceIndex[]) {
  const own = all.map((index) => new Map(annualised(index).map((each) => [each.year, each])));
  const years = own.flatMap((each) => [...each.keys()]);
  const first = Math.min(...years);
  return {
    own,
    years: years.length === 0 ? [] : indices(Math.max(...years) - first + 1).map((at) => first + at),
  };
}

const line = (index: PriceIndex, at: number, values: Series['values']): Series => ({
  name: index.name,
  type: 'line',
  colour: COLOURS[at % COLOURS.length],
  values,
});

/** One index is drawn level by level, and several by year. */
export function levelsChart(all: readonly PriceIndex[], context: ExhibitContext): ChartExhibit {
  const { own, years } = byYear(all);
  const [first] = all;
  const isAlone = all.length === 1;
  return {
    type: 'chart',
    title: 'Index levels',
    ...described(all, context),
    x: {
      label: isAlone ? 'Period' : 'Year',
      format: 'text',
      values: isAlone ? first.levels.map((_, at) => levelLabel(first, at)) : years.map(String),
    },
    y: { label: 'Level', format: 'number' },
    series: all.map((index, at) =>
      line(index, at, isAlone ? index.levels : years.map((year) => own[at].get(year)?.level ?? null)),
    ),
  };
}

export function ratesChart(all: readonly PriceIndex[], context: ExhibitContext): ChartExhibit {
  const { own, years } = byYear(all);
  const later = years.slice(1);
  return {
    type: 'chart',
    title: 'Yearly inflation',
    ...described(all, context),
    x: { label: 'Year', format: 'text', values: later.map(String) },
    y: { label: 'Rate', format: 'percent' },
    series: all.map((index, at) =>
      line(
        index,
        at,
        later.map((year) => own[at].get(year)?.rate ?? null),
      ),
    ),
  };
}

export function indexTable(all: readonly PriceIndex[], context: ExhibitContext): TableExhibit {
  const { own, years } = byYear(all);
  return {
    type: 'table',
    title: 'Indices by year',
    note: 'A year appears once the index covers it.',
    ...described(all, context),
    columns: [
      text('Year'),
      ...all.flatMap(({ name }) => [
        { heading: name, format: 'number' as const, decimals: 2 },
        { heading: `${name} rate`, format: 'percent' as const, decimals: 2 },
      ]),
    ],
    rows: years
      .toReversed()
      .map((year) => [
        String(year),
        ...own.flatMap((each) => [each.get(year)?.level ?? null, each.get(year)?.rate ?? null]),
      ]),
  };
}

export function asIfFactorsChart(
  { steps, nominal, restated, assumptions }: AsIfFactors,
  context: ExhibitContext,
): ChartExhibit {
  const all = [...nominal, ...restated];
  const product = (factors: number[]) =>
    formatValue(
      factors.reduce((total, factor) => total * factor, 1),
      { format: 'factor' },
      context,
    );
  return {
    type: 'chart',
    title: 'Factors with and without as-if',
    note: `From the first age to the last, ${product(nominal)} nominal and ${product(restated)} as-if. The gap is past inflation.`,
    context,
    assumptions,
    x: { label: 'Ages', format: 'text', values: steps },
    y: { label: 'Factor', format: 'factor', domain: [Math.min(1, ...all), Math.max(1, ...all)] },
    series: [
      { name: 'As-if', type: 'line', colour: ACCENT, values: restated },
      { name: 'Nominal', type: 'line', colour: WARM, dashed: true, values: nominal },
    ],
  };
}
