import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { sum } from '../numerics/statistics';
import { expectClose } from '../testing/close';
import { describeReference, referenceJson } from '../testing/reference';
import { estimate, flagOf, survivalCurve } from './crude';
import { SYNTHETIC_WINDOW, syntheticMembers, TRUE_RATES } from './synthetic';
import { DEFAULTS, observed, spellsByAge } from './testing/studies';

const tallyOf = (rows) => observed(spellsByAge(rows)).tallies.entry;
const ratesOf = (rows, estimation = {}) =>
  estimate(tallyOf(rows).bands, { ...DEFAULTS.estimation, ...estimation });
const NELSON_AALEN = { estimator: 'nelson-aalen' };

describeReference('the six-member example', () => {
  test('gives the worked rates, variances and exposure', () => {
    const toy = referenceJson('worked-examples/experience-tables.json').extra.survivalToy;
    const rows = toy.entryExitEvent.map(([start, end, event]) => [start, end, event ? 'entry' : '']);
    const [first] = ratesOf(rows);
    expectClose(
      [first.exposure, first.rate, first.variance],
      [toy.exposure, toy.qKaplanMeier, toy.greenwoodVariance],
    );
    const [second] = ratesOf(rows, NELSON_AALEN);
    expectClose(
      [second.hazard, second.variance, second.rate],
      [toy.cumulativeHazard, toy.hazardVariance, toy.qNelsonAalen],
    );
    expectClose(
      tallyOf(rows).steps.map(({ hazard }) => hazard),
      toy.events.map((events, at) => events / toy.atRisk[at]),
    );

    // 3.15 years, and the three events exposed for 0.75, 0.25 and 0.25 more.
    expectClose(first.headcount, 4.4);
    // 0.75 ± 1.96 × 0.216506, and 0.916667 ± 1.96 × 0.416667 as hazards.
    expectClose([first.low, first.high], [0.325655, 1], { absolute: 1e-6 });
    expectClose([second.low, second.high], [1 - Math.exp(-0.100015), 1 - Math.exp(-1.733318)], {
      absolute: 1e-6,
    });
    expectClose(ratesOf(rows, { ...NELSON_AALEN, hazardVariance: 'poisson' })[0].variance, 1 / 16 + 2 / 9);
  });
});

describe('crude rates', () => {
  test('are binomial without censoring or late entry', () => {
    const rows = [40.1, 40.5, 40.5, 41, 41, 41, 41, 41].map((end, at) => [40, end, at < 3 ? 'entry' : '']);
    const [{ rate, variance, headcount }] = ratesOf(rows);
    expectClose([rate, variance, headcount], [3 / 8, ((3 / 8) * (5 / 8)) / 8, 8]);
  });

  test('count an event on a birthday in the year that it ends, before a censoring and without a joiner of that age', () => {
    const rates = ratesOf([
      [40, 41, 'entry'],
      [40, 41, 'lapse'],
      [41, 42],
    ]);
    expect(rates.map(({ age, rate }) => [age, rate])).toEqual([
      [40, 0.5],
      [41, 0],
    ]);
  });

  test('take events that are minutes apart in their order', () => {
    const rows = [
      [40, 40.50003, 'entry'],
      [40.50002, 41],
      [40, 40.50001, 'entry'],
      [40, 40.50002],
      [40, 41],
    ];
    // One of four goes first. Then one leaves and one joins, so the next is one of three.
    expectClose(ratesOf(rows)[0].rate, 1 - (3 / 4) * (2 / 3));
    expectClose(ratesOf(rows.toReversed())[0].rate, 1 - (3 / 4) * (2 / 3));
  });

  test('tell no exposure from no event, and give no interval where all have left', () => {
    const rows = [
      [30, 31],
      [32, 32.5, 'entry'],
    ];
    const rates = ratesOf(rows);
    expect(rates.map(({ rate, variance }) => [rate, variance])).toEqual([
      [0, 0],
      [null, null],
      [1, null],
    ]);
    expect(rates.map(flagOf)).toEqual([
      'No event: the interval has no width',
      'No exposure',
      'All at risk left: no interval',
    ]);
    expect(ratesOf(rows, NELSON_AALEN)[2]).toMatchObject({ hazard: 1, variance: 1, low: 0 });
    const { bands, steps } = tallyOf(rows);
    expect(survivalCurve(bands, steps).warnings[0]).toContain('No one is observed at age 31');
  });
});

describe('on any spells', () => {
  // In eighths of a year, which are exact and make ties and birthdays common.
  const spell = fc
    .tuple(
      fc.integer({ min: 320, max: 350 }),
      fc.integer({ min: 2, max: 24 }),
      fc.constantFrom('entry', 'lapse', ''),
    )
    .map(([start, length, cause]) => [start / 8, (start + length) / 8, cause]);
  const holds = (property) =>
    fc.assert(fc.property(fc.array(spell, { minLength: 1, maxLength: 40, size: 'max' }), property), {
      seed: 9,
      numRuns: 40,
    });

  test('the rates are those of risk sets counted one by one', () =>
    holds((rows) => {
      for (const { age, rate, exposure } of ratesOf(rows)) {
        const events = rows.filter(([, end, cause]) => cause === 'entry' && end > age && end <= age + 1);
        const survival = [...new Set(events.map(([, end]) => end))].reduce((product, time) => {
          const atRisk = rows.filter(([start, end]) => start < time && time <= end).length;
          return product * (1 - events.filter(([, end]) => end === time).length / atRisk);
        }, 1);
        expect(exposure).toBe(
          sum(rows.map(([start, end]) => Math.max(0, Math.min(end, age + 1) - Math.max(start, age)))),
        );
        if (exposure > 0) expectClose(rate, 1 - survival, { absolute: 1e-12 });
      }
    }));

  test('exposure is the total time observed, and cutting every spell in two changes nothing', () =>
    holds((rows) => {
      const rates = ratesOf(rows);
      expectClose(sum(rates.map(({ exposure }) => exposure)), sum(rows.map(([start, end]) => end - start)));
      const halves = rows.flatMap(([start, end, cause]) => [
        [start, start + 0.125],
        [start + 0.125, end, cause],
      ]);
      expect(ratesOf(halves)).toEqual(rates);
    }));

  test('Kaplan-Meier is never below Nelson-Aalen, and its years multiply to the survival curve', () =>
    holds((rows) => {
      const [rates, lower] = [ratesOf(rows), ratesOf(rows, NELSON_AALEN)];
      rates.forEach(({ rate }, at) => expect(rate ?? 0).toBeGreaterThanOrEqual(lower[at].rate ?? 0));
      const { bands, steps } = tallyOf(rows);
      const later = rates.slice(rates.length >> 1);
      const product = later.reduce((total, { rate }) => total * (1 - (rate ?? 0)), 1);
      expectClose(survivalCurve(bands, steps, later[0].age).kaplanMeier.at(-1), product, { absolute: 1e-12 });
    }));
});

test('the synthetic scheme has the size it was designed for, and intervals that cover its true rates', () => {
  const { counts, tallies } = observed(syntheticMembers(), SYNTHETIC_WINDOW);
  const exposure = sum(tallies.entry.bands.map((band) => band.exposure));
  expectClose(
    [counts.records - counts.unobservable, exposure, counts.entry, counts.lapse],
    [19_000, 49_000, 2700, 10_000],
    { relative: 0.06 },
  );
  expect(counts.rejected).toBe(0);
  for (const key of ['entry', 'lapse']) {
    const { bands, steps } = tallies[key];
    const rates = estimate(bands, DEFAULTS.estimation).filter(({ age }) => age >= 30 && age <= 65);
    const covered = rates.filter(
      ({ age, low, high }) => low <= TRUE_RATES[key](age) && TRUE_RATES[key](age) <= high,
    );
    expect(covered.length / 36).toBeGreaterThanOrEqual(0.8);
    // Its steps are grouped by month, which must leave the curve exact at whole ages.
    const curve = survivalCurve(bands, steps, 30);
    const product = rates.reduce((total, { rate }) => total * (1 - rate), 1);
    expectClose(curve.kaplanMeier[curve.ages.findLastIndex((age) => age <= 66)], product);
  }
});
