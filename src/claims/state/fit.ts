import { indices, sum } from '../../numerics/statistics';
import { exposureIn } from './bands';
import { bandAt, NEXT_POSITION, OUTCOME, outcomeCount, PAYS, type Cell, type Chain } from './chain';
import type { Histories } from './histories';
import { fitLaw, type FittedLaw } from './laws';
import type { StateOptions } from './options';

/** Where rates depend on position, an outcome with fewer payments keeps them as they are. */
const LEAST_PAYMENTS_FOR_A_LAW = 5;

export const POSITION_NAMES = ['below', 'above'];

export interface FittedCell extends Cell {
  counts: number[];
  exposure: number;
  /** It stands on both positions' experience, having too little of its own. */
  isPooled: boolean;
}

export interface FittedChain extends Chain<FittedLaw> {
  cells: FittedCell[][];
  lawNames: string[];
}

const closuresIn = (counts: number[]) => counts[OUTCOME.closure] + counts[OUTCOME.finalPayment];

/** The cells that hold the last band's experience once over. */
function lastCells({ cells }: FittedChain): FittedCell[] {
  const pooled = cells.at(-1)!.find(({ isPooled }) => isPooled);
  return pooled ? [pooled] : cells.at(-1)!;
}

export const lastClosures = (chain: FittedChain) =>
  sum(lastCells(chain).map(({ counts }) => closuresIn(counts)));
export const lastExposure = (chain: FittedChain) => sum(lastCells(chain).map(({ exposure }) => exposure));

const added = (rows: number[][]) => rows[0].map((_, column) => sum(rows.map((row) => row[column])));

/** Each rate is its events over its exposure. Nothing if a band has no exposure or the last has no closure. */
export function fitChain(
  histories: Histories,
  claims: Int32Array,
  starts: number[],
  options: StateOptions,
): FittedChain | undefined {
  const { clock } = options;
  const positions = indices(options.position === 'none' ? 1 : 2);
  const outcomes = indices(outcomeCount(positions.length));
  const counts = starts.map(() => positions.map(() => outcomes.map(() => 0)));
  const payments = positions.map(() => outcomes.map((): number[] => []));
  for (const claim of claims) {
    for (let step = histories.start[claim]; step < histories.start[claim + 1]; step++) {
      const position = histories.position[step];
      const outcome = histories.outcome[step];
      counts[bandAt(starts, histories.age[step])][position][outcome]++;
      if (PAYS[outcome]) payments[position][outcome].push(histories.payment[step]);
    }
  }
  const years =
    clock === 'annual' ? counts.map((band) => sum(added(band))) : exposureIn(starts, histories, claims);
  if (years.includes(0) || closuresIn(added(counts.at(-1)!)) === 0) return undefined;

  const book = new LawBook(payments, options);
  const cells = counts.map((band, at) =>
    positions.map((position): FittedCell => {
      const isLast = at === starts.length - 1;
      const isPooled =
        positions.length > 1 && (isLast ? !canClose(band, position) : sum(band[position]) === 0);
      const own = isPooled ? added(band) : band[position];
      const exposure = clock === 'annual' ? sum(own) : years[at];
      return {
        counts: own,
        exposure,
        isPooled,
        rates: own.map((count) => count / exposure),
        laws: outcomes.map((outcome) =>
          PAYS[outcome] ? book.indexOf(isPooled ? 'either' : position, outcome) : -1,
        ),
      };
    }),
  );
  return { clock, starts, cells, laws: book.laws, lawNames: book.names };
}

/** At once, or by way of the other position. */
function canClose(band: number[][], position: number): boolean {
  const other = 1 - position;
  const moves = band[position].some((count, outcome) => count > 0 && NEXT_POSITION[outcome] === other);
  return closuresIn(band[position]) > 0 || (moves && closuresIn(band[other]) > 0);
}

/** Fits each payment law the first time that a cell asks for it. */
class LawBook {
  readonly laws: FittedLaw[] = [];
  readonly names: string[] = [];

  constructor(
    private readonly payments: number[][][],
    private readonly options: StateOptions,
  ) {}

  indexOf(position: number | 'either', outcome: number): number {
    const { payments, options } = this;
    const isFinal = outcome === OUTCOME.finalPayment;
    if (payments.length > 1) {
      const from = position === 'either' ? 'either side' : POSITION_NAMES[position];
      const name = isFinal
        ? `Final, from ${from}`
        : `Other, from ${from} to ${POSITION_NAMES[NEXT_POSITION[outcome]]}`;
      return this.fitted(name, () =>
        position === 'either'
          ? payments[0][outcome].concat(payments[1][outcome])
          : payments[position][outcome],
      );
    }
    const [final, other] = [payments[0][OUTCOME.finalPayment], payments[0][OUTCOME.payment]];
    if (options.poolPayments || Math.min(final.length, other.length) < options.minPayments)
      return this.fitted('All payments', () => final.concat(other));
    return isFinal ? this.fitted('Final payments', () => final) : this.fitted('Other payments', () => other);
  }

  private fitted(name: string, paymentsOf: () => number[]): number {
    const known = this.names.indexOf(name);
    if (known >= 0) return known;
    const payments = paymentsOf();
    const isThin = this.payments.length > 1 && payments.length < LEAST_PAYMENTS_FOR_A_LAW;
    this.laws.push(fitLaw(payments, isThin ? { ...this.options, paymentLaw: 'empirical' } : this.options));
    return this.names.push(name) - 1;
  }
}
