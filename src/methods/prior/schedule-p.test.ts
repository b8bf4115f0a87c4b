import { beforeAll, expect, it } from 'vitest';
import { isInputError } from '../../input-error';
import { describeReference, scheduleP } from '../../testing/reference';
import { inputOf } from '../../testing/triangles';
import { runMethod } from '../run';
import { DETERMINISTIC_METHODS } from '../deterministic';

describeReference('the 779 Schedule P segments with their premiums and incurred', () => {
  let inputs;
  beforeAll(() => {
    const [paid, incurred, premium] = ['paid', 'incurred', 'premium_net'].map((measure) =>
      scheduleP(measure),
    );
    inputs = [...paid].flatMap(([key, data]) => {
      const series = [{ name: 'premium', values: premium.get(key).triangles[0].rows.map((row) => row[0]) }];
      const input = inputOf({
        ...data,
        triangles: [...data.triangles, ...incurred.get(key).triangles],
        series,
      });
      return [input, { ...input, measure: 'incurred' }];
    });
  }, 60_000);

  // The database has no counts, so the two methods that need them are left to the registry's test.
  it.each(
    Object.entries(DETERMINISTIC_METHODS).filter(
      ([id]) => !['average-cost', 'berquist-sherman'].includes(id),
    ),
  )(
    '%s gives finite figures on most, and a reason on the rest',
    (id, method) => {
      // De Vylder is slow and reads one triangle, so on paid the registry's test has already fitted it.
      const tried = inputs.filter(({ measure }) => id !== 'de-vylder' || measure === 'incurred');
      const ran = tried.filter((input) => {
        try {
          const { origins, warnings, assumptions } = runMethod(
            method,
            input,
            'lossRatio' in method.options.entries ? { lossRatio: 0.7 } : {},
          );
          return (
            (origins.every(({ ultimate }) => Number.isFinite(ultimate)) &&
              !/NaN|∞/.test([warnings, assumptions].join())) ||
            expect.fail(warnings.join())
          );
        } catch (error) {
          if (!isInputError(error) || /NaN|undefined|overflows/.test(error.message)) throw error;
          return false;
        }
      });
      expect(ran.length).toBeGreaterThan(tried.length / 2);
    },
    60_000,
  );
});
