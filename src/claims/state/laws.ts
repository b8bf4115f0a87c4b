import { uniform, uniformIndex, type Stream } from '../../numerics/random';
import { gamma, normal } from '../../numerics/samplers';
import { mean as meanOf, quantileSorted } from '../../numerics/statistics';
import { betaGrowth, fitBeta } from './beta';
import type { Moments } from './chain';
import type { LawKind, StateOptions } from './options';

export const LAW_NAMES: Record<LawKind, string> = {
  moments: 'Log-normal, by moments',
  lognormal: 'Log-normal, by likelihood',
  mixture: 'Log-normal with exponential tail',
  'log-beta': 'Log-beta',
  empirical: 'Empirical',
};

/** The range of a log-beta reaches this share beyond the data on each side. */
const PADDING = 0.01;

/** The law of the shifted payment z, which is positive. */
export type Shape =
  | { kind: 'constant'; value: number }
  | { kind: 'moments' | 'lognormal'; m: number; s: number }
  | { kind: 'mixture'; m: number; s: number; cut: number; tail: number; excess: number }
  | { kind: 'log-beta'; alpha: number; beta: number; low: number; high: number }
  | { kind: 'empirical'; values: Float64Array };

/** A payment is `scale × z − shift`, and the moments are the payment's. The scale is 1 but in parameter draws. */
export interface Law extends Moments {
  shape: Shape;
  shift: number;
  scale: number;
}

export interface FittedLaw extends Law {
  /** The shifted payments that it was fitted to. */
  sample: Float64Array;
}

export type LawOptions = Pick<StateOptions, 'paymentLaw' | 'shift' | 'tailLevel'>;

export function fitLaw(payments: readonly number[], options: LawOptions): FittedLaw {
  const shift = options.shift * payments.reduce((largest, payment) => Math.max(largest, -payment), 0);
  const sample = new Float64Array(payments).map((payment) => payment + shift);
  return { ...lawOf(fitShape(sample, options), shift), sample };
}

export function lawOf(shape: Shape, shift: number, scale = 1): Law {
  const first = scale * momentOf(shape, 1);
  const second = scale * scale * momentOf(shape, 2);
  return { shape, shift, scale, mean: first - shift, second: second - 2 * shift * first + shift * shift };
}

/** With divisor n. */
export function spreadOf(values: Float64Array): { mean: number; sd: number } {
  const mean = meanOf(values);
  let squares = 0;
  for (let index = 0; index < values.length; index++)
    squares += (values[index] - mean) * (values[index] - mean);
  return { mean, sd: Math.sqrt(squares / values.length) };
}

function logSpreadOf(values: Float64Array): { m: number; s: number } {
  const { mean, sd } = spreadOf(values.map(Math.log));
  return { m: mean, s: sd };
}

export function fitShape(sample: Float64Array, { paymentLaw: kind, tailLevel }: LawOptions): Shape {
  // Equal but for rounding, as differences of cumulative amounts are.
  if (sample.every((value) => Math.abs(value - sample[0]) <= 1e-9 * sample[0]))
    return { kind: 'constant', value: sample[0] ?? 0 };
  switch (kind) {
    case 'empirical':
      return { kind, values: sample };
    case 'lognormal':
      return { kind, ...logSpreadOf(sample) };
    case 'moments': {
      const { mean, sd } = spreadOf(sample);
      const variance = Math.log1p((sd / mean) ** 2);
      return { kind, m: Math.log(mean) - variance / 2, s: Math.sqrt(variance) };
    }
    case 'mixture': {
      const cut = quantileSorted(sample.toSorted(), tailLevel);
      const above = sample.filter((value) => value > cut);
      const excess = above.length > 0 ? meanOf(above) - cut : 0;
      const body = logSpreadOf(sample.filter((value) => value <= cut));
      return { kind, ...body, cut, tail: above.length / sample.length, excess };
    }
    case 'log-beta': {
      const logs = sample.map(Math.log);
      const least = logs.reduce((a, b) => Math.min(a, b));
      const most = logs.reduce((a, b) => Math.max(a, b));
      const low = least - PADDING * (most - least);
      const high = most + PADDING * (most - least);
      return { kind, ...fitBeta(logs.map((log) => (log - low) / (high - low))), low, high };
    }
  }
}

function momentOf(shape: Shape, order: 1 | 2): number {
  const logNormal = ({ m, s }: { m: number; s: number }) => Math.exp(order * m + (order * s) ** 2 / 2);
  switch (shape.kind) {
    case 'constant':
      return shape.value ** order;
    case 'moments':
    case 'lognormal':
      return logNormal(shape);
    case 'mixture': {
      const { cut, tail, excess } = shape;
      return (
        (1 - tail) * logNormal(shape) +
        tail * (order === 1 ? cut + excess : (cut + excess) ** 2 + excess ** 2)
      );
    }
    case 'log-beta':
      return (
        Math.exp(order * shape.low) * betaGrowth(shape.alpha, shape.beta, order * (shape.high - shape.low))
      );
    case 'empirical':
      return meanOf(order === 1 ? shape.values : shape.values.map((value) => value * value));
  }
}

/** The sum of so many independent payments. */
export function drawTotal(stream: Stream, { shape, shift, scale }: Law, count: number): number {
  return scale * drawShifted(stream, shape, count) - count * shift;
}

function drawShifted(stream: Stream, shape: Shape, count: number): number {
  let total = 0;
  switch (shape.kind) {
    case 'constant':
      return count * shape.value;
    case 'moments':
    case 'lognormal':
      return drawLogNormals(stream, shape.m, shape.s, count);
    case 'mixture': {
      let inTail = 0;
      for (let draw = 0; draw < count; draw++) inTail += Number(uniform(stream) < shape.tail);
      const tail = inTail * shape.cut + shape.excess * gamma(stream, inTail);
      return tail + drawLogNormals(stream, shape.m, shape.s, count - inTail);
    }
    case 'log-beta':
      for (let draw = 0; draw < count; draw++) {
        const part = gamma(stream, shape.alpha);
        total += Math.exp(shape.low + ((shape.high - shape.low) * part) / (part + gamma(stream, shape.beta)));
      }
      return total;
    case 'empirical':
      for (let draw = 0; draw < count; draw++)
        total += shape.values[uniformIndex(stream, shape.values.length)];
      return total;
  }
}

function drawLogNormals(stream: Stream, m: number, s: number, count: number): number {
  let total = 0;
  for (let draw = 0; draw < count; draw++) total += Math.exp(m + s * normal(stream));
  return total;
}
