import { chainLadder } from '../methods/chain-ladder';
import { CURVE_NAMES, monthsPerAgeUnit } from '../methods/regression/clark/estimate';
import { pointAt } from '../methods/regression/clark/growth';
import type { ResultOf } from '../methods/registry';
import { indices, sum } from '../numerics/statistics';
import { capitalised } from '../phrases';
import { ageMonths, ageUnit } from '../triangle/frame';
import { amount, number, ORIGIN, percent, text } from './columns';
import type { Cell, ChartExhibit, Context, TableExhibit } from './exhibit';
import { errorColumns } from './regression';
import { reserveTable, type Badge, type ExtraColumn } from './reserves';

type Result = ResultOf<'clark'>;

export function clarkTable(method: Badge, result: Result, context: Context): TableExhibit {
  const { developed, tails, capeCod } = result.detail;
  const beforeUltimate: ExtraColumn[] = [{ ...percent('Developed'), values: developed }];
  if (capeCod) {
    const { name, values, isPercent } = capeCod.premiums;
    beforeUltimate.unshift({
      ...(isPercent ? amount : number)(capitalised(name)),
      values,
      total: sum(values as number[]),
    });
  }
  const afterReserve = [{ ...amount('After last age'), values: tails, total: sum(tails) }];
  const table = reserveTable(method, result, context, { beforeUltimate, afterReserve });
  // A curve never quite ends, and the CV of what little it leaves on an old origin means nothing.
  const cv = table.columns.findIndex(({ heading }) => heading === 'CV');
  const isSpent = (origin: number) => developed[origin] > 0.9995;
  return { ...table, rows: table.rows.map((row, origin) => (isSpent(origin) ? row.with(cv, null) : row)) };
}

export function errorTable(
  method: Badge,
  { origins, total, detail, assumptions }: Result,
  context: Context,
): TableExhibit {
  const parts = errorColumns(detail.variances);
  return {
    type: 'table',
    title: `${method.name} errors`,
    note: 'The two parts add in squares. The total includes the covariance between origins.',
    context,
    assumptions,
    columns: [ORIGIN, ...parts, amount('Standard error')],
    rows: origins.map(({ origin, se }, row) => [origin, ...parts.map(({ values }) => values[row]), se!]),
    footer: [['Total', ...parts.map((part) => part.total!), total.se!]],
  };
}

/** The fitted curve through the data, and on into its tail. */
export function growthChart(method: Badge, { detail, assumptions }: Result, context: Context): ChartExhibit {
  const { frame } = context;
  const { growth, stop, observedShares } = detail;
  const unit = monthsPerAgeUnit(frame);
  const lastAge = ageMonths(frame, frame.ages - 1);
  const end = Math.min(stop ?? 2 * lastAge, 3 * lastAge);
  const observed = new Map(observedShares.map((share, age) => [ageMonths(frame, age), share]));
  const grid = indices(121).map((point) => (end * point) / 120);
  const months = [...new Set([...grid, ...observed.keys()])].sort((a, b) => a - b);
  const shareAt = (age: number) => pointAt(growth, age).developed[0];
  const curve = (isDrawn: (age: number) => boolean) =>
    months.map((age) => (isDrawn(age) ? shareAt(age) : null));
  const { colour } = method;
  return {
    type: 'chart',
    title: `${method.name} against the data`,
    note: 'The points cumulate each age’s increments over the fitted ultimates.',
    context,
    assumptions,
    x: { label: `Age (${ageUnit(frame)})`, format: 'number', values: months.map((age) => age / unit) },
    y: { label: 'Share of the whole curve', format: 'percent', domain: [0, 1] },
    series: [
      {
        name: `${capitalised(CURVE_NAMES[growth.curve])} curve`,
        type: 'line',
        colour,
        values: curve((age) => age <= lastAge),
      },
      ...(end > lastAge
        ? [
            {
              name: end === stop ? 'Its tail, to the truncation age' : 'The start of its tail',
              type: 'line',
              dashed: true,
              colour,
              values: curve((age) => age >= lastAge),
            } as const,
          ]
        : []),
      {
        name: 'Observed',
        type: 'points',
        colour: chainLadder.colour,
        values: months.map((age) => observed.get(age) ?? null),
      },
    ],
  };
}

export function growthTable(method: Badge, { detail, assumptions }: Result, context: Context): TableExhibit {
  const { frame } = context;
  const { growth, capeCod } = detail;
  const unit = monthsPerAgeUnit(frame);
  const rows: Cell[][] = [
    ['Shape ω', growth.omega, detail.omegaSe],
    [`Scale θ (${ageUnit(frame)})`, growth.theta / unit, detail.thetaSe / unit],
  ];
  if (capeCod) {
    const { isPercent, name } = capeCod.premiums;
    const format = isPercent ? 'percent' : 'number';
    const figures = [capeCod.lossRatio, capeCod.lossRatioSe].map((value): Cell => ({ value, format }));
    rows.push([`${isPercent ? 'Loss ratio' : `Ratio to ${name}`}, whole curve`, ...figures]);
  }
  rows.push(
    ['Dispersion φ', detail.dispersion, null],
    ['Degrees of freedom', detail.observations - detail.parameters, null],
  );
  return {
    type: 'table',
    title: `${method.name} parameters`,
    note: `θ is the time from the average date of loss to ${growth.curve === 'weibull' ? '63%' : 'half'} of the ultimate. φ is in the unit of the data.`,
    context,
    assumptions,
    columns: [text('Parameter'), number('Estimate'), number('Its error')],
    rows,
  };
}
