import { openPositions, type ClaimReserves } from '../reserves';
import { futureOf, varianceOf } from './chain';
import type { StateModel } from './model';

/** The mean and standard deviation of each open claim's future payments. */
export function stateReserves({ portfolio, clustering, clusters, histories }: StateModel): ClaimReserves {
  const futures = clusters.map(({ chain }) => futureOf(chain));
  const moments = Array.from(portfolio.open, (claim) =>
    futures[clustering.of[claim]](histories.to[claim], histories.lastPosition[claim]),
  );
  return {
    ...openPositions(portfolio),
    reserve: Float64Array.from(moments, ({ mean }) => mean),
    sd: Float64Array.from(moments, (each) => Math.sqrt(varianceOf(each))),
  };
}
