import { explain, InputError, isInputError } from '../input-error';
import { indices, sum } from '../numerics/statistics';
import { countOf } from '../phrases';
import { basisOf, needsMembers, type Provenance } from './basis';
import { finalTableOf, rateAt, type FinalTable } from './final-table';
import { observeStudy, obstacleOf } from './observation';
import { portfolioOfMembers, portfolioOfPoints, type Holding, type Portfolio } from './portfolio';
import {
  projectYears,
  valuePortfolio,
  type Laws,
  type ProjectedYear,
  type Valuation,
} from './present-values';
import { DECREMENTS, type Experience, type ProvisionTerms } from './schema';
import { aboutAges, percentage } from './wording';

export interface Sensitivity {
  name: string;
  /** The provision, or why there is none. */
  amount: number | null;
  reason?: string;
}

/** The increasing-risk provision (PRC) and its working, in currency units. */
export interface IncreasingRisk extends Provenance {
  amount: number;
  isIndicative: boolean;
  valuation?: string;
  portfolio: Valuation;
  /** The portfolio's mean member, and that member's future from each age. */
  average: { cost: number; premium: number; futures: ProjectedYear[][] };
  sensitivities: Sensitivity[];
}

export const valuesMembers = ({ study, provision }: Experience) =>
  study.members !== undefined && provision.portfolio === 'members';

export function increasingRiskOf(experience: Experience): IncreasingRisk {
  const terms = experience.provision;
  const tables = DECREMENTS.map((key) => {
    const observed = needsMembers(experience, key, 'final') ? observeStudy(experience.study) : undefined;
    return finalTableOf(basisOf(experience, key, observed?.observation));
  });
  const [entry, lapse] = tables;
  const laws: Laws = {
    entry: (age) => rateAt(entry, age),
    lapse: (age) => rateAt(lapse, age),
    lastAge: terms.lastAge ?? Math.max(...tables.map(({ rates }) => rates.at(-1)!.age)),
  };
  const { holdings, ...about } = portfolioOf(experience);
  const portfolio = valuePortfolio(holdings, laws, terms);
  const youngest = portfolio.byAge[0].age;
  const distinct = (lines: readonly string[]) => [...new Set(lines)];
  const firstAge = Math.min(youngest, Math.max(...tables.map(({ rates }) => rates[0].age)));
  return {
    amount: portfolio.totals[terms.total],
    isIndicative: terms.cover !== 'sickness',
    valuation: about.valuation,
    portfolio,
    average: { ...averageOf(holdings), futures: futuresOf(firstAge, laws, terms) },
    sensitivities: sensitivitiesOf(holdings, laws, terms, tables),
    source: distinct(tables.map(({ source }) => source)).join(' and '),
    assumptions: distinct([
      ...termAssumptions(terms, laws),
      ...about.assumptions,
      ...tables.flatMap(({ assumptions }) => assumptions),
    ]),
    warnings: distinct([
      ...about.warnings,
      ...tables.flatMap(({ warnings }) => warnings),
      ...coverageWarnings(portfolio, laws, terms, tables),
    ]),
  };
}

function portfolioOf(experience: Experience): Portfolio {
  if (!valuesMembers(experience)) return portfolioOfPoints(experience.provision.points);
  const observed = observeStudy(experience.study);
  const obstacle = obstacleOf(observed.observation);
  if (obstacle) throw new InputError(obstacle);
  return portfolioOfMembers(observed, experience.benefit, experience.provision);
}

function averageOf(holdings: readonly Holding[]) {
  const members = sum(holdings.map(({ count }) => count));
  const meanOf = (field: 'cost' | 'premium') =>
    sum(holdings.map((each) => each.count * each[field])) / members;
  return { cost: meanOf('cost'), premium: meanOf('premium') };
}

/** An impossible rate below every member's age does not touch the provision, so those ages are only left out. */
function futuresOf(firstAge: number, laws: Laws, terms: ProvisionTerms): ProjectedYear[][] {
  return indices(Math.max(0, laws.lastAge - firstAge + 1)).flatMap((offset) => {
    try {
      return [projectYears(firstAge + offset, laws, terms)];
    } catch (error) {
      if (isInputError(error)) return [];
      throw error;
    }
  });
}

function sensitivitiesOf(
  holdings: readonly Holding[],
  laws: Laws,
  terms: ProvisionTerms,
  tables: readonly FinalTable[],
): Sensitivity[] {
  const under = (name: string, movedLaws: Laws, movedTerms: ProvisionTerms): Sensitivity => {
    try {
      return { name, amount: valuePortfolio(holdings, movedLaws, movedTerms).totals[terms.total] };
    } catch (error) {
      if (!isInputError(error)) throw error;
      return { name, amount: null, reason: explain(error) };
    }
  };
  const directions = [
    ['+', 1],
    ['−', -1],
  ] as const;
  return [
    ...directions.map(([sign, way]) =>
      under(`Interest ${sign}1 point`, laws, { ...terms, interest: terms.interest + way * 0.01 }),
    ),
    ...DECREMENTS.flatMap((key, at) =>
      directions.map(([sign, way]) => {
        const moved = { ...laws, [key]: (age: number) => (1 + way * 0.1) * laws[key](age) };
        return under(`${tables[at].label} rates ${sign}10%`, moved, terms);
      }),
    ),
  ];
}

const SURVIVAL_FORMS = {
  additive: '1 − lapse − entry',
  independent: '(1 − lapse)(1 − entry)',
  'lapse-only': '1 − lapse, lapses including entries',
};

function termAssumptions(terms: ProvisionTerms, { lastAge }: Laws): string[] {
  return [
    `Interest ${percentage(terms.interest)}, benefit inflation ${percentage(terms.benefitInflation)}, wage inflation ${percentage(terms.wageInflation)}, handling ${percentage(terms.handling)}, commission ${percentage(terms.commission)}, premiums called at ${percentage(terms.callRate)}`,
    `Cover to age ${lastAge}; flows at mid-year, for members present at the ${terms.timing === 'start-of-year' ? 'start' : 'end'} of the year; yearly survival ${SURVIVAL_FORMS[terms.survival]}`,
    terms.total === 'by-member'
      ? 'Each member’s provision is floored at nil before the sum'
      : 'Members offset each other, and the sum is floored at nil',
    ...(terms.cover === 'sickness'
      ? []
      : ['Indicative: the law provides for this provision in sickness and disability cover']),
  ];
}

function coverageWarnings(
  { byAge }: Valuation,
  laws: Laws,
  terms: ProvisionTerms,
  tables: readonly FinalTable[],
): string[] {
  const youngest = byAge[0].age;
  const used = indices(Math.max(0, laws.lastAge - youngest + 1)).map((offset) => ({
    age: youngest + offset,
  }));
  const older = sum(byAge.filter(({ age }) => age > laws.lastAge).map(({ count }) => count));
  return [
    ...tables.flatMap(({ label, rates }) =>
      aboutAges(
        used,
        ({ age }) => age < rates[0].age || age > rates.at(-1)!.age,
        (ages) => `${label}: the table does not reach ${ages}, where its nearest rate is held.`,
      ),
    ),
    ...aboutAges(
      used,
      ({ age }) => terms.survival === 'lapse-only' && laws.entry(age) > laws.lapse(age),
      (ages) => `Lapses are said to include entries, yet the entry rate is the higher at ${ages}.`,
    ),
    ...(older > 0
      ? [`${countOf(older, 'member is', 'members are')} older than ${laws.lastAge} and valued at nil.`]
      : []),
    ...(terms.survival === 'additive' && tables.every(({ rates }) => rates[0].crude?.exposure)
      ? [
          'Rates from members are estimated one cause at a time, so 1 − lapse − entry takes some members out twice. Under Conventions, (1 − lapse)(1 − entry) suits them.',
        ]
      : []),
    ...(terms.isRevisable
      ? ['The tariff can be revised every year, so this provision may not be warranted.']
      : []),
  ];
}

/** The provision as a line of the balance sheet. */
export type IncreasingRiskLine =
  | { isComputed: false; reason: string }
  | ({
      isComputed: true;
      amount: number;
      /** What 1 stands for in `amount`: currency units, whatever the unit of the triangles. */
      unit: 1;
    } & Pick<IncreasingRisk, 'isIndicative' | 'valuation' | 'source' | 'assumptions' | 'warnings'>);

export function increasingRiskLine(experience: Experience | undefined): IncreasingRiskLine {
  if (!experience)
    return { isComputed: false, reason: 'It needs entry and lapse tables, from the Experience tables page.' };
  try {
    const { amount, isIndicative, valuation, source, assumptions, warnings } = increasingRiskOf(experience);
    return { isComputed: true, amount, unit: 1, isIndicative, valuation, source, assumptions, warnings };
  } catch (error) {
    if (!isInputError(error)) throw error;
    return { isComputed: false, reason: `On the Experience tables page: ${explain(error)}` };
  }
}
