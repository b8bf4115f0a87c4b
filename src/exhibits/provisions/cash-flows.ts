import { indices, sum } from '../../numerics/statistics';
import type { ClaimsEstimate } from '../../provisions/claims-estimate';
import { Discounting } from '../../provisions/curve';
import { byYear } from '../../provisions/flows';
import type { Outstanding } from '../../provisions/outstanding';
import { shareAt, type Pattern } from '../../provisions/pattern';
import type { Curve, Payments } from '../../provisions/provisions';
import { ACCENT, COOL, GREY, WARM } from '../colours';
import { amount, change, factor, ORIGIN, percent, text } from '../columns';
import { ratio, type Cell, type ChartExhibit, type Column, type Series, type TableExhibit } from '../exhibit';
import { negatives, tableOf, yearAxis, yearLabels, yearlyTable, type About } from './about';

/** Wider than this, a table is drawn as a grid that scrolls. */
const MOST_YEARS_WHOLE = 12;

const flowsByOrigin = ({ runOff }: Payments) =>
  runOff.amounts.map((amounts) => byYear(runOff.periods, amounts));

export function paymentsTable(payments: Payments, about: About): TableExhibit {
  const { yearly } = payments.runOff;
  const { origins } = about.context.frame;
  const cells = (flows: number[]): Cell[] => [
    ...flows.map((value): Cell => (value < 0 ? { value, tone: 'flagged' } : value === 0 ? null : value)),
    sum(flows),
  ];
  return {
    type: 'table',
    title: 'Future payments by origin',
    note: 'Undiscounted, before handling expenses. Each row adds up to its reserve.',
    ...about,
    columns: [ORIGIN, ...yearLabels(about.context, yearly.length).map(amount), amount('Reserve')],
    rows: flowsByOrigin(payments).map((flows, origin) => [origins[origin], ...cells(flows)]),
    footer: [['Total', ...cells(yearly)]],
    matrix: yearly.length > MOST_YEARS_WHOLE,
  };
}

export function paidSharesTable(payments: Payments, { origins }: Outstanding, about: About): TableExhibit {
  const { length } = payments.runOff.yearly;
  return {
    type: 'table',
    title: 'Share of the ultimate paid',
    ...about,
    columns: [ORIGIN, percent('To date'), ...yearLabels(about.context, length).map(percent)],
    rows: flowsByOrigin(payments).map((flows, row) => {
      const { origin, paid, reserve } = origins[row];
      return [
        origin,
        ...indices(length + 1).map((years) => ratio(paid + sum(flows.slice(0, years)), paid + reserve)),
      ];
    }),
    matrix: length > MOST_YEARS_WHOLE,
  };
}

export function paymentsChart({ runOff: { yearly } }: Payments, about: About): ChartExhibit {
  return {
    type: 'chart',
    title: 'Future payments',
    ...about,
    x: yearAxis(about.context, yearly.length),
    y: { label: 'Payments', format: 'amount' },
    series: [{ type: 'bar', name: 'Claims', colour: ACCENT, values: yearly }],
  };
}

export function patternChart({ pattern, chainLadder, mean }: Payments, about: About): ChartExhibit {
  const months = pattern.map((knot) => knot.months);
  const line = (name: string, colour: string, drawn: Pattern | undefined, dashed = true): Series[] =>
    drawn ? [{ type: 'line', name, colour, dashed, values: months.map((age) => shareAt(drawn, age)) }] : [];
  return {
    type: 'chart',
    title: 'Payment pattern',
    ...about,
    x: { label: 'Age (months)', format: 'whole', values: months },
    y: { label: 'Share paid', format: 'percent' },
    series: [
      ...line('In use', ACCENT, pattern, false),
      ...line('Selected factors', GREY, chainLadder),
      ...line('Mean share paid', WARM, mean),
    ],
  };
}

const rate = (heading: string): Column => ({ ...percent(heading), decimals: 3 });

export function discountingTable(curve: Curve, { total }: ClaimsEstimate, about: About): TableExhibit {
  const discounting = new Discounting(curve.points, curve.timing);
  return {
    type: 'table',
    title: 'Discounting by year',
    note: 'Where a year has several periods, each is discounted from its own middle, and the factor is their mean.',
    ...about,
    columns: [
      text('Year'),
      rate('Spot rate'),
      rate('Forward rate'),
      factor('Zero-coupon price'),
      factor('Discount factor'),
      amount('Cash flow'),
      amount('Present value'),
    ],
    rows: yearLabels(about.context, total.flows.length).map((label, year) => [
      label,
      discounting.spot(year + 1),
      discounting.forward(year + 1),
      discounting.price(year + 1),
      ratio(total.values[year], total.flows[year]),
      total.flows[year],
      total.values[year],
    ]),
    footer: [['Total', null, null, null, null, sum(total.flows), sum(total.values)]],
  };
}

const LEAST_YEARS_DRAWN = 30;

export function curveChart({ points }: Curve, years: number, about: About): ChartExhibit {
  const discounting = new Discounting(points);
  const last = Math.max(2, years, Math.min(LEAST_YEARS_DRAWN, Math.ceil(points.at(-1)!.term)));
  const terms = indices(last).map((year) => year + 1);
  return {
    type: 'chart',
    title: 'Yield curve',
    ...about,
    x: { label: 'Term (years)', format: 'whole', values: terms },
    y: { label: 'Rate', format: 'percent' },
    series: [
      { type: 'line', name: 'Spot', colour: ACCENT, values: terms.map((term) => discounting.spot(term)) },
      {
        type: 'line',
        name: 'One-year forward',
        colour: COOL,
        dashed: true,
        values: terms.map((term) => discounting.forward(term)),
      },
    ],
  };
}

export function estimateByOrigin(estimate: ClaimsEstimate, about: About): TableExhibit {
  const { origins } = about.context.frame;
  return tableOf(
    'Best estimate by origin',
    about,
    [
      [ORIGIN, ({ origin }) => origin],
      [amount('Undiscounted'), ({ undiscounted }) => undiscounted],
      [change('Discount'), (row) => row.amount - row.undiscounted],
      [amount('Best estimate'), (row) => row.amount],
    ],
    {
      rows: estimate.origins.map((each, row) => ({ origin: origins[row], ...each })),
      total: { origin: 'Total', undiscounted: estimate.undiscounted, amount: estimate.amount },
    },
  );
}

export function claimsFlowsTable(
  { claims, handling, recoveries, total }: ClaimsEstimate,
  about: About,
): TableExhibit {
  return yearlyTable('Claims cash flows by type', about, [
    ['Claims', claims.flows],
    handling.flows.some(Boolean) && ['Handling', handling.flows],
    recoveries.flows.length > 0 && ['Recoveries', negatives(recoveries.flows)],
    ['Cash flow', total.flows],
  ]);
}
