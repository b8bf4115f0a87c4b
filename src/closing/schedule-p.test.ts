import { expect, test } from 'vitest';
import { DEFAULT_CHOICES } from '../development/choices';
import { waterfallSteps } from '../exhibits/closing-movement';
import { sum } from '../numerics/statistics';
import { describeReference, scheduleP } from '../testing/reference';
import { replay } from './replay';
import { on } from './testing/positions';

describeReference('closings on Schedule P', () => {
  test('every triangle, however dirty, gives a waterfall that adds up', () => {
    const assumptions = [{ measure: 'paid', choices: DEFAULT_CHOICES, options: {} }];
    let explained = 0;
    for (const [name, data] of scheduleP()) {
      const [movement] = replay(
        { data, assumptions, selection: { origins: [] } },
        on('chain-ladder'),
        1,
      ).movements;
      const { opening, closing, closingUltimate } = movement.total;
      const reached = opening + sum(waterfallSteps(movement).map(({ value }) => value));
      expect(Math.abs(reached - closing), name).toBeLessThanOrEqual(1e-9 * (1 + Math.abs(closingUltimate)));
      expect(
        movement.experience[0].origins.some(({ expected }) => Number.isNaN(expected)),
        name,
      ).toBe(false);
      explained++;
    }
    expect(explained).toBe(779);
  });
});
