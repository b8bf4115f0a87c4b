import { describe, expect, it } from 'vitest';
import { DEFAULT_CHOICES } from '../development/choices';
import { selectedFigures } from '../selection/selected';
import { comparableMeasures } from '../selection/sources';
import { expectClose } from '../testing/close';
import { inputWith } from '../testing/segments';
import { inputOf } from '../testing/triangles';
import { chainLadder } from './chain-ladder';
import { runMethod } from './run';

// The one factor is 1.5, so 60 is to come on a latest total of 270.
const ROWS = '100 150 / 120';
const PAID = '40 130 / 50';

function run(triangles, kind = 'amount') {
  const input = inputWith(triangles);
  input.data.triangles[0].kind = kind;
  return runMethod(chainLadder, input);
}

describe('what a reserve is counted from', () => {
  it.each([
    ['reported', 'count'],
    ['incurred claims', 'count'],
    ['incurred per claim', 'ratio'],
  ])('takes no paid amount from %s, a %s', (measure, kind) => {
    expect(run({ [measure]: ROWS, paid: PAID }, kind).total).toEqual({
      latest: 270,
      ultimate: 330,
      reserve: 60,
    });
  });

  it.each([
    ['incurred net', 'paid net'],
    ['net incurred', 'net paid'],
  ])('counts %s from %s', (incurred, paid) => {
    const { total, warnings } = run({ [incurred]: ROWS, paid: '90 200 / 100', [paid]: PAID });
    expect([total.ibnr, total.reserve, warnings]).toEqual([60, 150, []]);
  });

  it('says so when it falls back on paid', () => {
    const { total, warnings } = run({ 'net incurred': ROWS, paid: PAID });
    expect(total.reserve).toBe(150);
    expect(warnings.join()).toMatch(/add a triangle named net paid/);
  });

  it('selects only among the triangles of one basis', () => {
    const { data } = inputWith({
      paid: PAID,
      'net incurred': '90 99 / 80',
      incurred: ROWS,
      'net paid': PAID,
    });
    const position = (measure) => ({ data, assumptions: [], selection: { measure, origins: [] } });
    expect(comparableMeasures(position('paid'))).toEqual(['paid', 'incurred']);
    expect(selectedFigures(position('net paid')).total.incurred).toBe(179);
  });

  it('says that ratios and case reserves give no reserve', () => {
    expect(run({ average: ROWS }, 'ratio').warnings.join()).toMatch(/totals only add them up/);
    expect(run({ case: '100 50 / 120' }).warnings.join()).toMatch(/not a reserve/);
  });

  it('says when a reserve dates from an origin’s last age', () => {
    const trapezoid = (choices) => runMethod(chainLadder, inputOf('100 150 / 100 150 / 120', choices));
    expect(trapezoid(DEFAULT_CHOICES).warnings).toEqual([]);
    const { total, warnings } = trapezoid({ tail: 1.1 });
    expectClose(total.reserve, 15 + 15 + 78);
    expect(warnings.join()).toMatch(/stops before the valuation date for origin 2001, so/);
  });
});
