import type { Account, AccountYear } from '../../provisions/account';
import type { Selected } from '../../selection/selected';
import { ACCENT, COOL, GREY, WARM } from '../colours';
import { amount, originAxis, percent, text } from '../columns';
import type { Cell, ChartExhibit, TableExhibit } from '../exhibit';
import { tableOf, type About } from './about';

const income = ({ written, opening }: AccountYear) =>
  written + opening.unearned + opening.outstanding + opening.other;

export function accountTable({ years }: Account, about: About): TableExhibit {
  const row = (label: string, read: (year: AccountYear) => number, tone?: 'strong'): Cell[] => [
    { value: label, tone },
    ...years.map((year) => ({ value: read(year), tone })),
  ];
  return {
    type: 'table',
    title: 'Technical account',
    ...about,
    columns: [text('Line'), ...years.map(({ year }) => amount(String(year)))],
    rows: [
      row('Written premiums', ({ written }) => written),
      row('Opening PPNA', ({ opening }) => opening.unearned),
      row('Opening PSAP', ({ opening }) => opening.outstanding),
      row('Opening other provisions', ({ opening }) => opening.other),
      row('Income', income, 'strong'),
      row('Claims paid', ({ paid }) => paid),
      row('Closing PPNA', ({ closing }) => closing.unearned),
      row('Closing PSAP', ({ closing }) => closing.outstanding),
      row('Closing other provisions', ({ closing }) => closing.other),
      row('Commissions', ({ commissions }) => commissions),
      row('Acquisition and management expenses', ({ expenses }) => expenses),
      row('Charges', (year) => income(year) - year.result, 'strong'),
      row('Technical result', ({ result }) => result, 'strong'),
      row('Financial income', ({ financial }) => financial),
      row('Cost of reinsurance', ({ reinsurance }) => reinsurance),
      row(
        'Result after both',
        ({ result, financial, reinsurance }) => result + financial - reinsurance,
        'strong',
      ),
    ],
  };
}

export function ratiosTable({ years, denominator }: Account, about: About): TableExhibit {
  return tableOf(
    `Ratios on ${denominator} premium`,
    about,
    [
      [text('Year'), ({ year }) => String(year)],
      [amount('Premium'), (year) => year[denominator]],
      [amount('Ultimate'), ({ ultimate }) => ultimate],
      [percent('Loss ratio'), ({ lossRatio }) => lossRatio],
      [
        percent('Combined ratio'),
        ({ combinedRatio: value }) =>
          (value ?? 0) > 1 ? { value, tone: 'flagged', note: 'Above 100%' } : value,
      ],
    ],
    {
      rows: years,
      note: 'The selected ultimates of the year’s origins, with its commissions, expenses and cost of reinsurance.',
    },
  );
}

export function ratiosChart({ years, denominator }: Account, about: About): ChartExhibit {
  return {
    type: 'chart',
    title: 'Loss and combined ratios',
    ...about,
    x: { label: 'Year', format: 'text', values: years.map(({ year }) => String(year)) },
    y: { label: `Of ${denominator} premium`, format: 'percent' },
    series: [
      { type: 'bar', name: 'Loss ratio', colour: COOL, values: years.map(({ lossRatio }) => lossRatio) },
      {
        type: 'bar',
        name: 'Combined ratio',
        colour: WARM,
        values: years.map(({ combinedRatio }) => combinedRatio),
      },
    ],
    markers: [{ y: 1, label: '', colour: GREY }],
  };
}

export function lossRatioChart({ origins }: Selected, about: About): ChartExhibit | null {
  const values = origins.map(({ lossRatio }) => lossRatio);
  if (values.every((value) => value === null)) return null;
  return {
    type: 'chart',
    title: 'Ultimate loss ratio by origin',
    note: 'On the premiums of the Data page.',
    ...about,
    x: originAxis(about.context.frame),
    y: { label: 'Of premium', format: 'percent' },
    series: [{ type: 'bar', name: 'Loss ratio', colour: ACCENT, values }],
  };
}
