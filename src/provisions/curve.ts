import { InputError } from '../input-error';
import { countOf } from '../phrases';
import { filledRows, inPercent, rowError } from './line';
import type { Inputs } from './schema';

/** An annually compounded spot rate, for a term in years. */
export interface CurvePoint {
  term: number;
  rate: number;
}

export type Timing = NonNullable<Inputs<'discounting'>['timing']>;

/** Some currencies do have such rates, so it is only a doubt. */
export const DOUBTFUL_RATE = 0.15;

const LONGEST_TERM = 200;

export const flatCurve = (rate: number): Inputs<'curve'> => ({ points: [{ term: 1, rate }] });

const EDITED = ', edited';

/** Typed rates are dated `today` unless the curve has its date, and no longer pass for those of the file. */
export function retypedCurve(
  { name, date }: Inputs<'curve'>,
  points: Readonly<NonNullable<Inputs<'curve'>['points']>>,
  today?: string,
): Inputs<'curve'> | undefined {
  if (points.length === 0) return undefined;
  return {
    ...(name && { name: name.endsWith(EDITED) ? name : name + EDITED }),
    ...((date ?? today) && { date: date ?? today }),
    points: [...points],
  };
}

/** Why a rate cannot be used, if it cannot. */
export function rateFault(rate: number): string | undefined {
  if (Math.abs(rate) < 1) return undefined;
  return `the rate is ${inPercent(rate)}, which looks like a percentage read as a fraction. Give it as ${rate}% or ${Number((rate / 100).toPrecision(12))}.`;
}

/** Why a term cannot follow the one before, if it cannot. */
export function termFault(term: number, before = 0): string | undefined {
  if (term > LONGEST_TERM) return `the term is ${term}. Give terms in years from the valuation date.`;
  if (term > before) return undefined;
  return before === 0
    ? `the term is ${term}. Terms start above 0.`
    : `term ${term} follows term ${before}. Give each term once, shortest first.`;
}

export function checkedCurve(inputs: Inputs<'curve'> | undefined): {
  points: CurvePoint[];
  warnings: string[];
} {
  const rows = filledRows(inputs?.points, 'the curve', { term: 'term', rate: 'rate' });
  if (rows.length === 0)
    throw new InputError(
      'There is no discount curve. Import one or type a flat rate, on the Summary or Discounting tab.',
    );
  rows.forEach(({ term, rate, row }, index) => {
    const fault = termFault(term, rows[index - 1]?.term) ?? rateFault(rate);
    if (fault) throw rowError(row, 'the curve', fault);
  });
  const high = rows.find(({ rate }) => Math.abs(rate) > DOUBTFUL_RATE);
  return {
    points: rows.map(({ term, rate }) => ({ term, rate })),
    warnings: high
      ? [
          `Row ${high.row} of the curve has a rate of ${inPercent(high.rate)}. If ${inPercent(high.rate / 100)} was meant, the curve is in per cent and was read as fractions.`,
        ]
      : [],
  };
}

export function curveName({ name, date }: Inputs<'curve'>, points: readonly CurvePoint[]): string {
  if (points.length === 1) return `flat ${inPercent(points[0].rate)}`;
  return `${name || 'typed'}, ${countOf(points.length, 'term')}${date ? `, at ${date}` : ''}`;
}

/** Prices flows on a spot curve. ln Z is linear between terms, and the last forward rate holds beyond them. */
export class Discounting {
  private readonly terms: number[];
  private readonly logPrices: number[];

  constructor(
    readonly points: readonly CurvePoint[],
    readonly timing: Timing = 'mid-year',
  ) {
    this.terms = [0, ...points.map(({ term }) => term)];
    this.logPrices = [0, ...points.map(({ term, rate }) => -term * Math.log1p(rate))];
  }

  /** The price of 1 due in so many years. */
  price(years: number): number {
    const { terms, logPrices } = this;
    let next = 1;
    while (next < terms.length - 1 && terms[next] < years) next++;
    const along = (years - terms[next - 1]) / (terms[next] - terms[next - 1]);
    return Math.exp(logPrices[next - 1] + along * (logPrices[next] - logPrices[next - 1]));
  }

  spot(years: number): number {
    return this.price(years) ** (-1 / years) - 1;
  }

  /** The one-year rate for the year that ends then. */
  forward(year: number): number {
    return this.price(year - 1) / this.price(year) - 1;
  }

  /** When the flows of a period within one year are taken to fall. */
  timeOf(fromYears: number, toYears: number): number {
    return this.timing === 'year-end' ? Math.ceil(toYears) : (fromYears + toYears) / 2;
  }

  shifted(by: number): Discounting {
    const points = this.points.map(({ term, rate }) => ({ term, rate: rate + by }));
    return new Discounting(points, this.timing);
  }
}
