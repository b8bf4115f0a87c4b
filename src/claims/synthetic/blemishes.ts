import { uniform, type Stream } from '../../numerics/random';
import type { Day } from '../../records/day';
import type { Life } from './lives';

/** Turns a quiet year into a small recovery on one claim in a hundred. */
export function addRecoveries(stream: Stream, lives: Life[]): void {
  for (const { movements } of lives) {
    if (uniform(stream) >= 0.01) continue;
    let paid = 0;
    const quiet = movements.find(({ payment }) => (paid += payment) > 0 && payment === 0);
    if (quiet) quiet.payment = -Math.ceil(0.02 * paid);
  }
}

/** A missing date, an early report, a late recovery, a reopening, a negative ultimate, an empty row, a negative reserve. */
export function addFaults(lives: Life[], lastDay: Day): void {
  const after = (life: Life, payment: number) =>
    life.movements.push({ day: life.close + 30, payment, caseReserve: 0 });
  const faults: ((life: Life) => unknown)[] = [
    (life) => (life.accident = NaN),
    (life) => (life.report = life.accident - 10),
    (life) => after(life, -500),
    (life) => after(life, 20_000),
    (life) => life.movements.forEach((movement, at) => (movement.payment = at === 1 ? -1_000 : 0)),
    (life) => life.movements.splice(1, 0, { ...life.movements[0] }),
    (life) => life.movements.splice(1, 0, { ...life.movements[0], caseReserve: -1_000 }),
  ];
  const closed = lives.filter(({ close }) => close + 30 <= lastDay);
  faults.forEach((spoil, index) => spoil(closed[index]));
}
