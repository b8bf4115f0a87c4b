import { PRIOR_SHARERS } from '../methods/prior/priors';
import { createStream, uniform, type Stream } from '../numerics/random';
import { indices } from '../numerics/statistics';
import { addSegments, emptyProject, setOptions } from '../project/project';
import type { Segment } from '../project/schema';
import { monthOf } from '../triangle/calendar';
import { regularFrame } from '../triangle/frame';
import type { SegmentData } from '../triangle/segment';
import type { Kind } from '../triangle/triangle';
import type { Sample } from './sample';
import { TITLES } from './titles';

const FIRST_YEAR = 2015;
const YEARS = 10;
const SEED = 1;
/** Yearly growth in the number of claims and in their cost. Premiums keep pace with both. */
const GROWTH = 0.01;
const INFLATION = 0.03;

interface Line {
  name: string;
  /** In the first year. */
  claims: number;
  premium: number;
  lossRatio: number;
  /** Mean years from accident to report, and from report to settlement. */
  reportDelay: number;
  settlementDelay: number;
  /** A claim's cost rises with its time to settle, to this power, and varies by this much in logarithm. */
  slowCost: number;
  spread: number;
  /** The share of a claim paid on account over its life, and the share of the rest that its case reserve holds. */
  onAccount: number;
  adequacy: number;
  /** From the start of this year, claims move towards settlement faster and are reserved at a new adequacy. */
  change?: { year: number; speed: number; adequacy: number };
}

const LINES: Line[] = [
  {
    name: 'Third-party injury',
    claims: 900,
    premium: 24e6,
    lossRatio: 0.78,
    reportDelay: 0.3,
    settlementDelay: 2.3,
    slowCost: 0.7,
    spread: 0.9,
    onAccount: 0.3,
    adequacy: 0.85,
  },
  {
    name: 'Third-party damage',
    claims: 2400,
    premium: 11e6,
    lossRatio: 0.72,
    reportDelay: 0.15,
    settlementDelay: 1,
    slowCost: 0.5,
    spread: 0.9,
    onAccount: 0.2,
    adequacy: 0.95,
  },
  {
    name: 'Own damage',
    claims: 3000,
    premium: 9e6,
    lossRatio: 0.66,
    reportDelay: 0.05,
    settlementDelay: 0.5,
    slowCost: 0.4,
    spread: 0.8,
    onAccount: 0.1,
    adequacy: 1.05,
  },
  {
    name: 'Fleet (new handling)',
    claims: 1500,
    premium: 16e6,
    lossRatio: 0.75,
    reportDelay: 0.2,
    settlementDelay: 2.1,
    slowCost: 0.5,
    spread: 0.6,
    onAccount: 0.1,
    adequacy: 0.7,
    change: { year: 2023, speed: 1.25, adequacy: 0.95 },
  },
];

// Drawn from the uniform stream alone, so that tuning the simulations' samplers never changes the sample.
const exponential = (stream: Stream) => -Math.log(uniform(stream));
const normal = (stream: Stream) =>
  Math.sqrt(2 * exponential(stream)) * Math.cos(2 * Math.PI * uniform(stream));
const logNormal = (stream: Stream, spread: number) => Math.exp(spread * normal(stream) - spread ** 2 / 2);

/** One origin's claims, followed one by one to the end of each year, so that its four rows agree. */
function rowsOf(line: Line, origin: number, stream: Stream) {
  const row = () => new Float64Array(YEARS);
  const rows = { paid: row(), incurred: row(), count: row(), closed: row() };
  const claims = Math.round(line.claims * (1 + GROWTH) ** origin * logNormal(stream, 0.03));
  const meanCost = ((line.premium * line.lossRatio) / line.claims) * (1 + INFLATION) ** origin;
  const changeAt = line.change ? line.change.year - FIRST_YEAR - origin : Infinity;
  for (let claim = 0; claim < claims; claim++) {
    const reportedAt = uniform(stream) + line.reportDelay * exponential(stream);
    const slowness = (exponential(stream) + exponential(stream)) / 2;
    // The mean of slowness to a power between 0 and 1 is close to this.
    const meanWeight = 1 - 0.24 * line.slowCost * (1 - line.slowCost);
    const cost = (meanCost * slowness ** line.slowCost * logNormal(stream, line.spread)) / meanWeight;
    const misjudged = logNormal(stream, 0.5);
    for (let age = Math.floor(reportedAt); age < YEARS; age++) {
      const yearsSinceChange = Math.max(0, age + 1 - Math.max(changeAt, reportedAt));
      const handled = age + 1 - reportedAt + yearsSinceChange * ((line.change?.speed ?? 1) - 1);
      const progress = handled / (line.settlementDelay * slowness);
      const paid = progress >= 1 ? cost : cost * line.onAccount * progress;
      const adequacy = yearsSinceChange > 0 ? line.change!.adequacy : line.adequacy;
      rows.count[age]++;
      if (progress >= 1) rows.closed[age]++;
      rows.paid[age] += paid;
      rows.incurred[age] += paid + (cost - paid) * adequacy * misjudged;
    }
  }
  return rows;
}

function segmentOf(line: Line, index: number): SegmentData {
  const stream = createStream(SEED, index);
  const origins = indices(YEARS).map((origin) => rowsOf(line, origin, stream));
  const triangle = (measure: keyof (typeof origins)[0], kind: Kind) => ({
    measure,
    kind,
    basis: 'cumulative' as const,
    rows: origins.map((rows) => Array.from(rows[measure], Math.round)),
  });
  const premiums = indices(YEARS).map(
    (origin) => 1000 * Math.round((line.premium * ((1 + GROWTH) * (1 + INFLATION)) ** origin) / 1000),
  );
  return {
    name: line.name,
    frame: regularFrame(monthOf(FIRST_YEAR, 1), YEARS, 12),
    triangles: [
      triangle('paid', 'amount'),
      triangle('incurred', 'amount'),
      triangle('count', 'count'),
      triangle('closed', 'count'),
    ],
    series: [{ name: 'premium', values: premiums }],
  };
}

/** The loss ratio that the line was priced at, as the prior on paid and on incurred. */
function withPrior(segment: Segment, { lossRatio }: Line): Segment {
  let priced = segment;
  for (const measure of ['paid', 'incurred'])
    for (const method of PRIOR_SHARERS) priced = setOptions(priced, measure, method, { lossRatio });
  return priced;
}

export const motor: Sample = {
  name: 'Motor portfolio (synthetic)',
  description: '4 segments of 10 years with paid, incurred, counts, premiums and the later outcomes',
  project() {
    const empty = emptyProject(TITLES.motor, { currency: '€', shown: 1e3 });
    const project = addSegments(empty, LINES.map(segmentOf), 'Synthetic sample');
    return {
      ...project,
      segments: project.segments.map((segment, index) => withPrior(segment, LINES[index])),
    };
  },
};
