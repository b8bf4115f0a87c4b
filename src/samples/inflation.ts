import { DEFAULT_INFLATION, DEFAULT_LAYERS, type PriceIndex } from '../inflation/schema';
import { createStream, type Stream } from '../numerics/random';
import { logNormal, normal } from '../numerics/samplers';
import { indices, mean, sum } from '../numerics/statistics';
import { addSegments, emptyProject, updateSegment } from '../project/project';
import type { Project } from '../project/schema';
import { monthOf } from '../triangle/calendar';
import { regularFrame } from '../triangle/frame';
import { TITLES } from './titles';

const FIRST_YEAR = 2007;
const SOURCE = 'Synthetic sample';

/** By year from the first, in per cent. */
const REPAIR_COSTS = [4, 4.5, 1.5, 2.5, 3, 2, 1, 0.5, 0, 0.5, 2, 2.5, 1.5, 1, 4.5, 7, 4, 2.5];
const CONSUMER_PRICES = [1.5, 2.8, 0.3, 1.5, 2.1, 2, 1, 0.6, 0.2, 0.3, 1.1, 1.9, 1.2, 0.6, 2, 5, 4.5, 2];

/** Of the cost in constant money, by development year, in per cent. */
const SHARES_PAID = [8, 18, 17, 13, 10, 8, 6, 5, 4, 3, 2.3, 1.8, 1.3, 1, 0.7, 0.5, 0.3, 0.1];

function monthlyIndex(name: string, rates: readonly number[], stream: Stream): PriceIndex {
  let level = 100;
  const levels = indices(12 * rates.length).map((month) => {
    level *= (1 + rates[Math.floor(month / 12)] / 100) ** (1 / 12) * (1 + 0.001 * normal(stream));
    return Math.round(100 * level) / 100;
  });
  return { name, source: SOURCE, start: monthOf(FIRST_YEAR, 1), months: 1, levels };
}

/** One origin, in thousands. Each year settles part of a cost that drifts, at that year's prices. */
function originRows(prices: readonly number[], stream: Stream) {
  let cost = logNormal(stream, 30_000, 1800 ** 2);
  let total = 0;
  return prices.map((price, age) => {
    cost *= logNormal(stream, 1, 0.06 ** 2);
    const share = age < SHARES_PAID.length - 1 ? SHARES_PAID[age] / sum(SHARES_PAID.slice(age)) : Infinity;
    const settled = cost * Math.min(1, share * logNormal(stream, 1, 0.1 ** 2));
    cost -= settled;
    total += settled * price;
    return { paid: Math.round(total), incurred: Math.round(total + 1.15 * cost * price) };
  });
}

/** Long-tailed claims that follow a cost index, with prudent case reserves. */
export function inflationProject(): Project {
  const stream = createStream(2024);
  const costs = monthlyIndex('Repair costs', REPAIR_COSTS, stream);
  const consumer = monthlyIndex('Consumer prices', CONSUMER_PRICES, stream);
  const prices = REPAIR_COSTS.map((_, year) => mean(costs.levels.slice(12 * year, 12 * year + 12)) / 100);
  const rows = prices.map((_, origin) => originRows(prices.slice(origin), stream));
  const triangles = (['paid', 'incurred'] as const).map((measure) => ({
    measure,
    kind: 'amount' as const,
    basis: 'cumulative' as const,
    rows: rows.map((row) => row.map((cell) => cell[measure])),
  }));
  const project = addSegments(
    emptyProject(TITLES.inflation, { currency: '€', entered: 1e3, shown: 1e3 }),
    [
      {
        name: 'General liability',
        frame: regularFrame(monthOf(FIRST_YEAR, 1), prices.length, 12),
        triangles,
        series: [],
      },
    ],
    SOURCE,
  );
  return updateSegment(
    { ...project, priceIndices: [costs, consumer] },
    project.segments[0].id,
    (segment) => ({
      ...segment,
      inflation: {
        ...DEFAULT_INFLATION,
        layers: {
          ...DEFAULT_LAYERS,
          overlay: [0.025, 0.015, 0.008, 0.003],
          base: 'random',
          setAt: { overlay: monthOf(FIRST_YEAR + prices.length - 1, 12) },
        },
      },
    }),
  );
}
