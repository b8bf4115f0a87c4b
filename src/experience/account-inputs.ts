import { indices } from '../numerics/statistics';
import { ACCOUNT_LINES, type AccountLine, type Scenario } from './schema';

interface Line {
  label: string;
  isRatio: boolean;
  /** A `lasting` figure holds until another is typed. An `actual` one replaces what the account works out. */
  kind: 'lasting' | 'one-off' | 'actual';
}

const amount = (label: string, kind: Line['kind'] = 'lasting'): Line => ({ label, isRatio: false, kind });
const ratio = (label: string, kind: Line['kind'] = 'lasting'): Line => ({ label, isRatio: true, kind });

export const LINES: Record<AccountLine, Line> = {
  tariff: amount('Tariff premium'),
  callRate: ratio('Call rate'),
  adjustment: amount('Premium adjustment', 'one-off'),
  lossRatio: ratio('Loss ratio on tariff'),
  prudence: ratio('Prudence load'),
  earlierYears: ratio('Earlier years and other'),
  commission: ratio('Commission'),
  distribution: ratio('Distribution'),
  operating: ratio('Operating expenses'),
  feeRate: ratio('Management fee rate'),
  financialIncome: amount('Financial income'),
  draw: amount('Agreed draw on the fund', 'one-off'),
  offerShare: ratio('New offer’s share'),
  offerLossRatio: ratio('New offer’s loss ratio'),
  actualPremium: amount('Booked premium', 'actual'),
  actualLossRatio: ratio('Loss ratio on called', 'actual'),
  actualLoadedRatio: ratio('Loss ratio with prudence', 'actual'),
  actualFeeRatio: ratio('Management fee ratio', 'actual'),
  actualExpenseRatio: ratio('Expense ratio', 'actual'),
  actualCombinedRatio: ratio('Contractual ratio', 'actual'),
};

/** The account has no figure of its own for these, where every other line starts at nil. */
const WITHOUT_DEFAULT: readonly AccountLine[] = ['tariff', 'callRate', 'lossRatio', 'offerLossRatio'];

export type YearInputs = Record<AccountLine, number | null> & { year: number };

export const typedAt = ({ typed }: Scenario, line: AccountLine, at: number) => typed[line]?.[at] ?? null;

/** Each year's inputs, typed or following from those that are. */
export function inputsOf(scenario: Scenario): YearInputs[] {
  const { firstYear, renewalRate, offerYear = firstYear } = scenario;
  const valueOf = (line: AccountLine, at: number): number | null => {
    const typed = typedAt(scenario, line, at);
    if (typed !== null || LINES[line].kind === 'actual') return typed;
    if (line === 'offerShare' && renewalRate !== undefined)
      return 1 - (1 - renewalRate) ** Math.max(0, firstYear + at - offerYear + 1);
    if (LINES[line].kind === 'lasting' && at > 0) return valueOf(line, at - 1);
    return WITHOUT_DEFAULT.includes(line) ? null : 0;
  };
  return indices(scenario.years).map((at) => {
    const lines = Object.fromEntries(ACCOUNT_LINES.map((line) => [line, valueOf(line, at)]));
    return { ...lines, year: firstYear + at } as YearInputs;
  });
}

export interface InputEdit {
  line: AccountLine;
  at: number;
  value: number | null;
}

export function withInputs(scenario: Scenario, edits: readonly InputEdit[]): Scenario {
  const typed = { ...scenario.typed };
  for (const { line, at, value } of edits) {
    const before = typed[line] ?? [];
    typed[line] = indices(Math.max(before.length, at + 1)).map((each) =>
      each === at ? value : (before[each] ?? null),
    );
  }
  return { ...scenario, typed };
}
