import { InputError } from '../input-error';
import { standardNormal } from '../numerics/distributions';
import { indices } from '../numerics/statistics';
import type { Band, Step } from './bands';
import type { Basis, Provenance } from './basis';
import type { Decrement, Estimation } from './schema';
import { aboutAges, percentage } from './wording';

export const ESTIMATOR_NAMES = { 'kaplan-meier': 'Kaplan-Meier', 'nelson-aalen': 'Nelson-Aalen' };

export const FEW_EVENTS = 5;

/** Null is a figure that does not exist: an age without exposure has no rate, rather than a rate of nil. */
export interface CrudeRate {
  age: number;
  headcount: number | null;
  exposure: number | null;
  events: number | null;
  rate: number | null;
  /** Of the rate, or for Nelson-Aalen of the hazard. */
  variance: number | null;
  low: number | null;
  high: number | null;
  /** Nelson-Aalen only. */
  hazard: number | null;
}

export interface Crude extends Provenance {
  label: string;
  /** On consecutive ages. */
  rates: CrudeRate[];
}

const NO_RATE = { rate: null, variance: null, low: null, high: null, hazard: null };

const criticalValue = (confidence: number) => standardNormal.quantile((1 + confidence) / 2);

function withInterval(rate: number, variance: number, critical: number) {
  const reach = critical * Math.sqrt(variance);
  return { rate, variance, low: Math.max(0, rate - reach), high: Math.min(1, rate + reach) };
}

export function estimate(bands: readonly Band[], estimation: Estimation): CrudeRate[] {
  const critical = criticalValue(estimation.confidence);
  return bands.map((band) => {
    const { age, headcount, exposure, events, survival, hazard } = band;
    const counted = { age, headcount, exposure, events, ...NO_RATE };
    if (exposure === 0) return counted;
    if (estimation.estimator === 'kaplan-meier') {
      if (survival === 0) return { ...counted, rate: 1 };
      return { ...counted, ...withInterval(1 - survival, survival ** 2 * band.greenwood, critical) };
    }
    const variance = band.hazardVariance[estimation.hazardVariance];
    const reach = critical * Math.sqrt(variance);
    const [low, rate, high] = [Math.max(0, hazard - reach), hazard, hazard + reach].map(
      (each) => 0 - Math.expm1(-each),
    );
    return { ...counted, rate, variance, low, high, hazard };
  });
}

function imported({ rows }: NonNullable<Decrement['crude']>, confidence: number): CrudeRate[] {
  const byAge = new Map(rows.map((row) => [row.age, row]));
  const first = Math.min(...byAge.keys());
  return indices(Math.max(...byAge.keys()) - first + 1).map((offset) => {
    const age = first + offset;
    const { rate = null, headcount = null } = byAge.get(age) ?? {};
    const row = { age, headcount, exposure: null, events: null, ...NO_RATE, rate };
    if (rate === null || !headcount) return row;
    const interval = withInterval(rate, (rate * (1 - rate)) / headcount, criticalValue(confidence));
    return { ...row, events: headcount * rate, ...interval };
  });
}

export function crudeOf({ decrement: { label, crude }, estimation, observed }: Basis): Crude {
  const level = percentage(estimation.confidence);
  if (crude) {
    const rates = imported(crude, estimation.confidence);
    const intervals = rates.some(({ low }) => low !== null) ? `, with ${level} binomial intervals` : '';
    const assumptions = [`${label}: crude rates as imported from ${crude.file}${intervals}`];
    return { label, rates, source: crude.file, assumptions, warnings: [] };
  }
  if (!observed)
    throw new InputError(`${label} has no rates yet. Import member records, or a table of its rates.`);
  const variance =
    estimation.estimator === 'kaplan-meier'
      ? 'Greenwood’s variance'
      : `the ${estimation.hazardVariance === 'binomial' ? 'binomial' : 'Poisson'} variance of the hazard`;
  const hasEvents = observed.bands.some(({ events }) => events > 0);
  return {
    label,
    rates: estimate(observed.bands, estimation),
    source: observed.source,
    assumptions: [
      ...observed.assumptions,
      `${ESTIMATOR_NAMES[estimation.estimator]} crude rates, with ${level} intervals from ${variance}`,
    ],
    warnings: [
      ...observed.warnings,
      ...(hasEvents ? [] : [`${label}: no event is observed, so every rate is nil.`]),
    ],
  };
}

/** What makes a crude rate doubtful. Empty if nothing does. */
export function flagOf({ rate, events, exposure, low }: CrudeRate): string {
  if (rate === null) return exposure === null ? 'No rate' : 'No exposure';
  if (events === null) return '';
  if (events === 0) return 'No event: the interval has no width';
  if (low === null) return 'All at risk left: no interval';
  return events < FEW_EVENTS ? `Under ${FEW_EVENTS} events` : '';
}

export interface SurvivalCurve {
  ages: number[];
  kaplanMeier: number[];
  nelsonAalen: number[];
  cumulativeHazard: number[];
  warnings: string[];
}

/** For a member at risk from a whole age, by default the first observed. Each value holds until the next age. */
export function survivalCurve(
  bands: readonly Band[],
  steps: readonly Step[],
  wanted?: number,
): SurvivalCurve {
  const [first, last] = [bands[0].age, bands.at(-1)!.age];
  const from = wanted !== undefined && wanted >= first && wanted <= last ? wanted : first;
  const [ages, kaplanMeier, cumulativeHazard] = [[from], [1], [0]];
  const later = steps.filter(({ age }) => age > from);
  if (later.at(-1)?.age !== last + 1) later.push({ age: last + 1, survival: 1, hazard: 0 });
  for (const { age, survival, hazard } of later) {
    ages.push(age);
    kaplanMeier.push(kaplanMeier.at(-1)! * survival);
    cumulativeHazard.push(cumulativeHazard.at(-1)! + hazard);
  }
  const warnings = aboutAges(
    bands,
    ({ age, exposure }) => age >= from && exposure === 0,
    (named) => `No one is observed at ${named}, where the survival curve stays level.`,
  );
  if (wanted !== undefined && wanted !== from)
    warnings.push(`Age ${wanted} is not observed, so the survival curve starts at ${from}.`);
  const nelsonAalen = cumulativeHazard.map((hazard) => Math.exp(-hazard));
  return { ages, kaplanMeier, nelsonAalen, cumulativeHazard, warnings };
}

export interface CrudeStudy extends Crude {
  /** Only members give both estimators and a survival curve. */
  observed?: { kaplanMeier: CrudeRate[]; nelsonAalen: CrudeRate[]; curve: SurvivalCurve };
}

export function studyCrude(basis: Basis): CrudeStudy {
  const crude = crudeOf(basis);
  const { observed, estimation } = basis;
  if (!observed || basis.decrement.crude) return crude;
  const curve = survivalCurve(observed.bands, observed.steps, estimation.survivalFrom);
  return {
    ...crude,
    warnings: [...crude.warnings, ...curve.warnings],
    observed: {
      kaplanMeier: estimate(observed.bands, { ...estimation, estimator: 'kaplan-meier' }),
      nelsonAalen: estimate(observed.bands, { ...estimation, estimator: 'nelson-aalen' }),
      curve,
    },
  };
}
