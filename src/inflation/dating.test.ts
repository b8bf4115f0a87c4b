import { describe, expect, it } from 'vitest';
import { reservesOf } from '../construction/reserves';
import { smallLine } from '../construction/testing/lines';
import { monthOf } from '../triangle/calendar';
import { confirmed, datingWarnings, withDates, withoutPastYears } from './dating';
import { estimateInflation } from './estimate';
import { layerAssumptions } from './notes';
import { DEFAULT_LAYERS } from './schema';
import { caseOf, importedLayers } from './testing/cases';

const at = (year, month = 12) => ({ dated: true, valuation: monthOf(year, month) });
const set = (changes, frame, last = DEFAULT_LAYERS) => withDates(last, { ...last, ...changes }, frame);
const overlay = set({ overlay: [0.03, 0.02, 0.01] }, at(2002));

describe('rates that were set at another valuation date', () => {
  it('say how far they have moved', () => {
    expect(datingWarnings(overlay, at(2002))).toEqual([]);
    expect(datingWarnings(overlay, at(2003))[0]).toMatch(/set at 2002-12-31 .* 1 year later/);
    expect(datingWarnings(overlay, at(2002, 9))[0]).toContain('3 months earlier');
  });

  it('go back on their calendar years after whole years only', () => {
    const shortened = withoutPastYears(overlay, at(2004));
    expect(shortened.overlay).toEqual([0.01]);
    expect(layerAssumptions(shortened, 'nominal')[0]).toContain('1% in the first future year only');
    expect(datingWarnings(shortened, at(2004))).toEqual([]);
    for (const frame of [at(2001), at(2002), at(2003, 6)])
      expect(withoutPastYears(overlay, frame)).toBeUndefined();
  });

  it('are settled part by part, or all at once', () => {
    const both = set(importedLayers([[0.02]]), at(2002), overlay);
    expect(datingWarnings(set({ flat: 0.01 }, at(2003), both), at(2003))).toHaveLength(2);
    expect(datingWarnings(set({ overlay: [0.02] }, at(2003), both), at(2003))).toEqual([
      expect.stringContaining('scenarios were imported'),
    ]);
    expect(datingWarnings(confirmed(both, at(2003)), at(2003))).toEqual([]);
  });

  it('matter only while they are used, on a triangle with dates', () => {
    const start = set({ generator: { ...DEFAULT_LAYERS.generator, start: 0.07 } }, at(2002));
    expect(datingWarnings(start, at(2003))).toEqual([]);
    expect(datingWarnings({ ...start, base: 'fixed' }, at(2003))[0]).toContain('Last year’s rate');
    expect(datingWarnings(set({ overlay: [0.02] }, { ...at(2000), dated: false }), at(2003))).toEqual([]);
  });

  it('are a warning on a triangle’s and a construction line’s figures', () => {
    const input = caseOf({ paid: '100 150 190 / 100 150 / 100' }, overlay);
    expect(estimateInflation(input).warnings.join()).toContain('1 year later');
    expect(reservesOf(smallLine({ layers: overlay })).warnings.join()).toContain('4 years later');
  });
});
