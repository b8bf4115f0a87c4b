/** Sums of decimal amounts carry rounding errors of about this share of their terms. */
const ROUNDING = 1e-12;

/** A sum that is exactly zero when its terms cancel, as 0.1 + 0.2 − 0.3 does not. */
export function netOf(first: number, second: number): number {
  const net = first + second;
  return Math.abs(net) <= ROUNDING * Math.abs(second) ? 0 : net;
}

/** At or above the threshold, where amounts that add up to it on paper count. */
export function reaches(amount: number, threshold: number): boolean {
  return amount >= threshold * (1 - ROUNDING);
}

export const DAYS_A_YEAR = 365.25;
