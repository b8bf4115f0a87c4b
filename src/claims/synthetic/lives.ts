import { uniform, uniformIndex, type Stream } from '../../numerics/random';
import { logNormal, normal, poisson } from '../../numerics/samplers';
import { sum } from '../../numerics/statistics';
import { dayOf, type Day } from '../../records/day';
import { TRUE_CLUSTERS, trueMean, trueRates } from './truth';

export const DEMO_THRESHOLD = 500_000;

/** A claim from its accident to its closure, however far off. */
export interface Life {
  id: string;
  cluster: number;
  severity: number;
  accident: Day;
  report: Day;
  close: Day;
  movements: { day: Day; payment: number; caseReserve: number }[];
  covariates: Record<string, number | string>;
}

/** A plain life has average severity and keeps its opening reserve, so that the state model is exactly true. */
export function drawLife(stream: Stream, id: string, accidentYear: number, isPlain: boolean): Life {
  const cluster = pick(
    stream,
    TRUE_CLUSTERS.map(({ share }) => share),
  );
  const [least, most] = TRUE_CLUSTERS[cluster].opening;
  const opening = Math.round(least * (most / least) ** uniform(stream));
  const reportYear = accidentYear + pick(stream, [0.85, 0.12]);
  const accident = dayIn(stream, accidentYear);
  const report = dayIn(stream, reportYear, accident);
  const [injury, age] = [normal(stream), normal(stream)];
  const severity = isPlain ? 1 : Math.exp(0.5 * injury - 0.3 * age - 0.17);
  const payments = drawPayments(stream, cluster, severity);
  const reserves = isPlain
    ? payments.map((_, at) => (at === payments.length - 1 ? 0 : opening))
    : drawReserves(stream, cluster, opening, payments);
  const years = payments.map((payment, at) => ({
    day: dayIn(stream, reportYear + at, report),
    payment,
    caseReserve: reserves[at],
  }));
  const movements = [{ day: report, payment: 0, caseReserve: opening }, ...years].filter(
    ({ payment, caseReserve }, at, all) => payment !== 0 || caseReserve !== all[at - 1]?.caseReserve,
  );
  const covariates = isPlain ? { cluster: String(cluster + 1) } : drawCovariates(stream, injury, age);
  return { id, cluster, severity, accident, report, close: years.at(-1)!.day, movements, covariates };
}

/** One a year, to closure. */
function drawPayments(stream: Stream, cluster: number, severity: number): number[] {
  const { payment, finalPayment } = TRUE_CLUSTERS[cluster];
  const amount = (mean: number, cv: number) =>
    Math.ceil(severity * logNormal(stream, mean, (cv * mean) ** 2));
  const payments: number[] = [];
  for (;;) {
    const event = 1 + pick(stream, trueRates(cluster, payments.length));
    payments.push(event === 2 ? amount(finalPayment, 1) : event === 3 ? amount(payment, 1.5) : 0);
    if (event <= 2) return payments;
  }
}

/** A handler who half knows what is to come, and recognises the claim as large only after a lag. */
function drawReserves(stream: Stream, cluster: number, opening: number, payments: number[]): number[] {
  const closing = payments.length - 1;
  const ultimate = sum(payments);
  const lag = poisson(stream, TRUE_CLUSTERS[cluster].crossingLag);
  let crossing = opening >= DEMO_THRESHOLD ? 0 : Math.min(lag, closing - 1);
  let paid = 0;
  return payments.map((payment, age) => {
    paid += payment;
    if (age === closing) return 0;
    if (paid >= DEMO_THRESHOLD) crossing = Math.min(crossing, age);
    const outlook = ultimate - paid + 0.3 * trueMean(cluster, age + 1);
    let incurred = paid + outlook * Math.exp(-0.08 + 0.4 * normal(stream));
    if (age < crossing) incurred = Math.min(incurred, Math.max(paid, 0.8 * DEMO_THRESHOLD));
    if (age === crossing) incurred = Math.max(incurred, 1.1 * DEMO_THRESHOLD);
    return Math.round(incurred - paid);
  });
}

/** Only the impairment and the victim's age bear on the cost. */
function drawCovariates(stream: Stream, injury: number, age: number): Life['covariates'] {
  const oneOf = <Value>(...values: Value[]) => values[uniformIndex(stream, values.length)];
  return {
    aipp: Math.round(100 / (1 + Math.exp(0.6 - injury))),
    'Victim age': Math.min(90, Math.max(1, Math.round(40 + 15 * age))),
    'Victim sex': oneOf('Female', 'Male'),
    'Vehicle age': uniformIndex(stream, 20),
    'Vehicle use': oneOf('Private', 'Private', 'Commuting', 'Business'),
    'Liability share': oneOf(50, 100, 100, 100),
    Office: oneOf('North', 'East', 'South', 'West', 'Centre'),
  };
}

/** The index of the chance drawn, or one past the last for what they leave. */
function pick(stream: Stream, chances: readonly number[]): number {
  let left = uniform(stream);
  const index = chances.findIndex((chance) => (left -= chance) < 0);
  return index < 0 ? chances.length : index;
}

function dayIn(stream: Stream, year: number, earliest = -Infinity): Day {
  const first = Math.max(dayOf(year, 1, 1), earliest);
  return first + uniformIndex(stream, dayOf(year + 1, 1, 1) - first);
}
