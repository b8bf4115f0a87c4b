import { expect, test } from 'vitest';
import { selectionTable } from '../exhibits/selection';
import type { Context } from '../exhibits/exhibit';
import { restoreProject } from '../project/file';
import { addSegments, emptyProject } from '../project/project';
import { monthOf } from '../triangle/calendar';
import { regularFrame } from '../triangle/frame';
import { claimsDigests, placeClaims, ruleFromClaims } from './large-claims';
import { selectedFigures } from './selected';
import { NO_SELECTION, select } from './selection';
import { positionOf } from './sources';

const frame = regularFrame(monthOf(2019, 1), 2, 6);
const paidOf = (rows: number[][]) => [
  { measure: 'paid', kind: 'amount' as const, basis: 'cumulative' as const, rows },
];
const project = addSegments(emptyProject('Test'), [
  { name: 'Motor', frame, series: [], triangles: paidOf([[100, 200], [150]]) },
]);
const [segment] = project.segments;
const selected = selectedFigures(positionOf(segment));
const claims = {
  valuation: 2019,
  accident: [monthOf(2018, 12), monthOf(2019, 1), monthOf(2019, 6), monthOf(2019, 7)],
  isOpen: Uint8Array.of(1, 1, 0, 1),
  paid: Float64Array.of(1, 10, 20, 30),
  reserve: Float64Array.of(5, 40, 0, 70),
  assumptions: [],
  warnings: [],
};

test('claims fall into origins by accident date, and those outside are named', () => {
  const { origins, warnings } = placeClaims(claims, selected);
  expect(origins).toEqual([
    { open: 1, paid: 30, reserve: 40 },
    { open: 1, paid: 30, reserve: 70 },
  ]);
  expect(warnings).toEqual(['1 open claim with accidents outside these origins is left out.']);
});

test('another date is refused, and another unit is pointed out', () => {
  expect(() => placeClaims({ ...claims, valuation: 2018 }, selected)).toThrow(
    'valued at 2018-12-31 and this segment at 2019-12-31',
  );
  expect(() => placeClaims(claims, { ...selected, kind: 'count' })).toThrow('Count it from a paid triangle');
  const scaled = (factor: number) =>
    placeClaims({ ...claims, paid: claims.paid.map((paid) => factor * paid) }, selected).warnings[0];
  expect(scaled(1000)).toContain('may be in another unit');
  expect(scaled(0.001)).toContain('in the same unit');
});

test('a reserve taken from the claims says what it covers, and when it is out of date', () => {
  const rule = ruleFromClaims(frame, 0, 200, {
    model: 'state',
    reserve: 40,
    loading: 0.25,
    digest: claimsDigests({}).state,
  });
  const chosen = { ...segment, selection: select(NO_SELECTION, ['2019-H1'], { rule }) };
  const [saved] = restoreProject(JSON.parse(JSON.stringify({ ...project, segments: [chosen] }))).segments;
  const fresh = selectedFigures(positionOf(saved, { largeClaims: { learning: { trees: 20 } } }));
  expect(fresh.origins[0].reserve).toBe(50);
  expect(fresh.warnings).toEqual([
    expect.stringContaining('reported open large claims only, plus 25% for other claims'),
  ]);

  const changed = selectedFigures(positionOf(saved, { largeClaims: { scope: { threshold: 1 } } }));
  expect(changed.warnings[0]).toContain('2019-H1 is out of date');
  expect(selectionTable(changed, {} as Context).rows[0]).toContain(
    'Claim by claim, reported open claims plus 25% (out of date)',
  );
  const repaid = selectedFigures(positionOf({ ...saved, triangles: paidOf([[100, 210], [150]]) }));
  expect(repaid.origins[0].isOutdated).toBe(true);
});
