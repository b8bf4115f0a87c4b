import { indices } from '../../numerics/statistics';
import type { Unearned, Unexpired } from '../../provisions/unearned';
import { isoDay } from '../../records/day';
import { labelsIn, numbersIn, type Records } from '../../records/records';
import { addMonths, isoMonth } from '../../triangle/calendar';
import { amount, percent, text } from '../columns';
import type { TableExhibit } from '../exhibit';
import { asPercent, tableOf, workingTable, type About } from './about';

type List = NonNullable<Unearned['list']>;

export function earningTable({ quarters, later, unearned, scale }: List, about: About): TableExhibit {
  const { valuation } = about.context.frame;
  return {
    type: 'table',
    title: 'Earning of the unearned premium',
    ...about,
    columns: [text('Three months to'), amount('Earned')],
    rows: [
      ...quarters.map((earned, quarter) => [isoMonth(addMonths(valuation, 3 * quarter + 3)), scale * earned]),
      ...(later === 0 ? [] : [['Later', scale * later]]),
    ],
    footer: [['Unearned premium', scale * unearned]],
  };
}

export function contractsTable(
  contracts: Records,
  { shares, scale, written, unearned }: List,
  about: About,
): TableExhibit {
  const [premiums, firsts, lasts] = ['premium', 'first', 'last'].map((key) => numbersIn(contracts, key));
  const { levels, codes } = labelsIn(contracts, 'id');
  return {
    ...tableOf(
      'Unearned premium by contract',
      about,
      [
        [
          text('Contract'),
          (index) => levels[codes[index]] ?? `${contracts.lineNoun} ${contracts.lines[index]}`,
        ],
        [text('First day'), (index) => isoDay(firsts[index])],
        [text('Last day'), (index) => isoDay(lasts[index])],
        [amount('Premium'), (index) => scale * premiums[index]],
        [percent('Share unearned'), (index) => shares[index]],
        [amount('Unearned'), (index) => scale * premiums[index] * shares[index]],
      ],
      { rows: indices(contracts.count) },
    ),
    footer: [['Total', null, null, scale * written, null, scale * unearned]],
  };
}

export function unexpiredTable(
  { observed, ratio, unearned, toBeWritten, amount: provision }: Unexpired,
  about: About,
): TableExhibit {
  return workingTable(
    'Working of the unexpired risk provision',
    about,
    [
      ['Claims and expenses over earned premium', asPercent(observed)],
      ['Ratio used', asPercent(ratio)],
      ['Excess over 100%', asPercent(Math.max(0, ratio - 1))],
      ['Unearned premium', unearned],
      ['Premiums to be written before repricing', toBeWritten],
    ],
    ['Unexpired risk provision', provision],
  );
}
