import { labelsIn, numbersIn, type Records } from '../../records/records';
import type { Portfolio, Truth } from '../portfolio/portfolio';

/** Triples are for ages 1–2, 3–5 and 6 on. Nothing closes at age 0, which pays as often as age 1. */
export const TRUE_CLUSTERS = [
  {
    share: 0.6,
    opening: [17e3, 1.1e6],
    closure: [0.02, 0.08, 0.14],
    paying: [0.75, 0.7, 0.55],
    payment: 55e3,
    finalPayment: 420e3,
    crossingLag: 1,
  },
  {
    share: 0.2,
    opening: [1e3, 17e3],
    closure: [0.01, 0.08, 0.16],
    paying: [0.6, 0.6, 0.5],
    payment: 110e3,
    finalPayment: 800e3,
    crossingLag: 3,
  },
  {
    share: 0.2,
    opening: [1.1e6, 5e6],
    closure: [0.01, 0.05, 0.11],
    paying: [0.8, 0.8, 0.65],
    payment: 150e3,
    finalPayment: 1.3e6,
    crossingLag: 0,
  },
];

const LAST_BAND = 6;
const CLOSURES_THAT_PAY = 0.7;

/** The chances, in one year, of closing without a payment, closing with one, and paying but staying open. */
export function trueRates(cluster: number, age: number): [number, number, number] {
  const { closure, paying } = TRUE_CLUSTERS[cluster];
  const band = age < 3 ? 0 : age < LAST_BAND ? 1 : 2;
  const closes = age === 0 ? 0 : closure[band];
  return [(1 - CLOSURES_THAT_PAY) * closes, CLOSURES_THAT_PAY * closes, (1 - closes) * paying[band]];
}

/** The mean of the payments from this age on, for a claim of average severity that is open at its start. */
export function trueMean(cluster: number, age: number): number {
  const [free, final, partial] = trueRates(cluster, age);
  const yearly = final * TRUE_CLUSTERS[cluster].finalPayment + partial * TRUE_CLUSTERS[cluster].payment;
  return age >= LAST_BAND
    ? yearly / (free + final)
    : yearly + (1 - free - final) * trueMean(cluster, age + 1);
}

/** Nothing unless the records know every claim. */
export function truthOf(records: Records, portfolio: Portfolio): Truth | undefined {
  const { levels, codes } = labelsIn(records, 'claimId');
  const rowOf = new Map(Array.from(codes, (code, row) => [levels[code], row]));
  const rows = portfolio.claims.map(({ id }) => rowOf.get(id) ?? -1);
  if (rows.includes(-1)) return undefined;
  const [ultimate, cluster, severity] = ['ultimate', 'cluster', 'severity'].map((key) =>
    numbersIn(records, key),
  );
  return {
    ultimate: Float64Array.from(rows, (row) => ultimate[row]),
    expectedReserve: Float64Array.from(rows, (row, claim) => {
      const nextAge = portfolio.valuation - portfolio.reportYear[claim] + 1;
      return portfolio.isOpen[claim] ? severity[row] * trueMean(cluster[row], nextAge) : 0;
    }),
  };
}
