import fc from 'fast-check';
import { expect, test } from 'vitest';
import { isInputError } from '../input-error';
import { pack } from '../records/stored';
import { basisOf } from './basis';
import { studyCrude } from './crude';
import { compareSmoothings, tune } from './graduation';
import { increasingRiskOf } from './increasing-risk';
import { observeStudy } from './observation';
import { experienceOf } from './schema';
import { spellsByAge } from './testing/studies';

const spell = fc
  .tuple(
    fc.integer({ min: 80, max: 96 }),
    fc.integer({ min: 0, max: 6 }),
    fc.constantFrom('entry', 'lapse', ''),
  )
  .map(([start, length, cause]) => [start / 2, (start + length) / 2, cause]);

const smoothing = fc.record({
  method: fc.constantFrom('whittaker-henderson', 'moving-average'),
  order: fc.integer({ min: 1, max: 4 }),
  strength: fc.constantFrom(0, 0.01, 1e6),
  gaps: fc.constantFrom('interpolate', 'close'),
  halfWidth: fc.integer({ min: 0, max: 2 }),
  ends: fc.constantFrom('none', 'shrink', 'crude'),
});

test('a handful of members gives finite figures or says what is wrong, whatever the settings', () => {
  let answers = 0;
  const check = (work) => {
    try {
      const flaws = [];
      JSON.stringify(work(), (key, value) => {
        if (typeof value !== 'object' && /NaN|Infinity/.test(String(value))) flaws.push(key);
        return value;
      });
      expect(flaws).toEqual([]);
      answers++;
    } catch (error) {
      if (!isInputError(error)) throw error;
    }
  };
  const property = fc.property(
    fc.array(spell, { minLength: 1, maxLength: 8 }),
    smoothing,
    (rows, settings) => {
      const experience = experienceOf({
        study: { members: pack(spellsByAge(rows)) },
        entry: { label: 'Entry', smoothing: settings },
        provision: { portfolio: 'points', points: [{ age: 41, count: 1, cost: 100, premium: 0 }] },
      });
      for (const work of [studyCrude, tune, compareSmoothings])
        check(() => work(basisOf(experience, 'entry', observeStudy(experience.study).observation)));
      check(() => increasingRiskOf(experience));
    },
  );
  fc.assert(property, { seed: 3, numRuns: 60 });
  expect(answers).toBeGreaterThan(120);
});
