import { describe, expect, it } from 'vitest';
import { DEFAULT_CHOICES } from '../development/choices';
import { DEFAULT_LAYERS } from '../inflation/schema';
import { separate } from '../methods/verbeek/separation';
import { indices, sum } from '../numerics/statistics';
import { expectClose } from '../testing/close';
import { column } from '../testing/peers';
import { anyIncrements, forAll } from '../testing/triangles';
import { cumulate } from '../triangle/triangle';
import { Indexation } from './indexation';
import { DEFAULT_JUDGEMENT } from './lines';
import { lineModelOf } from './model';
import { expectedYear } from './next-year';
import { reconcile } from './reconciliation';
import { LEGAL_SCALE, regulatoryOf } from './regulatory';
import { projectionOf, reservesOf } from './reserves';
import { crossCheck, reviewLatestYear, separateAllocated } from './reviews';
import { SeparatedPsnem } from './separation';
import { expected, inputs, SMALL_DATA, SMALL_LAYERS, smallLine, syntheticLine } from './testing/lines';
import { diagonalSums, viewsOf } from './views';

const expectMatch = (actual, reference) => expectClose(actual, reference, { absolute: 1e-5, relative: 0 });
const psnemOf = (changes) => column(reservesOf(smallLine(changes)).openings, 'psnem');
const allocatedWith = (choices) => ({
  choices: { ...DEFAULT_JUDGEMENT.choices, allocated: { ...DEFAULT_CHOICES, ...choices } },
});

function separated(changes) {
  const model = lineModelOf(smallLine(changes));
  const separation = new SeparatedPsnem(model, false);
  const year = expectedYear(model.allocation, model.allocated.development);
  separation.project(year, new Indexation(model, SMALL_LAYERS).emergence);
  return { model, separation, year };
}

describe('the small worked example', () => {
  it('allocates the IBNR', () => {
    const model = lineModelOf(smallLine());
    const rows = model.allocation.rows();
    expectMatch(column(reconcile(model.views), 'inTriangle'), expected.K);
    expectMatch(model.ultimates, expected.ultimates);
    expectMatch(rows, expected.allocatedIncremental);
    expectMatch(
      diagonalSums(rows).map((total, year) => total - expected.K[year]),
      expected.ibnrStar,
    );
    expectMatch(column(model.allocated.development.steps, 'factor'), expected.drocFactors);
  });

  it('gives the PSAP and its inflation, with and without the older opening years', () => {
    const { openings, occurrences, total, others, index, emergence, pattern } = reservesOf(smallLine());
    expectMatch([index, emergence, pattern], [expected.index, expected.J, expected.patternAverage]);
    expectMatch(
      occurrences.map(({ paid, psap }) => paid + psap),
      expected.ultimatesIncremental,
    );
    expectMatch(sum(openings.map(({ psap, inflation }) => psap - inflation)), expected.bePsapAllocated);
    expectMatch(total.inflation, expected.psapInflationAdjustment);
    expectMatch(sum(column(openings, 'inflation')), expected.psapInflationAdjustmentScaled);
    expectClose(sum(column(openings, 'psap')) + others.psap, total.psap);
  });

  it('gives the PSNEM by each method', () => {
    expectMatch(psnemOf({ layers: DEFAULT_LAYERS }), expected.psnemPlain);
    expectMatch(psnemOf({ method: 'central' }), expected.psnemCentral);
    expectMatch(psnemOf({}), expected.psnemIncremental);
    expectMatch(psnemOf({ method: 'verbeek' }), expected.verbeekSubTriangle.psnem);
    const { shares, levels } = separated({}).separation.fit;
    expectMatch([shares, levels], [expected.verbeekSubTriangle.r, expected.verbeekSubTriangle.lam]);
  });

  it('separates the allocated triangle as it stands', () => {
    const { detail, origins } = separateAllocated(smallLine());
    expectMatch([detail.shares, detail.levels], [expected.verbeek.r, expected.verbeek.lam]);
    expectMatch(column(origins, 'reserve'), expected.verbeek.psnem);
  });

  it('models the latest opening year on its premium', () => {
    const { lossRatio, beta2 } = expected.lastDroc;
    const review = reviewLatestYear(smallLine());
    expectMatch([review.lossRatio, review.betaSquared], [lossRatio, beta2]);
    expectMatch(review.sd, Math.sqrt(beta2 * 3200));
    expectMatch(
      reviewLatestYear(smallLine({ lossRatioError: true })).sd,
      Math.sqrt(beta2 * 3200 * (1 + 3200 / 14_000)),
    );
    const ultimate = expected.drocFactors
      .slice(1)
      .reduce((amount, factor) => amount * factor, lossRatio * 3200);
    expectClose(
      psnemOf({ latestYear: 'auto', layers: DEFAULT_LAYERS }),
      expected.psnemPlain.with(5, ultimate - expected.allocatedIncremental[5][0]),
      { relative: 1e-7 },
    );
  });
});

describe('the two provisions', () => {
  it('add up to the completed triangle less paid, and to Chain-Ladder’s PSAP without older opening years', () => {
    forAll(anyIncrements(4, 7), (rows) => {
      const latest = diagonalSums(rows);
      const size = rows.length;
      const growing = (end, year) =>
        indices(size - year).map(
          (age) => end * (1 + age / (3 + year)) ** -1 * (1 + (size - year - 1) / (3 + year)),
        );
      const halved = (triangle) => triangle.map((row) => row.map((amount) => amount / 2));
      const pair = (incurred) => ({ first: 2001, incurred, paid: halved(incurred) });
      const claims = { byOccurrence: pair(latest.map(growing)), byDelay: pair(rows.map(cumulate)) };
      const input = { views: viewsOf({ source: '', claims }), judgement: DEFAULT_JUDGEMENT };
      const { openings, total, others } = reservesOf(input);

      const square = lineModelOf(input).allocation.rows().map(cumulate);
      for (let delay = 1; delay < size; delay++) {
        const known = square.slice(0, size - delay);
        const factor = sum(column(known, delay)) / sum(column(known, delay - 1));
        for (const row of square.slice(size - delay)) row.push(row.at(-1) * factor);
      }
      expectClose(total.psap + total.psnem, sum(column(square, size - 1)) - sum(rows.flat()) / 2);
      expectClose(sum(column(openings, 'psap')), total.psap, { absolute: 1e-7 });
      expect(others.psap).toBe(0);
    });
  });

  it('leave the IBNR of an occurrence year with no incurred alone', () => {
    const { byOccurrence } = SMALL_DATA.claims;
    const claims = {
      ...SMALL_DATA.claims,
      byOccurrence: { ...byOccurrence, incurred: byOccurrence.incurred.with(5, [0]) },
    };
    const input = { ...smallLine(), views: viewsOf({ source: '', claims }) };
    expect(lineModelOf(input).allocation.rows()[5]).toEqual([140]);
    expect(reservesOf(input).warnings.join()).toMatch(
      /add up to more than the incurred of occurrence year 2006/,
    );
  });

  it('follow exclusions, typed factors and a tail on the allocated triangle', () => {
    const plain = { layers: DEFAULT_LAYERS };
    const rows = expected.allocatedIncremental.map(cumulate);
    const last = (choices) => psnemOf({ ...plain, ...allocatedWith(choices) });
    expectMatch(last({ selections: [{ age: 4, factor: 1.2 }] })[1], 0.2 * rows[1][4]);
    expectMatch(
      last({ exclusions: [{ origin: '2001', age: 3, reason: '' }] })[2],
      rows[2][3] * ((rows[1][4] / rows[1][3]) * (rows[0][5] / rows[0][4]) - 1),
    );
    const withTail = expected.psnemPlain.map((psnem, row) => 1.1 * psnem + 0.1 * rows[row].at(-1));
    expectMatch(last({ tail: 1.1 }), withTail);
    expectMatch(psnemOf(allocatedWith({ tail: 1.1 }))[0], 0.1 * rows[0][5] * expected.J[0]);
  });
});

describe('the index of a claim yet to appear', () => {
  it('is 1 without inflation, where the two Chain-Ladder methods agree', () => {
    const { emergence, total, methods } = reservesOf(smallLine({ layers: DEFAULT_LAYERS }));
    expect(emergence).toEqual([1, 1, 1, 1, 1]);
    expect([total.inflation, total.psnem - total.plainPsnem]).toEqual([0, 0]);
    expect(methods.central).toBe(methods.incremental);
  });

  it('comes with a warning when scenarios taken as given count inflation twice', () => {
    const warningsOf = (layers) => reservesOf(smallLine({ layers })).warnings.join();
    expect(warningsOf(SMALL_LAYERS)).toMatch(/counted twice/);
    expect(warningsOf({ ...SMALL_LAYERS, mode: 'excess' })).not.toMatch(/counted twice/);
  });

  it('is the price index when claims are paid at once, and grows at a constant rate', () => {
    expectMatch(reservesOf(smallLine({ pattern: [1, 0, 0] })).emergence, expected.index.slice(0, 5));
    const { emergence } = reservesOf(smallLine({ layers: { ...DEFAULT_LAYERS, flat: 0.03 } }));
    expectClose(
      emergence.slice(1),
      emergence.slice(0, -1).map((index) => 1.03 * index),
    );
  });
});

describe('the separation a year from now', () => {
  it('fits all cells as the alternating fit does', () => {
    const { model, separation, year } = separated({ separatesAllCells: true, separationVolume: 'premium' });
    const values = model.allocation.rows().flatMap((row, opening) => {
      const next = (year.next[opening] - model.allocation.latest[opening]) * expected.J[0];
      return indices(6).map((delay) => ([...row, next][delay] ?? NaN) / inputs.premiums[opening]);
    });
    const { shares, levels } = separate(Float64Array.from(values), 6, 7);
    expectClose(
      [separation.fit.shares, [...separation.fit.levels, separation.level]],
      [[...shares], [...levels]],
      { relative: 1e-7 },
    );
    const later = sum([2, 3, 4, 5].map((delay) => (shares[delay] * expected.J[delay - 1]) / expected.J[0]));
    expectClose(separation.byOpening[5], 3200 * (values[31] + levels[6] * later), { relative: 1e-7 });
  });

  it('holds the level flat, or grows it by a trend', () => {
    const { r, lam, psnem } = expected.verbeekSubTriangle;
    const second = (lam[4] * r[4] * expected.J[1]) / expected.J[0];
    const flat = projectionOf(lineModelOf(smallLine()), 'verbeek-flat', SMALL_LAYERS).psnem;
    expectClose(flat[2], psnem[2] - second + lam[4] * r[4], { relative: 1e-7 });
    expectClose(psnemOf({ method: 'verbeek', levelTrend: 0.1 })[2], psnem[2] + 0.1 * second, {
      relative: 1e-7,
    });
  });

  it('warns when ordinary inflation is left out, and names a missing volume', () => {
    const warningsOf = (changes) => reservesOf(smallLine({ method: 'verbeek', ...changes })).warnings.join();
    expect(warningsOf({ layers: DEFAULT_LAYERS })).toMatch(/omits ordinary inflation/);
    expect(warningsOf({})).not.toMatch(/ordinary inflation/);
    expect(() => warningsOf({ separationVolume: 'count' })).toThrow(/claim count for opening years 2001/);
  });
});

describe('the latest opening year', () => {
  it('falls back on Chain-Ladder without premiums, and says so', () => {
    const openings = smallLine().judgement.openings.slice(1);
    expectMatch(psnemOf({ latestYear: 'auto', openings }), expected.psnemIncremental);
    expect(reservesOf(smallLine({ latestYear: 'auto', openings })).warnings.join()).toMatch(
      /first link ratio/,
    );
    expect(() => psnemOf({ latestYear: 'loss-ratio', openings })).toThrow(/premium for opening year 2001/);
  });

  it('warns when the model expects less than there is already', () => {
    const openings = smallLine().judgement.openings.with(5, { year: 2006, premium: 100 });
    expect(reservesOf(smallLine({ latestYear: 'auto', openings })).warnings.join()).toMatch(
      /less than the 121.978/,
    );
  });
});

describe('the regulatory scale', () => {
  it('takes the larger of the two amounts for each opening year, on claims without IBNR', () => {
    const { years, total, warnings } = regulatoryOf(smallLine({ acquisitionCosts: 0.1, recoveries: 50 }));
    // Ages 5 to 0: 1 × 1890, 1.4 × 1760, 2 × 1390, 3.4 × 900, then 90% of the premium.
    expectClose(column(years, 'psnem'), [1890, 2464, 2780, 3060, 2700, 2880]);
    expectClose(total, 15_774 + 50);
    expect(warnings).toEqual([]);
  });

  it('prefers a typed net premium, marks an edited scale and needs every premium', () => {
    const openings = smallLine().judgement.openings.with(0, { year: 2001, premium: 2600, netPremium: 4000 });
    const edited = regulatoryOf(smallLine({ openings }), LEGAL_SCALE.with(0, { claims: 0, premiums: 0.5 }));
    expectClose([edited.years[0].psnem, edited.years[5].psnem], [2600, 1600]);
    expect(edited.assumptions[0]).toMatch(/edited/);
    expect(edited.warnings.join()).toMatch(/none are deducted/);
    expect(() => regulatoryOf(smallLine({ openings: openings.slice(0, 5) }))).toThrow(
      /premium of opening year 2006/,
    );
  });

  it('asks for no premium because of sites that it no longer reaches', () => {
    const input = smallLine();
    const manifested = [{ year: 1990, incurred: 500 }, ...input.views.manifested];
    expect(regulatoryOf({ ...input, views: { ...input.views, manifested } }).years).toHaveLength(6);
  });

  it('stops at age 13, and still covers the years before a later start', () => {
    const input = smallLine();
    const later = { ...input, views: viewsOf({ ...SMALL_DATA, startYear: 2003 }) };
    expect(regulatoryOf(later).total).toBe(regulatoryOf(input).total);
    expect(column(regulatoryOf(syntheticLine('damage', 1)).years, 'age')).toEqual(indices(14).toReversed());
  });
});

describe('the synthetic books', () => {
  it('have a PSAP and a PSNEM that the unsplit view confirms', () => {
    const { psap, psnem, unsplit } = crossCheck(syntheticLine('liability', 1));
    expectClose(sum(unsplit.reserves), sum(psap) + sum(psnem), { relative: 0.15 });
  });

  it('date building damage by its own pattern, recoveries included', () => {
    const line = syntheticLine('damage', 2, { layers: { ...DEFAULT_LAYERS, flat: 0.02 } });
    expect(reservesOf(line).warnings).toEqual([]);
  });

  it('recover 46% of building damage', () => {
    const { paid } = syntheticLine('damage', 1).views.byOccurrence;
    const gross = syntheticLine('liability', 1).views.byOccurrence.paid;
    expect(paid[0].at(-1)).toBeLessThan(Math.max(...paid[0]));
    expectClose(paid[0].at(-1) / gross[0].at(-1), 0.5 * 0.54, { relative: 0.15 });
  });
});
