import { tailFactor } from '../development/development';
import { modeOf } from '../inflation/paths';
import { InputError } from '../input-error';
import { separateSums, type Separation } from '../methods/verbeek/separation';
import { figure, named } from '../phrases';
import { seriesOf } from './latest-year';
import type { LineInput, Model } from './model';
import type { NextYear } from './next-year';

const VOLUME_NAMES = { count: 'claim count', premium: 'premium', none: 'nothing' };

export const NOT_SEPARABLE =
  'The allocated triangle cannot be separated: its early delays or latest diagonals add up to zero or less.';

/** What each opening year's increments are divided by. */
export function volumesOf({ views, judgement }: LineInput) {
  const wanted = judgement.separationVolume;
  const held = (['count', 'premium'] as const).find(
    (name) => seriesOf(views, judgement, name).lacking.length === 0,
  );
  const volume: keyof typeof VOLUME_NAMES = wanted === 'auto' ? (held ?? 'none') : wanted;
  if (volume === 'none') return { volume, values: new Float64Array(views.frame.ages).fill(1) };
  const { values, lacking } = seriesOf(views, judgement, volume);
  if (lacking.length > 0) {
    throw new InputError(
      `The separation needs a positive ${VOLUME_NAMES[volume]} for ${named('opening year', lacking)}. Type it on the Claims data tab, or divide by another volume on the Separation tab.`,
    );
  }
  return { volume, values };
}

export function separationWarnings(input: LineInput): string[] {
  const { layers, levelTrend } = input.judgement;
  const isFull = layers.base !== 'none' && modeOf(layers, 'nominal') === 'as-given';
  return [
    volumesOf(input).volume === 'none' &&
      'The separation divides the opening years by no volume, so growth in business looks like inflation. Type claim counts or premiums on the Claims data tab.',
    !isFull &&
      levelTrend === 0 &&
      'The separation carries no past inflation forward, so with excess rates alone it omits ordinary inflation. On the Separation tab, type a trend for the level or take the scenarios as given.',
    isFull &&
      levelTrend !== 0 &&
      'The scenarios are taken as given and the level has a trend too, so the separation counts ordinary inflation twice.',
  ].filter((warning) => warning !== false);
}

export function separationAssumption(input: LineInput): string {
  const { separatesAllCells, levelTrend } = input.judgement;
  return `Separation: increments divided by ${VOLUME_NAMES[volumesOf(input).volume]}; ${separatesAllCells ? 'all cells' : 'without the oldest opening year and the first delay'}; level trend ${figure(100 * levelTrend)}% a year`;
}

const MOST_ROUNDS = 500;

/**
 * Verbeek's separation of the allocated triangle with next year's inflated diagonal. That diagonal has no first
 * delay, so by default the oldest opening year and the first delay are dropped to leave a whole triangle.
 */
export class SeparatedPsnem {
  readonly byOpening: Float64Array;
  readonly fit: Separation;
  /** The level of next year's diagonal. */
  level = 0;
  /** 1 when the first row and column are dropped. */
  private readonly skipped: number;
  private readonly volumes: Float64Array;
  private readonly values: Float64Array;
  private readonly ageSums: Float64Array;
  private readonly periodSums: Float64Array;
  /** By future year, the growth of the level from next year's that is not in the index. */
  private readonly trend: Float64Array;
  private readonly tail: number;

  constructor(
    model: Model,
    private readonly isFlat: boolean,
  ) {
    const { size } = model.allocation;
    this.skipped = model.judgement.separatesAllCells ? 0 : 1;
    const fitted = () => new Float64Array(size - this.skipped);
    this.fit = { shares: fitted(), levels: fitted() };
    this.ageSums = fitted();
    this.periodSums = fitted();
    this.volumes = volumesOf(model).values;
    this.values = new Float64Array(size * size);
    this.byOpening = new Float64Array(size);
    this.trend = this.byOpening.map((_, year) => (1 + model.judgement.levelTrend) ** year);
    this.tail = tailFactor(model.allocated.development.tail);
  }

  project(year: NextYear, emergence: Float64Array): number {
    if (!this.separate(year, emergence[0])) return NaN;
    const { byOpening, volumes, skipped, trend, isFlat, tail } = this;
    const { shares } = this.fit;
    const { size, latest } = year.allocation;
    let total = 0;
    for (let opening = 0; opening < size; opening++) {
      const reached = size - 1 - opening;
      let later = 0;
      // The level holds next year's index already, hence the division.
      for (let ahead = 1; ahead < opening; ahead++) {
        const growth = isFlat ? 1 : (trend[ahead] * emergence[ahead]) / emergence[0];
        later += shares[reached + 1 + ahead - skipped] * growth;
      }
      const cost =
        (year.next[opening] - latest[opening]) * emergence[0] + volumes[opening] * this.level * later;
      total += byOpening[opening] = cost + (latest[opening] + cost) * (tail - 1);
    }
    return total;
  }

  /** Calls back with each fitted cell of the last projection, per unit of volume. */
  eachCell(visit: (actual: number, fitted: number) => void): void {
    const { values, skipped, fit } = this;
    const size = this.byOpening.length;
    for (let opening = skipped; opening < size; opening++) {
      for (let delay = skipped; delay < size && opening + delay <= size; delay++) {
        const level = opening + delay === size ? this.level : fit.levels[opening + delay - 2 * skipped];
        visit(values[opening * size + delay], fit.shares[delay - skipped] * level);
      }
    }
  }

  private separate({ allocation, next }: NextYear, firstIndex: number): boolean {
    const { skipped, volumes, values, ageSums, periodSums, fit } = this;
    const { size, increments, latest } = allocation;
    ageSums.fill(0);
    periodSums.fill(0);
    let nextSum = 0;
    for (let opening = skipped; opening < size; opening++) {
      const perUnit = 1 / volumes[opening];
      for (let delay = skipped; delay < size - opening; delay++) {
        const value = (values[opening * size + delay] = increments[opening * size + delay] * perUnit);
        ageSums[delay - skipped] += value;
        periodSums[opening + delay - 2 * skipped] += value;
      }
      if (opening === 0) continue;
      const value = (next[opening] - latest[opening]) * firstIndex * perUnit;
      values[opening * size + size - opening] = value;
      ageSums[size - opening - skipped] += value;
      nextSum += value;
    }
    if (skipped === 1) {
      this.level = periodSums[size - 2] = nextSum;
      return separateSums(ageSums, periodSums, fit);
    }
    // Given the first delay's share, which the new diagonal lacks, the recursion gives all the rest.
    for (let round = 0, firstShare = 0; round < MOST_ROUNDS && firstShare < 1; round++) {
      this.level = nextSum / (1 - firstShare);
      if (!separateSums(ageSums, periodSums, fit, this.level)) return false;
      if (Math.abs(fit.shares[0] - firstShare) < 1e-13) return true;
      firstShare = fit.shares[0];
    }
    return false;
  }
}
