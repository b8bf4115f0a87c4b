import { createStream } from '../numerics/random';
import { gamma, normal } from '../numerics/samplers';
import { indices, sum } from '../numerics/statistics';
import { monthOf } from '../triangle/calendar';
import { regularFrame } from '../triangle/frame';
import type { SegmentData } from '../triangle/segment';
import { cumulate } from '../triangle/triangle';

/** Sixteen months of a trade-credit scheme, in thousands. */
const CREDIT_ULTIMATES = [
  2889, 3132, 3883, 5667, 5312, 3827, 4959, 5215, 5216, 4767, 4035, 4557, 5879, 5293, 5429, 7515,
];
const CREDIT_PATTERN = [1.3, 5, 16, 37, 62, 80.7, 90.6, 95.9, 98.4, 98.9, 99.3, 99.5, 99.6, 99.8, 99.9, 100];

/** The cumulative share, in any unit, at a point from 0 to 1 of the development. */
const PATTERNS = {
  credit(point: number) {
    const at = point * CREDIT_PATTERN.length;
    const whole = Math.floor(at);
    const [from, to] = [CREDIT_PATTERN[whole - 1] ?? 0, CREDIT_PATTERN[whole] ?? 100];
    return from + (at - whole) * (to - from);
  },
  /** Most is paid at once. */
  fast: (point: number) => 1 - Math.exp(-6 * point),
  /** Payments build up for half of the development, and have not died out at its end. */
  slow: (point: number) => 1 - Math.exp(-2.5 * point ** 2),
};

export interface DemoSettings {
  seed: number;
  /** Origins and ages. */
  size?: number;
  pattern?: keyof typeof PATTERNS;
  /** Of the Dirichlet law of an origin's shares. The higher, the closer each is to the pattern. */
  concentration?: number;
  /** A cell that takes this share of its origin's ultimate. Null for none. */
  outlier?: { origin: number; age: number; share: number } | null;
}

/** The settings in full, with each age's expected share. */
export function demoLaw({
  size = 16,
  pattern = 'credit',
  concentration = 120,
  outlier = { origin: size >> 1, age: 0, share: 0.2 },
}: Omit<DemoSettings, 'seed'>) {
  const reached = PATTERNS[pattern];
  const expected = indices(size).map((age) => (reached((age + 1) / size) - reached(age / size)) / reached(1));
  return { size, expected, concentration, outlier };
}

/** A synthetic credit-insurance square, valued at its newest origin. The later cells are kept for back-tests. */
export function demoSegment(settings: DemoSettings): SegmentData {
  const stream = createStream(settings.seed);
  const { size, expected, concentration, outlier } = demoLaw(settings);
  const rows = indices(size).map((origin) => {
    // Further origins scatter as the scheme's did.
    const ultimate = 1000 * (CREDIT_ULTIMATES[origin] ?? 5000 * Math.exp(0.17 * normal(stream)));
    const draws = expected.map((share) => gamma(stream, concentration * share));
    if (outlier?.origin === origin)
      draws[outlier.age] = ((sum(draws) - draws[outlier.age]) * outlier.share) / (1 - outlier.share);
    const total = sum(draws);
    return cumulate(draws.map((draw) => Math.round((ultimate * draw) / total)));
  });
  return {
    name: 'Trade credit (synthetic)',
    frame: regularFrame(monthOf(2020, 3), size, 1),
    triangles: [{ measure: 'paid', kind: 'amount', basis: 'cumulative', rows }],
    series: [{ name: 'exposure', values: indices(size).map((origin) => (origin < 10 ? 270 : 237)) }],
  };
}
