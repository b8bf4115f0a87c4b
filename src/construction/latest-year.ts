import { InputError } from '../input-error';
import { named } from '../phrases';
import type { Allocation } from './allocation';
import { openingIn } from './lines';
import type { Judgement } from './schema';
import type { Views } from './views';

/** A figure for each opening year of the triangle, or the years in which it is not positive. */
export function seriesOf({ frame, start }: Views, judgement: Judgement, name: 'premium' | 'count') {
  const values = Float64Array.from(frame.origins, (_, row) => openingIn(judgement, start + row)[name] ?? 0);
  return { values, lacking: frame.origins.filter((_, row) => !(values[row] > 0)) };
}

/**
 * The latest opening year has hardly any claims, so its first link ratio is erratic. Instead, the cost of an
 * opening year's first two years has a mean and a variance proportional to its premium.
 */
export class LossRatioModel {
  lossRatio = 0;
  /** The variance for each unit of premium. */
  betaSquared = 0;
  /** Of the latest opening year's cost a year from now. */
  mean = 0;
  variance = 0;

  constructor(
    readonly premiums: Float64Array,
    private readonly hasEstimationError: boolean,
  ) {}

  fit({ size, cumulative }: Allocation): void {
    const { premiums } = this;
    const latest = size - 1;
    let costs = 0;
    let volume = 0;
    for (let opening = 0; opening < latest; opening++) {
      costs += cumulative[opening * size + 1];
      volume += premiums[opening];
    }
    const lossRatio = (this.lossRatio = costs / volume);
    let squares = 0;
    for (let opening = 0; opening < latest; opening++)
      squares += (cumulative[opening * size + 1] - lossRatio * premiums[opening]) ** 2 / premiums[opening];
    this.betaSquared = squares / (size - 2);
    this.mean = lossRatio * premiums[latest];
    this.variance =
      this.betaSquared * premiums[latest] * (this.hasEstimationError ? 1 + premiums[latest] / volume : 1);
  }
}

/** Nothing where the latest year follows Chain-Ladder. */
export function lossRatioModelOf(views: Views, judgement: Judgement): LossRatioModel | undefined {
  if (judgement.latestYear === 'chain-ladder') return undefined;
  const { values, lacking } = seriesOf(views, judgement, 'premium');
  if (lacking.length === 0) return new LossRatioModel(values, judgement.lossRatioError);
  if (judgement.latestYear === 'auto') return undefined;
  throw new InputError(
    `The loss-ratio model needs a positive premium for ${named('opening year', lacking)}. Type it on the Claims data tab, or project the latest year by Chain-Ladder.`,
  );
}
