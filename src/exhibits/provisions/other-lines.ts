import type { Annuities } from '../../provisions/annuities';
import type { Capitalisation, Liquidity } from '../../provisions/assets';
import type { EqualisedClass } from '../../provisions/equalisation';
import { EQUALISATION } from '../../provisions/rules';
import type { ContinuedCover, Fund } from '../../provisions/scheme';
import type { Vintage } from '../../provisions/vintages';
import { ACCENT, GREY, WARM } from '../colours';
import { amount, change, text } from '../columns';
import type { ChartExhibit, TableExhibit } from '../exhibit';
import { asPercent, tableOf, workingTable, type About, type Field } from './about';

const YEAR: Field<{ year: number }> = [text('Year'), ({ year }) => String(year)];

/** Columns of amounts, by heading. */
function amountsOf<Key extends string>(headings: Record<Key, string>): Field<Record<Key, number>>[] {
  return (Object.keys(headings) as Key[]).map((key) => [amount(headings[key]), (row) => row[key]]);
}

export function annuitantsTable({ annuitants, amount: total }: Annuities, about: About): TableExhibit {
  return {
    type: 'table',
    title: 'Provision by annuitant',
    ...about,
    columns: [
      text('Row'),
      { heading: 'Age', format: 'whole' },
      amount('Yearly amount'),
      { heading: 'Term', format: 'whole' },
      amount('Provision'),
    ],
    rows: annuitants.map((each) => [
      String(each.row),
      each.age,
      each.yearly,
      each.term ?? 'life',
      each.amount,
    ]),
    footer: [['Total', null, null, null, total]],
  };
}

export function annuityFlowsChart({ flows }: Annuities, about: About): ChartExhibit {
  return {
    type: 'chart',
    title: 'Expected annuity payments',
    ...about,
    x: {
      label: 'Years from the valuation date',
      format: 'text',
      values: flows.map((_, year) => String(year)),
    },
    y: { label: 'Payments', format: 'amount' },
    series: [{ type: 'bar', name: 'With loading', colour: ACCENT, values: flows }],
  };
}

export function equalisationTable({ risk, years }: EqualisedClass, about: About): TableExhibit {
  const fields = amountsOf({
    result: 'Technical result',
    opening: 'Opening',
    used: 'Used',
    released: 'Released',
    added: 'Added',
    closing: 'Closing',
    cap: 'Cap',
  });
  return tableOf<EqualisedClass['years'][number]>(
    `Equalisation: ${EQUALISATION[risk].name.toLowerCase()}`,
    about,
    [YEAR, ...fields],
    { rows: years },
  );
}

export function vintagesTable(
  title: string,
  vintages: readonly Vintage[],
  about: About,
): TableExhibit | null {
  if (vintages.length === 0) return null;
  return tableOf<Vintage>(title, about, [YEAR, ...amountsOf({ amount: 'Left' })], { rows: vintages });
}

export function fundTable({ years }: Fund, about: About): TableExhibit {
  return tableOf<Fund['years'][number]>(
    'Roll-forward of the balancing fund',
    about,
    [
      YEAR,
      ...amountsOf({
        opening: 'Opening',
        result: 'Result',
        uncovered: 'Borne by the insurer',
        draw: 'Draw',
        toInsurer: 'Released to the insurer',
        toAssociation: 'Released to the association',
      }),
      [
        amount('Closing'),
        ({ closing, belowFloor }) =>
          belowFloor ? { value: closing, tone: 'flagged', note: 'Below the floor' } : closing,
      ],
    ],
    { rows: years },
  );
}

export function fundChart({ years }: Fund, about: About): ChartExhibit {
  return {
    type: 'chart',
    title: 'The fund against its floor and cap',
    ...about,
    x: { label: 'Year', format: 'text', values: years.map(({ year }) => String(year)) },
    y: { label: 'At the year end', format: 'amount' },
    series: [
      { type: 'bar', name: 'Fund', colour: ACCENT, values: years.map(({ closing }) => closing) },
      { type: 'line', name: 'Floor', colour: WARM, dashed: true, values: years.map(({ floor }) => floor) },
      { type: 'line', name: 'Cap', colour: GREY, dashed: true, values: years.map(({ cap }) => cap) },
    ],
  };
}

export function continuedCoverTable(cover: ContinuedCover, about: About): TableExhibit {
  return workingTable(
    'Working of the continued-cover provision',
    about,
    [
      ['Tariff premium, net of management expenses', cover.premium],
      ['× loss ratio', asPercent(cover.lossRatio)],
      ['× growth of the ceiling', { value: 1 + cover.growth, format: 'factor' }],
      ['× call rate', asPercent(cover.callRate)],
      ['For a whole year', cover.wholeYear],
      [`For ${cover.months} months`, cover.proRata],
    ],
    ['Booked', cover.amount],
  );
}

export function liquidityTable({ years }: Liquidity, about: About): TableExhibit {
  return tableOf<Liquidity['years'][number]>(
    'Roll-forward of the liquidity risk provision',
    about,
    [
      YEAR,
      ...amountsOf({
        book: 'Book value',
        market: 'Market value',
        loss: 'Unrealised loss',
        opening: 'Opening',
      }),
      [change('Change'), ({ opening, closing }) => closing - opening],
      ...amountsOf({ closing: 'Closing' }),
    ],
    { rows: years },
  );
}

export function capitalisationTable(
  { opening, gains, tax, expensed, amount: closing }: Capitalisation,
  about: About,
): TableExhibit {
  return workingTable(
    'Roll-forward of the capitalisation reserve',
    about,
    [
      ['Opening', opening],
      ['Gains less losses on bonds sold', gains],
      ['Tax', 0 - tax],
      ['Loss beyond the balance, to profit and loss', expensed],
    ],
    ['Closing', closing],
    'Part of own funds, not of the technical provisions.',
  );
}
