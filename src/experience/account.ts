import { InputError } from '../input-error';
import { countOf, named } from '../phrases';
import { rollFund, USUAL_FUND_TERMS, type FundMovement } from '../provisions/balancing-fund';
import { inputsOf, LINES, type YearInputs } from './account-inputs';
import type { AccountLine, Scenario } from './schema';
import { percentage } from './wording';

/** Ratios are to booked premium, except where the name says otherwise. */
interface Underwriting {
  year: number;
  tariff: number;
  callRate: number;
  called: number;
  adjustment: number;
  booked: number;
  offerShare: number;
  lossRatio: number;
  loadedRatio: number;
  earlierYears: number;
  /** Null where an actual expense ratio stands in for a fee that cannot be worked out. */
  feeRatio: number | null;
  expenseRatio: number;
  economicRatio: number;
  contractualRatio: number;
  financialIncome: number;
  result: number;
  draw: number;
  /** The call rate that gives a nil result at steady premiums. Null if none does. */
  breakEven: number | null;
}

export interface AccountYear extends Underwriting {
  fund: FundMovement;
  fundMovementRatio: number;
  accountingRatio: number;
}

export interface Account {
  name: string;
  years: AccountYear[];
  /** The first year that closes under the floor, and the first that closes empty. */
  floorYear?: number;
  emptyYear?: number;
  assumptions: string[];
  warnings: string[];
}

export function accountOf(scenario: Scenario): Account {
  const written: Underwriting[] = [];
  const bookedIn = (at: number) =>
    at < 0 ? (scenario.earlierPremiums[-at - 1] ?? null) : written[at].booked;
  inputsOf(scenario).forEach((inputs, at) => {
    const feeBase = scenario.feeLag === 0 ? 'own' : bookedIn(at - scenario.feeLag);
    written.push(underwrite(inputs, feeBase, inputs.year - scenario.feeLag));
  });
  const movements = rollFund(
    scenario.openingFund,
    written.map(({ year, result, draw, booked, tariff }) => ({
      year,
      results: [result],
      base: scenario.fundBase === 'booked' ? booked : tariff,
      draw,
    })),
    { ...USUAL_FUND_TERMS, life: scenario.yearsKept, cap: scenario.cap, floor: scenario.floor },
  );
  const years = written.map((year, at): AccountYear => {
    const fund = movements[at];
    const fundMovementRatio = (fund.closing - fund.opening) / year.booked;
    return { ...year, fund, fundMovementRatio, accountingRatio: year.contractualRatio + fundMovementRatio };
  });
  return {
    name: scenario.name,
    years,
    floorYear: years.find(({ fund }) => fund.belowFloor)?.year,
    emptyYear: years.find(({ fund }) => fund.closing === 0)?.year,
    assumptions: assumptionsOf(scenario),
    warnings: warningsOf(years),
  };
}

function warningsOf(years: readonly AccountYear[]): string[] {
  const about = (test: (year: AccountYear) => boolean, sentence: (years: string) => string) => {
    const found = years.filter(test).map(({ year }) => year);
    return found.length === 0 ? [] : [sentence(named('year', found))];
  };
  return [
    ...about(
      ({ expenseRatio }) => expenseRatio === 0,
      (which) => `There are no expenses in ${which}.`,
    ),
    ...about(
      ({ booked, called }) => Math.abs(booked - called) > 1e-9 * called,
      (which) =>
        `Ratios apply to the booked premium, which is not the called premium in ${which}, so claims there differ from the loss ratio on tariff times the tariff premium.`,
    ),
  ];
}

function underwrite(inputs: YearInputs, feeBase: number | 'own' | null, feeYear: number): Underwriting {
  const { year } = inputs;
  const given = (line: AccountLine): number => {
    if (inputs[line] === null)
      throw new InputError(
        `Needs the ${LINES[line].label.toLowerCase()} for ${year}. Type it in the account’s inputs.`,
      );
    return inputs[line];
  };
  const [tariff, callRate, offerShare] = [given('tariff'), given('callRate'), given('offerShare')];
  const called = callRate * tariff;
  const booked = inputs.actualPremium ?? called + given('adjustment');
  checkYear(inputs, booked);

  // Claims follow the tariff premium, so calling less of it raises their ratio.
  const oldClaims = (1 - offerShare) * given('lossRatio');
  const newRatio = offerShare === 0 ? 0 : offerShare * given('offerLossRatio');
  const lossRatio = inputs.actualLossRatio ?? oldClaims / callRate + newRatio;
  const loadedRatio = inputs.actualLoadedRatio ?? lossRatio + given('prudence');

  const feeRate = given('feeRate');
  const workedFee =
    feeRate === 0 || feeBase === 'own' ? feeRate : feeBase === null ? null : (feeRate * feeBase) / booked;
  const feeRatio = inputs.actualFeeRatio ?? workedFee;
  if (feeRatio === null && inputs.actualExpenseRatio === null) {
    throw new InputError(
      `The management fee of ${year} is a share of the booked premium of ${feeYear}. Type that premium, or the actual fee ratio of ${year}.`,
    );
  }
  const otherExpenses = given('commission') + given('distribution') + given('operating');
  const expenseRatio = inputs.actualExpenseRatio ?? otherExpenses + feeRatio!;
  const [earlierYears, financialIncome] = [given('earlierYears'), given('financialIncome')];
  const contractualRatio = inputs.actualCombinedRatio ?? loadedRatio + earlierYears + expenseRatio;

  const margin = 1 - otherExpenses - feeRate - given('prudence') - earlierYears;
  const breakEven = (oldClaims + callRate * newRatio - financialIncome / tariff) / margin;
  return {
    year,
    tariff,
    callRate,
    called,
    adjustment: inputs.actualPremium === null ? given('adjustment') : booked - called,
    booked,
    offerShare,
    lossRatio,
    loadedRatio,
    earlierYears,
    feeRatio,
    expenseRatio,
    economicRatio: lossRatio + expenseRatio,
    contractualRatio,
    financialIncome,
    result: booked * (1 - contractualRatio) + financialIncome,
    draw: given('draw'),
    breakEven: margin > 0 && breakEven > 0 ? breakEven : null,
  };
}

function checkYear({ year, tariff, callRate, lossRatio, offerShare }: YearInputs, booked: number): void {
  const positives = { 'tariff premium': tariff!, 'call rate': callRate!, 'booked premium': booked };
  for (const [name, value] of Object.entries(positives))
    if (value <= 0) throw new InputError(`The ${name} of ${year} must be above zero. Change it.`);
  if (lossRatio! < 0) throw new InputError(`The loss ratio of ${year} is negative. Type zero or more.`);
  if (offerShare! < 0 || offerShare! > 1)
    throw new InputError(`The new offer’s share in ${year} is ${percentage(offerShare!)}. Type 0 to 100%.`);
}

function assumptionsOf(scenario: Scenario): string[] {
  const { feeLag, floor, cap, fundBase, yearsKept, renewalRate, offerYear = scenario.firstYear } = scenario;
  return [
    `The management fee is a share of the booked premium of ${feeLag === 0 ? 'the same year' : `${countOf(feeLag, 'year')} before`}`,
    `Fund floor ${percentage(floor)} and cap ${percentage(cap)} of ${fundBase} premium; a surplus is released after ${countOf(yearsKept, 'year')}`,
    ...(renewalRate === undefined
      ? []
      : [`From ${offerYear}, ${percentage(renewalRate)} of the old offer moves to the new one each year`]),
    'The break-even call rate assumes steady premiums and unchanged claims, and ignores adjustments and actual figures',
  ];
}
