import { reservesByOrigin, type ClaimReserves } from '../../claims/reserves';
import { sum } from '../../numerics/statistics';
import { GREY } from '../colours';
import { amount, change, text } from '../columns';
import type { Cell, ChartExhibit, Column, TableExhibit } from '../exhibit';
import { excessOver, gap, whole, type About } from './common';

/** The method whose reserves these are. */
export interface Source extends About {
  method: string;
}

const OPEN_ONLY = 'Reported open claims only: nothing for claims yet to be reported or to become large.';

/** Every open claim, largest ultimate first. `extra` columns follow the id, with one value an open claim. */
export function reservesByClaim(
  reserves: ClaimReserves,
  { method, ...about }: Source,
  extra: (Column & { values: ArrayLike<string | number> })[] = [],
): TableExhibit {
  const { ids, paid, caseReserve, reserve, sd, truth } = reserves;
  const summed = (column: Column, values: Float64Array) => ({ ...column, values, total: sum(values) });
  const fields: (Column & { values: ArrayLike<string | number>; total?: Cell })[] = [
    { ...text('Claim'), values: ids, total: 'Total' },
    ...extra,
    { ...text('Accident year'), values: Array.from(reserves.accidentYear, String) },
    { ...whole('Age'), values: reserves.age },
    summed(amount('Paid'), paid),
    summed(amount('Case reserve'), caseReserve),
    summed(amount('Reserve'), reserve),
    ...(sd
      ? [{ ...amount('Process error'), values: sd, total: Math.sqrt(sum(sd.map((each) => each * each))) }]
      : []),
    summed(
      amount('Ultimate'),
      reserve.map((each, claim) => each + paid[claim]),
    ),
    summed(
      change('Case less model'),
      reserve.map((each, claim) => caseReserve[claim] - each),
    ),
    ...(truth ? [summed(amount('True reserve'), truth.expected)] : []),
  ];
  const order = [...ids.keys()].sort((a, b) => reserve[b] + paid[b] - reserve[a] - paid[a]);
  return {
    type: 'table',
    title: `${method} reserves by claim`,
    note: `Age is in years since the year of report. ${OPEN_ONLY}`,
    ...about,
    columns: fields.map(({ heading, format, signed, decimals }) => ({ heading, format, signed, decimals })),
    rows: order.map((claim) => fields.map(({ values }) => values[claim])),
    footer: [fields.map(({ total }) => total ?? null)],
  };
}

/** `errors` gives the prediction error of an accident year, or of the total. */
export function reservesByAccidentYear(
  reserves: ClaimReserves,
  { method, ...about }: Source,
  errorOf?: (year?: number) => number,
): TableExhibit {
  const row = (label: string, open: number, paid: number, cases: number, reserve: number, year?: number) => [
    label,
    open,
    paid,
    cases,
    reserve,
    ...(errorOf ? [errorOf(year)] : []),
    paid + reserve,
    excessOver(cases, reserve),
  ];
  return {
    type: 'table',
    title: `${method} reserves by accident year`,
    note: OPEN_ONLY,
    ...about,
    columns: [
      text('Accident year'),
      whole('Open claims'),
      amount('Paid'),
      amount('Case reserves'),
      amount('Reserve'),
      ...(errorOf ? [amount('Prediction error')] : []),
      amount('Ultimate'),
      gap('Case over model'),
    ],
    rows: reservesByOrigin(reserves).map(({ year, open, paid, caseReserve, reserve }) =>
      row(String(year), open, paid, caseReserve, reserve, year),
    ),
    footer: [
      row('Total', reserves.ids.length, sum(reserves.paid), sum(reserves.caseReserve), sum(reserves.reserve)),
    ],
  };
}

export function againstCaseReserves(
  reserves: ClaimReserves,
  { method, ...about }: Source,
  colour: string,
): ChartExhibit {
  const origins = reservesByOrigin(reserves);
  return {
    type: 'chart',
    title: `${method} against case reserves`,
    ...about,
    x: { label: 'Accident year', format: 'text', values: origins.map(({ year }) => String(year)) },
    y: { label: 'Reserve', format: 'amount' },
    series: [
      { name: method, type: 'bar', colour, values: origins.map(({ reserve }) => reserve) },
      {
        name: 'Case reserves',
        type: 'bar',
        colour: GREY,
        values: origins.map(({ caseReserve }) => caseReserve),
      },
    ],
  };
}
