import type { Account, AccountYear } from '../../experience/account';
import { inputsOf, LINES } from '../../experience/account-inputs';
import type { AccountLine, Scenario } from '../../experience/schema';
import { listOf } from '../../phrases';
import { ACCENT, COOL, GREY, INK, ramp, WARM } from '../colours';
import { amount, percent, text } from '../columns';
import type { Cell, ChartExhibit, Series, TableExhibit } from '../exhibit';
import type { About } from './about';

const yearsOf = (years: readonly { year: number }[]) => years.map(({ year }) => String(year));

export function accountTable({ years }: Account, about: About): TableExhibit {
  type Pick = (year: AccountYear) => number | null;
  const row = (format: 'amount' | 'percent') => (label: string, pick: Pick, tone?: 'strong') => [
    [{ value: label, tone }, ...years.map((year): Cell => ({ value: pick(year), format, tone }))],
  ];
  const [amounts, ratios] = [row('amount'), row('percent')];
  const ifAny = (write: typeof amounts, label: string, pick: Pick) =>
    years.some(pick) ? write(label, pick) : [];
  return {
    ...about,
    type: 'table',
    title: 'Account by year',
    columns: [text('Year'), ...yearsOf(years).map(amount)],
    rows: [
      amounts('Tariff premium', (year) => year.tariff),
      ratios('Call rate', (year) => year.callRate),
      amounts('Called premium', (year) => year.called),
      ifAny(amounts, 'Premium adjustment', (year) => year.adjustment),
      amounts('Booked premium', (year) => year.booked, 'strong'),
      ifAny(ratios, 'New offer’s share', (year) => year.offerShare),
      ratios('Loss ratio on called', (year) => year.lossRatio),
      ratios('Loss ratio with prudence', (year) => year.loadedRatio),
      ratios('Earlier years and other', (year) => year.earlierYears),
      ratios('Expense ratio', (year) => year.expenseRatio),
      ratios('Of which management fee', (year) => year.feeRatio),
      ratios('Economic combined ratio', (year) => year.economicRatio),
      ratios('Contractual combined ratio', (year) => year.contractualRatio, 'strong'),
      amounts('Financial income', (year) => year.financialIncome),
      amounts('Result', (year) => year.result, 'strong'),
      amounts('Opening fund', ({ fund }) => fund.opening),
      ifAny(amounts, 'Agreed draw', ({ fund }) => fund.draw),
      ifAny(amounts, 'Borne by the insurer', ({ fund }) => fund.uncovered),
      ifAny(amounts, 'Released', ({ fund }) => fund.expired + fund.excess),
      amounts('Closing fund', ({ fund }) => fund.closing, 'strong'),
      amounts('Floor', ({ fund }) => fund.floor),
      amounts('Cap', ({ fund }) => fund.cap),
      ratios('Movement of the fund', (year) => year.fundMovementRatio),
      ratios('Accounting combined ratio', (year) => year.accountingRatio, 'strong'),
      ratios('Break-even call rate', (year) => year.breakEven),
    ].flat(),
  };
}

export function inputsTable(
  scenario: Scenario,
  lines: readonly AccountLine[],
  title: string,
  about: About,
): TableExhibit {
  const years = inputsOf(scenario);
  return {
    ...about,
    type: 'table',
    title,
    columns: [text('Year'), ...yearsOf(years).map((heading) => ({ heading, format: 'entered' as const }))],
    rows: lines.map((line) => [
      LINES[line].label,
      ...years.map((year): Cell => ({
        value: year[line],
        format: LINES[line].isRatio ? 'percent' : 'entered',
      })),
    ]),
  };
}

function lineOf(name: string, colour: string, values: (number | null)[], dashed = false): Series {
  return { name, type: 'line', colour, values, dashed };
}

function yearlyChart(
  title: string,
  years: string[],
  y: ChartExhibit['y'],
  series: Series[],
  about: About,
): ChartExhibit {
  return { ...about, type: 'chart', title, x: { label: 'Year', format: 'text', values: years }, y, series };
}

const FUND = { label: 'Closing fund', format: 'amount' } as const;
const RATIO: ChartExhibit['y'] = { label: 'Combined ratio', format: 'percent', domain: [1, 1] };

/** A fund that falls in a year of surplus needs explaining. */
function releaseNote(accounts: readonly Account[]): string | undefined {
  const years = accounts.flatMap((account) => account.years.filter(({ fund }) => fund.expired > 0));
  if (years.length === 0) return undefined;
  return `Surpluses kept for their full term leave the fund in ${listOf([...new Set(yearsOf(years))].sort(), 4)}.`;
}

export function fundChart(account: Account, about: About): ChartExhibit {
  const { years } = account;
  const series: Series[] = [
    { name: 'Fund', type: 'bar', colour: ACCENT, values: years.map(({ fund }) => fund.closing) },
    lineOf(
      'Floor',
      WARM,
      years.map(({ fund }) => fund.floor),
      true,
    ),
    lineOf(
      'Cap',
      GREY,
      years.map(({ fund }) => fund.cap),
      true,
    ),
  ];
  return {
    ...yearlyChart('Balancing fund', yearsOf(years), FUND, series, about),
    note: releaseNote([account]),
  };
}

export function ratiosChart({ years }: Account, about: About): ChartExhibit {
  const series = [
    lineOf(
      'Economic',
      ACCENT,
      years.map((year) => year.economicRatio),
    ),
    lineOf(
      'Contractual',
      WARM,
      years.map((year) => year.contractualRatio),
      true,
    ),
    lineOf(
      'Accounting',
      GREY,
      years.map((year) => year.accountingRatio),
    ),
  ];
  return yearlyChart('Combined ratios', yearsOf(years), RATIO, series, about);
}

export const yearOrNever = (year: number | undefined, { years }: Account) =>
  year === undefined ? `Not by ${years.at(-1)!.year}` : String(year);

export function steeringTable(accounts: readonly Account[], about: About): TableExhibit {
  return {
    ...about,
    type: 'table',
    title: 'Scenarios in their last year',
    columns: [
      text('Scenario'),
      text('Year'),
      percent('Call rate'),
      percent('Break-even call rate'),
      percent('Loss ratio'),
      percent('Economic ratio'),
      amount('Result'),
      amount('Fund'),
      text('First under the floor'),
      text('First empty'),
    ],
    rows: accounts.map((account) => {
      const { year, callRate, breakEven, lossRatio, economicRatio, result, fund } = account.years.at(-1)!;
      const dates = [account.floorYear, account.emptyYear].map((each) => yearOrNever(each, account));
      return [
        account.name,
        String(year),
        callRate,
        breakEven,
        lossRatio,
        economicRatio,
        result,
        fund.closing,
        ...dates,
      ];
    }),
  };
}

const SCENARIO_COLOURS = [INK, COOL, WARM, ACCENT, GREY];

export function steeringChart(
  accounts: readonly Account[],
  figure: 'fund' | 'ratio',
  about: About,
): ChartExhibit {
  const years = [...new Set(accounts.flatMap((account) => yearsOf(account.years)))].sort();
  const series = accounts.map((account, at) => {
    const values = years.map((label) => {
      const year = account.years.find((each) => String(each.year) === label);
      return year ? (figure === 'fund' ? year.fund.closing : year.economicRatio) : null;
    });
    const colour = SCENARIO_COLOURS[at] ?? ramp(ACCENT, at - SCENARIO_COLOURS.length, accounts.length);
    return lineOf(account.name, colour, values, at >= SCENARIO_COLOURS.length);
  });
  return figure === 'fund'
    ? { ...yearlyChart('Fund by scenario', years, FUND, series, about), note: releaseNote(accounts) }
    : yearlyChart('Economic combined ratio by scenario', years, RATIO, series, about);
}
