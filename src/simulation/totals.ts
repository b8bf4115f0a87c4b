import { indices, sum } from '../numerics/statistics';
import { distributionOf, RISK_LEVELS, SAMPLE_LEVELS, type Distribution } from './distribution';
import { rank, type Draws } from './ranking';

export interface Spread {
  mean: number;
  sd: number;
}

export interface Histogram {
  /** One more edge than counts. */
  edges: number[];
  counts: number[];
  /** Draws beyond the outer edges, which would otherwise squash the picture. */
  outside: number;
}

/** What the runs' totals tell. All of it uses every run. */
export interface TotalsSummary {
  runs: number;
  total: Distribution;
  /** The Monte Carlo standard errors of the total's mean, standard deviation and value at each of `RISK_LEVELS`. */
  meanError: number;
  sdError: number;
  riskErrors: number[];
  histogram: Histogram;
  /** The mean and standard deviation of the first so many runs. */
  convergence: (Spread & { runs: number })[];
}

/** The histogram covers the central 99.9% of the draws. */
const HISTOGRAM_ENDS = [0.0005, 0.9995];

export function summariseTotals(draws: Draws): TotalsSummary {
  const runs = sum(draws.map((piece) => piece.length));
  // A quantile's error is the binomial error of its level, times the slope over two such errors each way.
  const brackets = RISK_LEVELS.map((level) => {
    const error = Math.sqrt((level * (1 - level)) / runs);
    return { error, low: Math.max(0, level - 2 * error), high: Math.min(1, level + 2 * error) };
  });
  const ranking = rank(draws, [
    ...SAMPLE_LEVELS,
    ...HISTOGRAM_ENDS,
    ...brackets.flatMap(({ low, high }) => [low, high]),
  ]);
  const { quantile } = ranking;
  const mean = sum(draws.map(sum)) / runs;
  const sd = Math.sqrt(sum(draws.map((piece) => squaresAbout(piece, mean))) / (runs - 1));
  // By the delta method on the fourth moment. It grows when a few wild draws make most of the variance.
  const kurtosis = sd === 0 ? 1 : sum(draws.map((piece) => fourthsAbout(piece, mean, 1 / sd))) / runs;
  return {
    runs,
    total: distributionOf({ mean, sd, ...ranking }),
    meanError: sd / Math.sqrt(runs),
    sdError: (sd / 2) * Math.sqrt(Math.max(0, kurtosis - 1) / runs),
    riskErrors: brackets.map(
      ({ error, low, high }) => (error * (quantile(high) - quantile(low))) / (high - low),
    ),
    histogram: histogramOf(draws, runs, quantile(HISTOGRAM_ENDS[0]), quantile(HISTOGRAM_ENDS[1])),
    convergence: convergenceOf(draws, runs),
  };
}

function squaresAbout(piece: Float64Array, centre: number): number {
  let squares = 0;
  for (let run = 0; run < piece.length; run++) squares += (piece[run] - centre) * (piece[run] - centre);
  return squares;
}

function fourthsAbout(piece: Float64Array, centre: number, scale: number): number {
  let fourths = 0;
  for (let run = 0; run < piece.length; run++) {
    const distance = (piece[run] - centre) * scale;
    fourths += distance * distance * (distance * distance);
  }
  return fourths;
}

function convergenceOf(draws: Draws, count: number): TotalsSummary['convergence'] {
  const first = Math.min(50, count);
  const stops = [...new Set(indices(61).map((stop) => Math.round(first * (count / first) ** (stop / 60))))];
  const centre = draws[0][0];
  const points: TotalsSummary['convergence'] = [];
  let runs = 0;
  let distances = 0;
  let squares = 0;
  for (const piece of draws) {
    for (let from = 0; from < piece.length;) {
      const stretch = piece.subarray(from, from + stops[points.length] - runs);
      from += stretch.length;
      runs += stretch.length;
      distances += distancesFrom(stretch, centre);
      squares += squaresAbout(stretch, centre);
      if (runs < stops[points.length]) continue;
      const variance = Math.max(0, squares - distances ** 2 / runs) / (runs - 1);
      points.push({ runs, mean: centre + distances / runs, sd: Math.sqrt(variance) });
    }
  }
  return points;
}

function distancesFrom(piece: Float64Array, centre: number): number {
  let distances = 0;
  for (let run = 0; run < piece.length; run++) distances += piece[run] - centre;
  return distances;
}

/** No bins when the draws are all alike. */
function histogramOf(draws: Draws, runs: number, low: number, high: number): Histogram {
  if (!(high - low > 1e-12 * Math.abs(high))) return { edges: [], counts: [], outside: 0 };
  const bins = Math.min(80, Math.max(15, Math.round(Math.sqrt(runs) / 2)));
  const counts = new Int32Array(bins);
  for (const piece of draws) countInto(counts, piece, low, bins / (high - low));
  const edges = indices(bins + 1).map((edge) => low + ((high - low) * edge) / bins);
  return { edges, counts: [...counts], outside: runs - sum(counts) };
}

function countInto(counts: Int32Array, piece: Float64Array, low: number, scale: number): void {
  for (let run = 0; run < piece.length; run++) {
    const position = (piece[run] - low) * scale;
    if (position >= 0 && position < counts.length) counts[position | 0]++;
  }
}
