import type { Day } from '../../records/day';

export interface Movement {
  day: Day;
  payment: number;
  /** The balance after it. */
  caseReserve: number;
  /** NaN unless this movement states one. */
  aipp: number;
}

/** Where one claim's movements stand in a `Movements`. */
export interface Run {
  firstMovement: number;
  movementCount: number;
}

/** The movements of all claims, by column: as objects they would take several times the memory. */
export class Movements {
  readonly day: Int32Array;
  readonly payment: Float64Array;
  readonly caseReserve: Float64Array;
  /** Absent until a movement states one. */
  aipp?: Float64Array;
  private count = 0;

  constructor(most: number) {
    this.day = new Int32Array(most);
    this.payment = new Float64Array(most);
    this.caseReserve = new Float64Array(most);
  }

  /** Returns the place of the first. */
  add(movements: readonly Movement[]): number {
    const first = this.count;
    for (const { day, payment, caseReserve, aipp } of movements) {
      const at = this.count++;
      this.day[at] = day;
      this.payment[at] = payment;
      this.caseReserve[at] = caseReserve;
      if (!Number.isNaN(aipp)) (this.aipp ??= new Float64Array(this.day.length).fill(NaN))[at] = aipp;
    }
    return first;
  }

  /** In date order. A closed claim ends with no reserve. */
  of({ firstMovement, movementCount }: Run): Movement[] {
    const movements: Movement[] = [];
    for (let at = firstMovement; at < firstMovement + movementCount; at++)
      movements.push({
        day: this.day[at],
        payment: this.payment[at],
        caseReserve: this.caseReserve[at],
        aipp: this.aipp?.[at] ?? NaN,
      });
    return movements;
  }
}
