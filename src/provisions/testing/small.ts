import { segmentOf } from '../../testing/triangles';

/** Factors 1.5 and 1.1: 93 is paid next year (18 + 75) and 22.5 the year after. */
export const SMALL = segmentOf('100 150 165 / 120 180 / 150');
export const at = (years, rate = 0.1) => (1 + rate) ** -years;
export const TEN = { rate: 0.1 };
export const SMALL_AT_TEN = 93 * at(0.5) + 22.5 * at(1.5);
export const typedUltimate = (origin, ultimate) => ({
  origins: [{ origin, rule: { ultimate, maturity: 0 }, comment: '' }],
});
