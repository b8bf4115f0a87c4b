export const SHAPES = ['exponential', 'inverse-power', 'shifted-power', 'weibull-type', 'weibull'] as const;
export const FITS = ['direct', 'log-linear'] as const;

export type Shape = (typeof SHAPES)[number];
export type Fit = (typeof FITS)[number];

/**
 * A curve through the factors, t being the age that a factor starts from. It is fitted on coefficients
 * whose first is a logarithm, which keeps a positive and the search well scaled.
 */
export interface CurveShape {
  name: string;
  formula: string;
  /** The factor less 1. */
  excess(coefficients: readonly number[], t: number): number;
  /** The formula's a, b and c. */
  parameters(coefficients: readonly number[]): number[];
  /** The least and most of each coefficient. */
  bounds: [number, number][];
  /** The scales on which the curve, or its two-parameter case, is a line. */
  line: { x(t: number): number; y(excess: number): number };
  /** The coefficients that give that line. */
  fromLine(intercept: number, slope: number): number[];
}

const LEVEL: [number, number] = [-300, 300];
/** Far beyond any real pattern. Without an upper bound, a fit to one large factor would never end. */
const RATE: [number, number] = [0, 50];

const plain = ([level, ...rest]: readonly number[]) => [Math.exp(level), ...rest];
const AGAINST_AGE = { x: (t: number) => -t, y: Math.log };
const AGAINST_LOG_AGE = { x: (t: number) => -Math.log1p(t), y: Math.log };

export const CURVES: Record<Shape, CurveShape> = {
  exponential: {
    name: 'Exponential',
    formula: '1 + a·exp(−b·t)',
    excess: ([level, b], t) => Math.exp(level - b * t),
    parameters: plain,
    bounds: [LEVEL, RATE],
    line: AGAINST_AGE,
    fromLine: (level, b) => [level, b],
  },
  'inverse-power': {
    name: 'Inverse power',
    formula: '1 + a / (1 + t)^b',
    excess: ([level, b], t) => Math.exp(level - b * Math.log1p(t)),
    parameters: plain,
    bounds: [LEVEL, RATE],
    line: AGAINST_LOG_AGE,
    fromLine: (level, b) => [level, b],
  },
  'shifted-power': {
    name: 'Shifted inverse power',
    formula: '1 + a / (c + t)^b',
    // On ln c, and with the level taken at t = 0: a itself moves by orders of magnitude with c.
    excess: ([level, b, shift], t) => Math.exp(level - b * Math.log1p(t / Math.exp(shift))),
    parameters: ([level, b, shift]) => [Math.exp(level + b * shift), b, Math.exp(shift)],
    bounds: [LEVEL, RATE, [Math.log(1e-6), Math.log(1000)]],
    line: AGAINST_LOG_AGE,
    fromLine: (level, b) => [level, b, 0],
  },
  'weibull-type': {
    name: 'Weibull type',
    formula: '1 + a·(1 + t)^b·exp(−c·t)',
    excess: ([level, b, c], t) => Math.exp(level + b * Math.log1p(t) - c * t),
    parameters: plain,
    bounds: [LEVEL, RATE, RATE],
    line: AGAINST_AGE,
    fromLine: (level, c) => [level, 0, c],
  },
  weibull: {
    name: 'Weibull',
    formula: '1 / (1 − exp(−a·(1 + t)^b))',
    excess: ([level, b], t) => 1 / Math.expm1(Math.exp(level + b * Math.log1p(t))),
    parameters: plain,
    bounds: [LEVEL, RATE],
    line: { x: Math.log1p, y: (excess) => Math.log(Math.log1p(1 / excess)) },
    fromLine: (level, b) => [level, b],
  },
};

/** Only a curve with two parameters is a line on some scale. */
export function fitsOf(shape: Shape): readonly Fit[] {
  return CURVES[shape].bounds.length === 2 ? FITS : ['direct'];
}

export function curveName({ shape, fit }: { shape: Shape; fit: Fit }): string {
  return `${CURVES[shape].name}, ${fit}`;
}
