import { DEFAULT_CHOICES } from '../../development/choices';
import { flatCurve } from '../curve';
import { reservesOf } from '../job';
import { provisionsOf } from '../provisions';

/** A segment's provisions, on a flat `rate` of nothing unless a curve or another rate is given. */
export function linesOf(data, inputs = {}, settings = {}) {
  const {
    rate = 0,
    choices = {},
    options = {},
    selection = { origins: [] },
    entered = 1,
    increasingRisk,
    ...company
  } = settings;
  const assumptions = [{ measure: 'paid', choices: { ...DEFAULT_CHOICES, ...choices }, options }];
  const position = { data, assumptions, selection };
  return provisionsOf({
    ...reservesOf(position, inputs),
    position,
    inputs,
    company: { curve: flatCurve(rate), ...company },
    entered,
    increasingRisk,
  });
}

export const curveOf = (rates) => ({ points: rates.map((rate, index) => ({ term: index + 1, rate })) });

/** Another triangle on the same frame. */
export const withTriangle = (data, measure, rows) => ({
  ...data,
  triangles: [...data.triangles, { measure, kind: 'amount', basis: 'cumulative', rows }],
});

/** Rows of inputs from their keys and cells. */
export const table = (keys, ...rows) =>
  rows.map((cells) => Object.fromEntries(keys.split(' ').map((key, column) => [key, cells[column]])));
