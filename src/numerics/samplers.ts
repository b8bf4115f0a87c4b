import { logGamma } from './distributions';
import { nextInt32, uniform, type Stream } from './random';

// Marsaglia and Tsang's ziggurat: 128 strips of equal area under exp(−x²/2), the lowest with the tail.
const STRIPS = 128;
const TAIL_START = 3.442619855899;
const STRIP_AREA = 9.91256303526217e-3;
const bell = (x: number) => Math.exp(-0.5 * x * x);
const widths = new Float64Array(STRIPS + 1);
widths[0] = STRIP_AREA / bell(TAIL_START);
widths[1] = TAIL_START;
for (let strip = 2; strip < STRIPS; strip++) {
  widths[strip] = Math.sqrt(-2 * Math.log(STRIP_AREA / widths[strip - 1] + bell(widths[strip - 1])));
}
const heights = widths.map(bell);

export function normal(stream: Stream): number {
  for (;;) {
    // The low 7 bits pick the strip and the other 25 the position, so the two are independent.
    const bits = nextInt32(stream);
    const strip = bits & (STRIPS - 1);
    const x = ((bits >> 7) + 0.5) * 2 ** -24 * widths[strip];
    if (Math.abs(x) < widths[strip + 1]) return x;
    if (strip === 0) return Math.sign(x) * normalTail(stream);
    if (heights[strip] + uniform(stream) * (heights[strip + 1] - heights[strip]) < bell(x)) return x;
  }
}

function normalTail(stream: Stream): number {
  for (;;) {
    const excess = -Math.log(uniform(stream)) / TAIL_START;
    if (-2 * Math.log(uniform(stream)) > excess * excess) return TAIL_START + excess;
  }
}

/** Gamma with scale 1, by Marsaglia and Tsang's squeeze. Shape 0 gives 0. */
export function gamma(stream: Stream, shape: number): number {
  if (shape >= 1) return gammaFromOne(stream, shape);
  if (!(shape > 0)) return 0;
  return gammaFromOne(stream, shape + 1) * Math.exp(Math.log(uniform(stream)) / shape);
}

function gammaFromOne(stream: Stream, shape: number): number {
  const d = shape - 1 / 3;
  const c = 1 / Math.sqrt(9 * d);
  for (;;) {
    const x = normal(stream);
    const root = 1 + c * x;
    if (root <= 0) continue;
    const v = root * root * root;
    const u = uniform(stream);
    const square = x * x;
    if (u < 1 - 0.0331 * square * square || Math.log(u) < 0.5 * square + d * (1 - v + Math.log(v)))
      return d * v;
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
