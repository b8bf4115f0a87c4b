import type { Handling, Outstanding, OutstandingFigures } from '../../provisions/outstanding';
import type { Prudence } from '../../provisions/prudence';
import type { SideTriangle } from '../../provisions/side-triangle';
import { ACCENT, COOL, WARM } from '../colours';
import { amount, ORIGIN, originAxis, percent, text } from '../columns';
import { ratio, type ChartExhibit, type Series, type TableExhibit } from '../exhibit';
import { NOT_COMPUTED, tableOf, type About, type Field } from './about';

export interface ClaimsProvision {
  outstanding: Outstanding;
  handling?: Handling;
  recoveries?: SideTriangle;
}

type Row = OutstandingFigures & { origin: string; handling?: number; recoveries?: number };

export function outstandingTable(
  { outstanding, handling, recoveries }: ClaimsProvision,
  about: About,
): TableExhibit {
  const rows = outstanding.origins.map((each, row): Row => ({
    ...each,
    handling: handling?.origins[row],
    recoveries: recoveries?.origins[row],
  }));
  const where = (heading: string, field: keyof OutstandingFigures): Field<Row> | false =>
    rows.some((row) => row[field] !== null) && [amount(heading), (row) => row[field]];
  const ibnr = ({ ibnr: value, ultimate }: Row) =>
    value !== null && value < -1e-12 * Math.abs(ultimate) ? { value, tone: 'flagged' as const } : value;
  return tableOf<Row>(
    'Outstanding claims provision',
    about,
    [
      [ORIGIN, (row) => row.origin],
      [amount('Ultimate'), (row) => row.ultimate],
      outstanding.total.notOccurred !== 0 && [amount('Not yet occurred'), (row) => row.notOccurred],
      [amount('Paid'), (row) => row.paid],
      where('Case reserves', 'caseReserve'),
      where('IBNR', 'ibnr') && [amount('IBNR'), ibnr],
      where('of which unreported', 'unreported'),
      where('of which case shortfall', 'shortfall'),
      [amount('Claims'), (row) => row.amount],
      [amount('Handling (PFGS)'), (row) => row.handling ?? { value: NOT_COMPUTED, tone: 'muted' }],
      [amount(handling ? 'PSAP' : 'PSAP without handling'), (row) => row.amount + (row.handling ?? 0)],
      recoveries !== undefined && [amount('Recoveries, held apart'), (row) => row.recoveries!],
    ],
    {
      rows,
      total: {
        ...outstanding.total,
        origin: 'Total',
        handling: handling?.amount,
        recoveries: recoveries?.amount,
      },
      note: 'Undiscounted. Replacing case estimates by statistics, for the two latest years, needs the supervisor’s approval.',
    },
  );
}

export function outstandingChart({ outstanding, handling }: ClaimsProvision, about: About): ChartExhibit {
  const bar = (name: string, colour: string, values: (number | null)[]): Series => ({
    type: 'bar',
    stack: 'psap',
    name,
    colour,
    values,
  });
  const of = (field: keyof OutstandingFigures) => outstanding.origins.map((each) => each[field]);
  return {
    type: 'chart',
    title: 'PSAP by origin',
    ...about,
    x: originAxis(about.context.frame),
    y: { label: 'Provision', format: 'amount' },
    series: [
      ...(outstanding.total.caseReserve === null
        ? [bar('Claims', ACCENT, of('amount'))]
        : [bar('Case reserves', ACCENT, of('caseReserve')), bar('IBNR', COOL, of('ibnr'))]),
      ...(handling ? [bar('Handling', WARM, handling.origins)] : []),
    ],
  };
}

export function handlingTable({ years }: Handling, about: About): TableExhibit | null {
  if (years.length === 0) return null;
  return tableOf(
    'Handling rate by year',
    about,
    [
      [text('Year'), ({ year }) => String(year)],
      [amount('Expenses'), ({ expenses }) => expenses],
      [amount('Claims paid'), ({ paid }) => paid],
      [{ ...percent('Rate'), decimals: 2 }, ({ expenses, paid }) => ratio(expenses, paid)],
      [text('In the rate'), ({ isUsed }) => (isUsed ? 'yes' : 'no')],
    ],
    { rows: years },
  );
}

export function prudenceTable(
  { origins, total, amount: booked, diversification }: Prudence,
  about: About,
): TableExhibit {
  const table = tableOf(
    'Prudence margin by origin',
    about,
    [
      [ORIGIN, ({ origin }) => origin],
      [amount('Reserve'), ({ reserve }) => reserve],
      [amount('Standard error'), ({ se }) => se],
      [amount('Quantile'), ({ quantile }) => quantile],
      [amount('Taken alone'), ({ margin }) => margin],
      [amount('Allocated'), ({ allocated }) => allocated],
    ],
    { rows: origins, note: 'The margin is worked out on the total, and shared out by each origin’s own.' },
  );
  return {
    ...table,
    footer: [
      ['Diversification', null, null, null, 0 - diversification, null],
      [
        { value: 'Total', tone: 'strong' },
        total.reserve,
        total.se,
        total.quantile,
        booked,
        { value: booked, tone: 'strong' },
      ],
    ],
  };
}
