import { InputError } from '../input-error';
import { sum } from '../numerics/statistics';
import { checkYears, filledRows, given, rowError, yearWarning } from './line';
import { LIQUIDITY_SPREAD, parameterOf, type Parameter } from './rules';
import type { Inputs } from './schema';

export interface Liquidity {
  years: { year: number; book: number; market: number; loss: number; opening: number; closing: number }[];
  amount: number;
  parameters: Parameter[];
  warnings: string[];
}

/** The liquidity risk provision (PRE): a part of the unrealised loss is added each year, up to the whole of it. */
export function liquidityOf(inputs: Inputs<'liquidity'>, valuationYear?: number): Liquidity {
  const table = 'the assets';
  const spread = parameterOf(
    'Years to provide for an unrealised loss',
    'liquidity',
    LIQUIDITY_SPREAD,
    inputs.spread,
    'number',
  );
  const rows = filledRows(inputs.years, table, { year: 'year', book: 'book value', market: 'market value' });
  if (rows.length === 0)
    throw new InputError('Type the book and market value of the assets that are not amortised.');
  checkYears(rows, table);
  let closing = inputs.opening ?? 0;
  const years = rows.map(({ year, book, market, row }) => {
    if (book < 0 || market < 0) throw rowError(row, table, 'a value is negative.');
    const opening = closing;
    const loss = Math.max(0, book - market);
    closing = Math.min(loss, opening + loss / spread.value);
    return { year, book, market, loss, opening, closing };
  });
  return {
    years,
    amount: closing,
    parameters: [spread],
    warnings: yearWarning('the liquidity risk provision', years.at(-1)!.year, valuationYear),
  };
}

export interface Capitalisation {
  opening: number;
  /** On the year's sales of bonds, before tax. */
  gains: number;
  tax: number;
  /** The loss beyond the balance, which goes to profit and loss. */
  expensed: number;
  amount: number;
  parameters: Parameter[];
}

/** The capitalisation reserve. It is part of own funds, not of the technical provisions. */
export function capitalisationOf(inputs: Inputs<'capitalisation'>): Capitalisation {
  const opening = given(inputs.opening, 'Type the opening balance, as 0 if there is none.');
  const rate = parameterOf(
    'Tax on gains taken to the capitalisation reserve',
    'capitalisation',
    0,
    inputs.tax,
  );
  const sales = filledRows(inputs.sales, 'the bond sales', { price: 'price', value: 'amortised value' });
  const gains = sum(sales.map(({ price, value }) => price - value));
  const tax = gains * rate.value;
  const balance = opening + gains - tax;
  return {
    opening,
    gains,
    tax,
    expensed: Math.max(0, -balance),
    amount: Math.max(0, balance),
    parameters: [rate],
  };
}
