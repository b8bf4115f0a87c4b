/** Sizes beyond which Runoff refuses at once rather than run out of memory. All are well above real use. */
export const LIMITS = {
  /** Origins or ages in one triangle: fifty years of months. */
  periods: 600,
  segments: 5_000,
  simulations: 5_000_000,
  /** Below 2⁵³, so that every whole amount is exact. */
  amount: 1e15,
} as const;
