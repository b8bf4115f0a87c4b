/** What is left of the amount put into a fund in one year. */
export interface Vintage {
  year: number;
  amount: number;
}

/** A fund kept by year of entry, which is always spent oldest first. */
export class Vintages {
  private held: Vintage[] = [];

  constructor(opening: readonly Vintage[]) {
    for (const { year, amount } of opening) this.add(year, amount);
  }

  get balance(): number {
    return this.held.reduce((total, { amount }) => total + amount, 0);
  }

  /** Oldest first. */
  list(): Vintage[] {
    return this.held.map((vintage) => ({ ...vintage }));
  }

  add(year: number, amount: number): void {
    if (amount <= 0) return;
    const same = this.held.find((vintage) => vintage.year === year);
    if (same) same.amount += amount;
    else this.held = [...this.held, { year, amount }].toSorted((a, b) => a.year - b.year);
  }

  /** Takes the amount as far as the fund goes, and returns what it took. */
  take(amount: number): number {
    let wanted = amount;
    for (const vintage of this.held) {
      const taken = Math.min(vintage.amount, wanted);
      vintage.amount -= taken;
      wanted -= taken;
    }
    this.held = this.held.filter((vintage) => vintage.amount > 0);
    return amount - wanted;
  }

  /** Removes the vintages of that year and before, and returns their amount. */
  releaseThrough(year: number): number {
    const expired = this.held.filter((vintage) => vintage.year <= year);
    this.held = this.held.filter((vintage) => vintage.year > year);
    return expired.reduce((total, { amount }) => total + amount, 0);
  }
}
