import { describe, expect, it } from 'vitest';
import { rowsOf, segmentOf } from '../testing/triangles';
import { withFormulas } from './formula';
import { checkSymbols } from './symbol';

const data = segmentOf('100 50 / 110', { basis: 'incremental' });
data.triangles.push(
  { measure: 'case', kind: 'amount', basis: 'cumulative', rows: rowsOf('60 _ / 90') },
  { measure: 'count', kind: 'count', basis: 'cumulative', rows: rowsOf('4 5 / 0') },
);
data.series.push({ name: 'prime acquise', values: [200, 400] });

const rows = (...formulas) =>
  withFormulas(
    data,
    formulas.map((formula, index) => ({ measure: `f${index}`, kind: 'amount', formula })),
  ).triangles.at(-1).rows;

describe('a formula', () => {
  it('works on cumulative amounts, and is unknown where an operand is', () => {
    expect(rows('paid + case')).toEqual(rowsOf('160 _ / 200 _'));
  });

  it('is unknown where it divides by zero', () =>
    expect(rows('paid / count')).toEqual(rowsOf('25 30 / _ _')));

  it.each(['min(paid / count, 99)', 'min(99, paid / count)', '1 / (paid / count)', '(paid / count) ^ 0'])(
    'does not turn a division by zero into a figure in %s',
    (formula) => expect(rows(formula)[1][0]).toBeNull(),
  );

  it('puts nothing in the future from figures by origin alone', () =>
    expect(rows('prime_acquise / 2')).toEqual(rowsOf('100 100 / 200 _')));

  it('refuses a symbol that stands for two things', () => {
    const names = ['paid', 'taux a', 'taux à'];
    expect(() => checkSymbols('paid * taux_a', names)).toThrow(/taux_a could be taux a or taux à/);
    expect(() => checkSymbols('paid * 2', names)).not.toThrow();
  });

  it('leaves no rounding error where amounts cancel', () =>
    expect(rows('count / 40 + count / 20 - count * 0.075')).toEqual(rowsOf('0 0 / 0 _')));

  it('can use series, functions and earlier formulas', () => {
    expect(rows('max(paid, 120) × 2', 'f0 / prime_acquise')).toEqual(rowsOf('1.2 1.5 / 0.6 _'));
  });

  it.each([
    'paid = 9',
    'paid[1]',
    'sqrt(paid)',
    'paid.x',
    '"a"',
    'paid; case',
    'paid > 1',
    'paid case',
    'abs(paid, 1)',
    'piad',
    'paid +',
    '2',
    '',
  ])('refuses %j and says what may be used', (formula) =>
    expect(() => rows(formula)).toThrow(/Use prime_acquise, paid, case and count with/),
  );
});
