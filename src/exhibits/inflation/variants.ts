import { basisWarnings, capitalOf, type Capital, type CapitalBasis } from '../../inflation/capital';
import type { Compared, VariantResults } from '../../inflation/comparison';
import { countingWarnings } from '../../inflation/counting';
import { hasInflation } from '../../inflation/variants';
import { indices } from '../../numerics/statistics';
import { capitalised, figure } from '../../phrases';
import { shareBelow } from '../../simulation/distribution';
import { ACCOUNTS_COLUMNS } from '../aggregation';
import { ACCENT, COOL, GREY, INK, WARM } from '../colours';
import { text } from '../columns';
import type { Cell, ChartExhibit, Context, Format, TableExhibit, Value } from '../exhibit';
import { convergencePlot } from './convergence';

export interface VariantsShown extends VariantResults {
  basis: CapitalBasis;
  context: Context;
}

const COLOURS = [GREY, WARM, COOL, ACCENT, '#8a5fb0', '#3f9c5b', INK];

const capitalsOf = ({ results, basis }: VariantsShown) =>
  results.map(({ risk }) => risk && capitalOf(risk.total, basis));

/** What is said once for all the variants that it concerns. */
export function variantWarnings(shown: VariantsShown): string[] {
  const counting = shown.results.flatMap(({ name, estimate, variant }) =>
    // A variant with no inflation at all leaves it out on purpose.
    hasInflation(variant) ? countingWarnings(estimate.counting).map((warning) => `${name}: ${warning}`) : [],
  );
  return [
    ...new Set([
      ...riskWarnings(shown),
      ...counting,
      ...shown.results.flatMap(({ estimate }) => estimate.warnings),
    ]),
  ];
}

/** Only what the simulation adds to the best estimates' own warnings. */
export function riskWarnings(shown: VariantsShown): string[] {
  const known = shown.results.flatMap(({ estimate }) => estimate.warnings);
  const { results, obstacles, basis } = shown;
  const isInflated = results.some(({ variant }) => hasInflation(variant));
  const own = results
    .flatMap(({ risk }) => risk?.warnings ?? [])
    .filter((warning) => !known.includes(warning));
  return [...new Set([...obstacles, ...basisWarnings(basis, isInflated), ...own])];
}

function described(shown: VariantsShown) {
  const { assumptions, basis, context } = shown;
  const accounts = ACCOUNTS_COLUMNS.flatMap(([field, heading]) => {
    const typed = basis.accounts[field];
    return typed === undefined ? [] : [`${heading} ${figure(typed, 15)}`];
  });
  return {
    context,
    warnings: variantWarnings(shown),
    assumptions: [
      ...assumptions,
      `CoV: on the ${basis.basis === 'booked' ? 'booked' : 'mean'} best estimate; SCR: log-normal at 99.5%`,
      ...(accounts.length > 0 ? [`From the accounts, as entered: ${accounts.join('; ')}`] : []),
    ],
  };
}

/** A column a variant. Changes are on the variant at `reference`. */
export function variantsTable(
  title: string,
  note: string,
  shown: VariantsShown,
  reference = 0,
): TableExhibit {
  const { results } = shown;
  const capitals = capitalsOf(shown);
  const row = (
    label: string,
    format: Format | undefined,
    values: (Value | undefined)[],
    tone?: 'strong',
  ): Cell[][] =>
    values.every((value) => value === undefined)
      ? []
      : [[{ value: label, tone }, ...values.map((value) => ({ value: value ?? null, format, tone }))]];
  const of = (pick: (result: Compared) => Value | undefined) => results.map(pick);
  const ofCapital = (pick: (capital: Capital) => number | null) => capitals.map((each) => each && pick(each));
  const changes = (values: (Value | undefined)[]) =>
    values.map((value, at) => {
      const from = values[reference];
      return at === reference || typeof value !== 'number' || typeof from !== 'number'
        ? undefined
        : value - from;
    });
  const [reserves, scrs] = [
    of(({ estimate }) => estimate.total.reserve),
    ofCapital(({ capital }) => capital),
  ];
  const differsFromMean = results.some(({ risk }, at) => capitals[at]?.net !== risk?.total.mean);
  return {
    type: 'table',
    title,
    note,
    ...described(shown),
    columns: [
      text('Figure'),
      ...results.map(({ name }) => ({ heading: name, format: 'percent' as const, decimals: 2 })),
    ],
    rows: [
      ...row('Best estimate', 'amount', reserves, 'strong'),
      ...row('Change in best estimate', 'amount', changes(reserves)),
      ...row(
        'Mean best estimate',
        'amount',
        of(({ risk }) => risk?.total.mean),
      ),
      ...row(
        'Mean ultimate',
        'amount',
        of(({ risk, estimate }) => risk && risk.total.mean + estimate.total.paid),
      ),
      ...row(
        'Standard deviation',
        'amount',
        of(({ risk }) => risk?.total.sd),
      ),
      ...(shown.basis.basis === 'booked'
        ? row(
            'Booked best estimate',
            'amount',
            ofCapital(() => shown.basis.accounts.booked!),
          )
        : []),
      ...row(
        'CoV',
        undefined,
        ofCapital(({ variation }) => variation),
      ),
      ...(differsFromMean
        ? row(
            'Net best estimate',
            'amount',
            ofCapital(({ net }) => net),
          )
        : []),
      ...row('SCR', 'amount', scrs, 'strong'),
      ...row('Change in SCR', 'amount', changes(scrs)),
      ...row(
        'Simulated 99.5% less mean',
        'amount',
        ofCapital(({ simulated }) => simulated),
      ),
      ...(results.some(({ estimate }) => estimate.counting.verdict !== 'once')
        ? [['Ordinary inflation', ...results.map(countingCell)]]
        : []),
    ],
  };
}

function countingCell({ estimate: { counting } }: Compared): Cell {
  const { verdict, explanation } = counting;
  const value = verdict === 'left out' ? capitalised(verdict) : `Counted ${verdict}`;
  return { value, note: explanation, tone: verdict === 'once' ? 'muted' : 'flagged' };
}

const BINS = 36;

export function densitiesChart(shown: VariantsShown): ChartExhibit | null {
  const drawn = shown.results.flatMap(({ name, risk }, at) =>
    risk && risk.histogram.edges.length > 0
      ? [{ name, risk, colour: shown.results.length === 2 && at === 1 ? ACCENT : COLOURS[at] }]
      : [],
  );
  if (drawn.length === 0) return null;
  const edges = drawn.flatMap(({ risk }) => risk.histogram.edges);
  const [low, width] = [Math.min(...edges), (Math.max(...edges) - Math.min(...edges)) / BINS];
  const middles = indices(BINS).map((bin) => low + (bin + 0.5) * width);
  return {
    type: 'chart',
    title: 'Distribution of the one-year cost',
    note: 'Next year’s payments plus the best estimate then.',
    ...described(shown),
    x: { label: 'One-year cost', format: 'amount', values: middles },
    y: { label: 'Share of runs', format: 'percent' },
    series: drawn.map(({ name, risk: { total }, colour }) => ({
      name,
      type: 'line',
      colour,
      values: middles.map((x) => shareBelow(total, x + width / 2) - shareBelow(total, x - width / 2)),
    })),
  };
}

/** The changes on the variant at `reference`. */
export function sensitivityChart(
  title: string,
  label: string,
  shown: VariantsShown,
  reference: number,
): ChartExhibit {
  const { results } = shown;
  const changes = (values: (number | null | undefined)[]) =>
    values.map((value) => {
      const from = values[reference];
      return typeof value === 'number' && typeof from === 'number' ? value - from : null;
    });
  const reserves = changes(results.map(({ estimate }) => estimate.total.reserve));
  const reserveBars = { name: 'Best estimate', type: 'bar' as const, colour: ACCENT, values: reserves };
  return {
    type: 'chart',
    title,
    ...described(shown),
    x: { label, format: 'text', values: results.map(({ name }) => name) },
    y: { label: 'Change', format: 'amount' },
    series: [
      // Volatility leaves the best estimate where it is.
      ...(reserves.some((change) => change !== 0) ? [reserveBars] : []),
      {
        name: 'SCR',
        type: 'bar',
        colour: WARM,
        values: changes(capitalsOf(shown).map((each) => each?.capital)),
      },
    ],
  };
}

/** Of a simulation without inflation, which should settle on the closed form. */
export function convergenceChart(
  { results, assumptions }: VariantResults,
  context: Context,
): ChartExhibit | null {
  const risk = results.at(0)?.risk;
  if (!risk) return null;
  const { closedForm, total } = risk;
  return {
    ...convergencePlot(risk, closedForm),
    title: 'Convergence without inflation',
    note: closedForm
      ? `The runs end ${figure(Math.abs(100 * (total.sd / closedForm - 1)), 2)}% from the Merz-Wüthrich formula.`
      : 'The Merz-Wüthrich formula does not apply to these factors or this grain.',
    context,
    assumptions,
  };
}
