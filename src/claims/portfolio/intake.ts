import { figure } from '../../phrases';
import { dayFromIso, type Day } from '../../records/day';
import { DAYS_A_YEAR, reaches } from '../amounts';
import type { Scope } from '../study';
import type { Draft } from './checks';
import type { indexerOf } from './indexation';
import type { QualityLog, Rule } from './log';
import { Movements, type Movement } from './movements';
import type { Claim } from './portfolio';

/** Keeps the checked claims that are in scope. They come one at a time, so that few movements are ever objects. */
export class Intake {
  readonly claims: Claim[] = [];
  readonly movements: Movements;
  /** Before the scope applies. */
  private offered = 0;
  private largeUnindexed = 0;
  private readonly firstAccident: Day;

  constructor(
    mostMovements: number,
    private readonly log: QualityLog,
    private readonly scope: Scope,
    private readonly restate: ReturnType<typeof indexerOf>,
  ) {
    this.movements = new Movements(mostMovements);
    this.firstAccident = dayFromIso(scope.firstAccident ?? '') ?? -Infinity;
  }

  take({ id, row, rows, accident, report, close, annuity, movements: nominal }: Draft): void {
    const { log, scope, restate } = this;
    this.offered++;
    if (restate && crossingOf(nominal, scope.threshold) !== undefined) this.largeUnindexed++;
    const leaveOut = (rule: Rule) => log.remove(rule, 1, rows.length, totalPaid(nominal));
    if (accident < this.firstAccident) return leaveOut('earlyAccident');
    if ((report - accident) / DAYS_A_YEAR >= scope.delayLimit) return leaveOut('lateReport');
    const movements = restate?.(nominal) ?? nominal;
    const crossing = scope.threshold === 0 ? report : crossingOf(movements, scope.threshold);
    if (crossing === undefined) return leaveOut('small');
    log.remove('indexation', 0, 0, totalPaid(nominal) - totalPaid(movements));
    log.kept.claims++;
    log.kept.movements += rows.length;
    log.kept.paid += totalPaid(movements);
    const firstMovement = this.movements.add(movements);
    const movementCount = movements.length;
    this.claims.push({ id, row, accident, report, crossing, close, annuity, firstMovement, movementCount });
  }

  /** A file in which nearly every claim is large in money of the day was probably extracted that way. */
  extractionDoubt(): string | undefined {
    const { threshold } = this.scope;
    if (!this.restate || threshold === 0 || this.largeUnindexed < 0.9 * this.offered) return undefined;
    return `Nearly every claim in the files reaches ${figure(threshold, 12)} before indexation. If they were extracted at that threshold, old claims that reach it only once indexed are missing: extract at a lower one, or raise the threshold here.`;
  }
}

const totalPaid = (movements: Movement[]) => movements.reduce((paid, { payment }) => paid + payment, 0);

function crossingOf(movements: Movement[], threshold: number): Day | undefined {
  let paid = 0;
  return movements.find(({ payment, caseReserve }) => reaches((paid += payment) + caseReserve, threshold))
    ?.day;
}
