import type { PooledResiduals } from '../../construction/reviews';
import type { Cost, Provision, Risk } from '../../construction/risk';
import { verbeek } from '../../methods/verbeek/verbeek';
import { indices, sum } from '../../numerics/statistics';
import { countOf } from '../../phrases';
import { RISK_LEVELS, shareBelow } from '../../simulation/distribution';
import { ACCENT, COOL, GREY, INK, WARM } from '../colours';
import { amount, change, factor, percent, text } from '../columns';
import type { Cell, ChartExhibit, Context, TableExhibit } from '../exhibit';
import { convergencePlot } from '../inflation/convergence';

export const PROVISION_NAMES: Record<Provision, string> = {
  total: 'PSAP + PSNEM',
  psap: 'PSAP',
  psnem: 'PSNEM',
  adjusted: 'PSNEM + PSAP inflation',
};

const FOR_COMPARISON =
  'The PSAP’s inflation is booked in the PSAP. Added to the PSNEM it is for comparison alone, and in no total.';

const describedBy = ({ assumptions, warnings }: Risk, context: Context) => ({
  assumptions,
  warnings,
  context,
});

const COST_COLUMNS = [
  amount('Deterministic'),
  amount('Mean'),
  amount('One-year error'),
  percent('CV'),
  amount('SCR'),
];

const costCells = ({ deterministic, total, variation, scr }: Cost): Cell[] => [
  deterministic,
  total.mean,
  total.sd,
  variation,
  scr,
];

export function riskTable(risk: Risk, context: Context): TableExhibit {
  const [selected] = risk.variants;
  const row = (provision: Provision) => {
    const { quantiles, mean } = selected[provision].total;
    return [PROVISION_NAMES[provision], ...costCells(selected[provision]), quantiles.at(-1)! - mean];
  };
  return {
    type: 'table',
    title: 'One-year risk',
    note: 'A run’s cost is next year’s payments plus the provision then. The SCR is the 99.5% quantile less the mean of a log-normal law with that CV.',
    ...describedBy(risk, context),
    columns: [text('Provision'), ...COST_COLUMNS, amount('Simulated 99.5% less mean')],
    rows: [row('psap'), row('psnem')],
    footer: [row('total')],
    facts:
      selected.correlation === null ? [] : [['Correlation of PSAP and PSNEM', String(selected.correlation)]],
  };
}

export function variantsTable(risk: Risk, provision: Provision, context: Context): TableExhibit {
  const selected = risk.variants[0][provision].scr;
  return {
    type: 'table',
    title: `Variants of ${PROVISION_NAMES[provision]}`,
    note:
      provision === 'adjusted'
        ? FOR_COMPARISON
        : 'All on the same draws, so their gaps hold little Monte Carlo error.',
    ...describedBy(risk, context),
    columns: [
      text('Variant'),
      amount('Mean ultimate'),
      ...COST_COLUMNS,
      change('SCR gap'),
      { ...factor('Correlation'), decimals: 2 },
    ],
    rows: risk.variants.map(({ name, correlation, [provision]: cost }, place) => [
      place === 0 ? { value: name, tone: 'strong' } : name,
      cost.meanUltimate,
      ...costCells(cost),
      place === 0 || cost.scr === null || selected === null ? null : cost.scr - selected,
      correlation,
    ]),
  };
}

export function quantilesTable(risk: Risk, context: Context): TableExhibit {
  const provisions = ['psap', 'psnem', 'total'] as const;
  return {
    type: 'table',
    title: 'Quantiles of the one-year cost',
    ...describedBy(risk, context),
    columns: [text('Level'), ...provisions.map((provision) => amount(PROVISION_NAMES[provision]))],
    rows: RISK_LEVELS.map((level, at) => [
      { value: level, format: 'percent' },
      ...provisions.map((provision) => risk.variants[0][provision].total.risk[at].valueAtRisk),
    ]),
  };
}

const VARIANT_COLOURS = [GREY, COOL, WARM, '#1b9176', '#7b4fa8', '#b83f7d', '#8c6d1f', INK, '#c23b4b'];

/** Nothing when no variant varies. One that repeats the selected is not drawn over it. */
export function densities(risk: Risk, provision: Provision, context: Context): ChartExhibit | null {
  const [selected, ...others] = risk.variants.map(({ name, [provision]: cost }) => ({ name, ...cost }));
  const drawn = others.filter(
    ({ total }) => total.mean !== selected.total.mean || total.sd !== selected.total.sd,
  );
  const low = Math.min(...[selected, ...drawn].map(({ total }) => total.quantiles[0]));
  const high = Math.max(...[selected, ...drawn].map(({ total }) => total.quantiles.at(-1)!));
  if (high - low <= 1e-9 * Math.abs(high)) return null;
  const bins = Math.min(60, Math.max(15, Math.round(Math.sqrt(selected.runs) / 3)));
  const width = (1.14 * (high - low)) / bins;
  const edges = indices(bins + 1).map((edge) => low - 0.08 * (high - low) + edge * width);
  const chances = ({ total }: Cost, starts: number[]) =>
    starts.map((start) => shareBelow(total, start + width) - shareBelow(total, start));
  return {
    type: 'chart',
    title: `Distribution of ${PROVISION_NAMES[provision]}`,
    ...describedBy(risk, context),
    x: { label: 'One-year cost', format: 'amount', values: edges },
    y: { label: 'Chance of each bin', format: 'percent' },
    series: [
      { name: selected.name, type: 'steps', colour: ACCENT, values: chances(selected, edges.slice(0, -1)) },
      ...drawn.map((cost, at) => ({
        name: cost.name,
        type: 'line' as const,
        colour: VARIANT_COLOURS[at % VARIANT_COLOURS.length],
        values: chances(
          cost,
          edges.map((edge) => edge - width / 2),
        ),
      })),
    ],
    markers: [{ x: selected.total.quantiles.at(-1), label: '99.5%', colour: ACCENT }],
  };
}

export function convergenceChart(risk: Risk, provision: 'psap' | 'psnem', context: Context): ChartExhibit {
  const closedForm = risk.closedForms[provision];
  const psnemNote =
    closedForm === undefined
      ? 'Merz-Wüthrich applies only to plain Chain-Ladder: no loss ratio, positive increments, separation or tail.'
      : 'Merz-Wüthrich holds the allocation still, and the runs add the risk of the PSAP that moves it, so they usually settle higher.';
  return {
    ...convergencePlot(risk.variants[1][provision], closedForm),
    title: `Convergence of the ${PROVISION_NAMES[provision]} error`,
    note: `Without inflation. ${provision === 'psnem' ? psnemNote : 'The runs should settle within 2% of Merz-Wüthrich, where it applies.'}`,
    ...describedBy(risk, context),
  };
}

export function residualHistogram(
  pooled: PooledResiduals,
  kind: 'absolute' | 'relative',
  context: Context,
): ChartExhibit | null {
  const { edges, counts, outside } = pooled[kind];
  if (counts.length === 0) return null;
  const cells = sum(counts) + outside;
  const isRelative = kind === 'relative';
  return {
    type: 'chart',
    title: `Pooled residuals ${isRelative ? 'over the fitted value' : 'per unit of volume'}`,
    note: `Over ${countOf(pooled.runs, 'run')}. ${isRelative ? 'Cells with no claims pile up at −100%.' : 'Cells fitted as zero are left out.'}`,
    context,
    assumptions: [],
    x: { label: 'Actual less fitted', format: isRelative ? 'percent' : 'number', values: edges },
    y: { label: 'Share of cells', format: 'percent' },
    series: [
      {
        name: 'Share of cells',
        type: 'steps',
        colour: verbeek.colour,
        values: counts.map((count) => count / cells),
      },
    ],
  };
}
