import { describe, expect, it } from 'vitest';
import { DETERMINISTIC_METHODS } from '../methods/deterministic';
import { runMethod } from '../methods/run';
import { sum } from '../numerics/statistics';
import { dataOf } from '../project/data';
import { assumptionsOf, optionsOf } from '../project/project';
import { motor } from './motor';

const { segments } = motor.project();

function run(segment, measure, id) {
  const assumptions = assumptionsOf(segment, measure);
  const input = { data: dataOf(segment), measure, choices: assumptions.choices };
  return runMethod(DETERMINISTIC_METHODS[id], input, optionsOf(assumptions, id));
}

describe('the motor sample', () => {
  it('is the same each time', () => {
    expect(motor.project().segments).toEqual(segments);
  });

  it('has full squares that agree with each other', () => {
    for (const { triangles } of segments) {
      const [paid, incurred, count, closed] = triangles.map(({ rows }) => rows.flat());
      expect(paid).toHaveLength(100);
      paid.forEach((amount, cell) => {
        expect(closed[cell]).toBeLessThanOrEqual(count[cell]);
        expect(Math.sign(incurred[cell] - amount)).toBe(Math.sign(count[cell] - closed[cell]));
        if (cell % 10 > 0)
          expect([paid, count, closed].every((rows) => rows[cell] >= rows[cell - 1])).toBe(true);
      });
    }
  });

  it.each(Object.keys(DETERMINISTIC_METHODS))('has what %s needs', (id) => {
    for (const segment of segments)
      for (const measure of ['paid', 'incurred']) {
        expect(run(segment, measure, id).total.reserve).toBeGreaterThan(0);
      }
  });

  it.each(['paid', 'incurred'])(
    'has a change in handling that misleads Chain-Ladder on %s, far more than Berquist-Sherman',
    (measure) => {
      const fleet = segments.at(-1);
      const outcome = sum(fleet.triangles[0].rows.map((row, origin) => row[9] - row[9 - origin]));
      const { total, chainLadder } = run(fleet, measure, 'berquist-sherman');
      expect(sum(chainLadder) / outcome).toBeGreaterThan(1.2);
      expect(Math.abs(total.reserve - outcome)).toBeLessThan((sum(chainLadder) - outcome) / 4);
    },
  );
});
