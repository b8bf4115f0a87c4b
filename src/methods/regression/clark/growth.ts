export type Curve = 'loglogistic' | 'weibull';

/** Times are in months from the start of an origin. */
export interface Growth {
  curve: Curve;
  omega: number;
  theta: number;
  originMonths: number;
}

/** A value, its derivatives by a = ln ω and b = ln θ, then its second derivatives: [f, a, b, aa, ab, bb]. */
export type Jet = [number, number, number, number, number, number];

export const emptyJet = (): Jet => [0, 0, 0, 0, 0, 0];

export interface Point {
  developed: Jet;
  /** 1 less the developed share, with the digits that subtracting would lose. */
  left: number;
}

/**
 * The share of an origin's ultimate developed by an age. The curve runs from the average date of loss, and an
 * origin still in its own period counts only the exposure that has passed.
 */
export function pointAt({ curve, omega, theta, originMonths }: Growth, months: number): Point {
  if (months === 0) return { developed: emptyJet(), left: 1 };
  if (months === Infinity) return { developed: [1, 0, 0, 0, 0, 0], left: 0 };
  const exposed = Math.min(1, months / originMonths);
  // Both curves are functions of z = ω·ln(x/θ).
  const z = omega * Math.log(Math.max(months / 2, months - originMonths / 2) / theta);
  const odds = Math.exp(Math.min(z, 700));
  const isWeibull = curve === 'weibull';
  const left = isWeibull ? Math.exp(-odds) : 1 / (1 + odds);
  const share = isWeibull ? -Math.expm1(-odds) : odds * left;
  const slope = exposed * left * (isWeibull ? odds : share);
  const bend = slope * (isWeibull ? 1 - odds : left - share);
  return {
    developed: [
      exposed * share,
      slope * z,
      -slope * omega,
      z * (bend * z + slope),
      -omega * (bend * z + slope),
      bend * omega ** 2,
    ],
    left: 1 - exposed + exposed * left,
  };
}

/** The share that develops between two ages. */
export function growthBetween(from: Point, to: Point): Jet {
  const jet = to.developed.map((part, index) => part - from.developed[index]) as Jet;
  if (from.left < 0.5) jet[0] = from.left - to.left;
  return jet;
}

export function shareBetween(growth: Growth, from: number, to: number): Jet {
  return growthBetween(pointAt(growth, from), pointAt(growth, to));
}

/** total += weight·jet. */
export function addJet(total: Jet, weight: number, jet: Jet): void {
  for (let part = 0; part < 6; part++) total[part] += weight * jet[part];
}

/** total += weight·ln(jet). */
export function addLog(total: Jet, weight: number, jet: Jet): void {
  const value = jet[0];
  const a = jet[1] / value;
  const b = jet[2] / value;
  total[0] += weight * Math.log(value);
  total[1] += weight * a;
  total[2] += weight * b;
  total[3] += weight * (jet[3] / value - a * a);
  total[4] += weight * (jet[4] / value - a * b);
  total[5] += weight * (jet[5] / value - b * b);
}
