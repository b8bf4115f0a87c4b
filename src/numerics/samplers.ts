import { logGamma } from './distributions';
import { nextInt32, nextInt32s, uniform, type Stream } from './random';

// Marsaglia and Tsang's ziggurat: strips of equal area under exp(−x²/2), the lowest with the tail.
// With this many, 99.6% of draws need no exponential.
const STRIPS = 1024;
const TAIL_START = 4.038849846109505;
const STRIP_AREA = 1.2263246463530852e-3;
const bell = (x: number) => Math.exp(-0.5 * x * x);
const widths = new Float64Array(STRIPS + 1);
widths[0] = STRIP_AREA / bell(TAIL_START);
widths[1] = TAIL_START;
for (let strip = 2; strip < STRIPS; strip++) {
  widths[strip] = Math.sqrt(-2 * Math.log(STRIP_AREA / widths[strip - 1] + bell(widths[strip - 1])));
}
const heights = widths.map(bell);

export function normal(stream: Stream): number {
  // The low 10 bits pick the strip and the other 22 the position, so the two are independent.
  const bits = nextInt32(stream);
  const strip = bits & (STRIPS - 1);
  const x = ((bits >> 10) + 0.5) * 2 ** -21 * widths[strip];
  return Math.abs(x) < widths[strip + 1] ? x : normalFromEdge(stream, strip, x);
}

/** Settles a point that lies past the part of its strip that is wholly under the curve. */
function normalFromEdge(stream: Stream, strip: number, x: number): number {
  if (strip > 0) {
    const height = heights[strip] + uniform(stream) * (heights[strip + 1] - heights[strip]);
    return height < bell(x) ? x : normal(stream);
  }
  for (;;) {
    const excess = -Math.log(uniform(stream)) / TAIL_START;
    if (-2 * Math.log(uniform(stream)) > excess * excess) return Math.sign(x) * (TAIL_START + excess);
  }
}

/** The log-normal law with this mean, which must be positive, and this variance. */
export function logNormal(stream: Stream, mean: number, variance: number): number {
  // A chain of draws can shrink a mean until the ratio overflows. The draw is then as good as zero anyway.
  const spread = Math.log1p(Math.min(variance / mean / mean, Number.MAX_VALUE));
  return mean * Math.exp(Math.sqrt(spread) * normal(stream) - spread / 2);
}

/**
 * Gamma with scale 1, by Marsaglia and Tsang's method. Shape 0 gives 0, and so does a tiny shape most of
 * the time: its draws lie below the smallest number there is.
 */
export function gamma(stream: Stream, shape: number): number {
  if (!(shape > 0)) return 0;
  const draw = gammaFrom(stream, shape < 1 ? shape + 2 / 3 : shape - 1 / 3, normal(stream), uniform(stream));
  return shape < 1 ? draw * Math.exp(Math.log(uniform(stream)) / shape) : draw;
}

/** Shape d + 1/3, starting from a normal `x` and a uniform `u` that are already drawn. */
function gammaFrom(stream: Stream, d: number, x: number, u: number): number {
  const c = 1 / Math.sqrt(9 * d);
  for (; ; x = normal(stream), u = uniform(stream)) {
    const t = c * x;
    const cube = (1 + t) * (1 + t) * (1 + t);
    if (isSurelyAccepted(x, t, u)) return d * cube;
    if (cube > 0 && Math.log(1 - u) < 0.5 * x * x + d * (1 - cube + Math.log(cube))) return d * cube;
  }
}

/**
 * The logarithm of the chance of acceptance is −3d ∫₀ᵗ s³ / (1 + s) ds, so the chance of rejection is at most
 * x²t² / (12 min(1, 1 + t)). Unlike the published squeeze, this bound tightens as the shape grows.
 */
function isSurelyAccepted(x: number, t: number, u: number): boolean {
  return u * (12 + 6 * (t - Math.abs(t))) > x * t * (x * t);
}

/**
 * Replaces each mean by a gamma draw with that mean and `scale` times its size as variance. A negative mean is
 * drawn on its absolute value and given its sign back. This is `gamma` with its common case written in line.
 */
export function gammasAround(stream: Stream, means: Float64Array, scale: number): void {
  const count = means.length;
  const bits = nextInt32s(stream, 2 * count);
  const perUnit = 1 / scale;
  for (let index = 0; index < count; index++) {
    const mean = means[index];
    const shape = Math.abs(mean) * perUnit;
    if (shape === 0) continue;
    const d = shape < 1 ? shape + 2 / 3 : shape - 1 / 3;
    const strip = bits[2 * index] & (STRIPS - 1);
    const x = ((bits[2 * index] >> 10) + 0.5) * 2 ** -21 * widths[strip];
    const u = bits[2 * index + 1] * 2 ** -32 + (0.5 + 2 ** -33);
    const t = x / Math.sqrt(9 * d);
    let draw = d * (1 + t) * ((1 + t) * (1 + t));
    const isInside = Math.abs(x) < widths[strip + 1];
    if (!isInside || !isSurelyAccepted(x, t, u)) {
      // By way of the array: merged with a call's result, `draw` would be boxed on the common path too.
      means[index] = gammaFrom(stream, d, isInside ? x : normalFromEdge(stream, strip, x), u);
      draw = means[index];
    }
    if (shape < 1) draw *= Math.exp(Math.log(uniform(stream)) / shape);
    means[index] = mean < 0 ? -scale * draw : scale * draw;
  }
}

/** Multiplies uniforms for a small mean, and uses Hörmann's transformed rejection from 10. */
export function poisson(stream: Stream, mean: number): number {
  if (mean < 10) {
    const floor = Math.exp(-mean);
    let count = 0;
    for (let product = uniform(stream); product > floor; product *= uniform(stream)) count++;
    return count;
  }
  // The rejection test loses its digits out here, where the skewness is under 1e-5.
  if (mean > 1e10) return Math.round(mean + Math.sqrt(mean) * normal(stream));

  const b = 0.931 + 2.53 * Math.sqrt(mean);
  const a = -0.059 + 0.02483 * b;
  for (;;) {
    const u = uniform(stream) - 0.5;
    const v = uniform(stream);
    const edge = 0.5 - Math.abs(u);
    const count = Math.floor(((2 * a) / edge + b) * u + mean + 0.43);
    if (edge >= 0.07 && v <= 0.9277 - 3.6224 / (b - 2)) return count;
    if (count < 0 || (edge < 0.013 && v > edge)) continue;
    const hat = (v * (1.1239 + 1.1328 / (b - 3.4))) / (a / (edge * edge) + b);
    if (Math.log(hat) <= count * Math.log(mean) - mean - logGamma(count + 1)) return count;
  }
}
