/**
 * Shares each occurrence year's IBNR among the opening years in proportion to their incurred. The part that
 * belongs to older or unknown opening years stays out. Arrays are row by row, and are overwritten at each call.
 */
export class Allocation {
  readonly size: number;
  readonly increments: Float64Array;
  readonly cumulative: Float64Array;
  /** By opening year, the ultimate cost of the claims that have occurred. */
  readonly latest: Float64Array;
  private readonly manifested: Float64Array;
  private readonly scales: Float64Array;

  constructor(
    byDelay: readonly (readonly number[])[],
    /** By occurrence year, over all opening years. */
    private readonly incurred: Float64Array,
  ) {
    const size = (this.size = byDelay.length);
    this.manifested = new Float64Array(size * size);
    byDelay.forEach((row, opening) => this.manifested.set(row, opening * size));
    this.increments = new Float64Array(size * size);
    this.cumulative = new Float64Array(size * size);
    this.latest = new Float64Array(size);
    this.scales = new Float64Array(size);
  }

  /** From the ultimates by occurrence year, which must not be inflated. */
  allocate(ultimates: ArrayLike<number>): void {
    const { size, incurred, scales, manifested, increments, cumulative, latest } = this;
    for (let year = 0; year < size; year++)
      scales[year] = incurred[year] === 0 ? 1 : ultimates[year] / incurred[year];
    for (let opening = 0; opening < size; opening++) {
      let total = 0;
      for (let year = opening, cell = opening * size; year < size; year++, cell++) {
        total += increments[cell] = manifested[cell] * scales[year];
        cumulative[cell] = total;
      }
      latest[opening] = total;
    }
  }

  /** The part of amounts by occurrence year that falls to one opening year. */
  shareOf(opening: number, amounts: ArrayLike<number>): number {
    const { size, incurred, manifested } = this;
    let total = 0;
    for (let year = opening, cell = opening * size; year < size; year++, cell++)
      if (incurred[year] !== 0) total += (amounts[year] * manifested[cell]) / incurred[year];
    return total;
  }

  /** The increments to date. */
  rows(): number[][] {
    const { size, increments } = this;
    return Array.from(this.latest, (_, opening) => [
      ...increments.subarray(opening * size, (opening + 1) * size - opening),
    ]);
  }
}
