import fc from 'fast-check';
import { expect, it } from 'vitest';
import { contextOf } from '../exhibits/context';
import { exhibitCsv } from '../exhibits/export';
import { triangleTable } from '../exhibits/triangle';
import { isInputError } from '../input-error';
import { addSegments, DEFAULT_UNITS, emptyProject } from '../project/project';
import { restoreProject } from '../project/file';
import { addMonths, monthOf } from '../triangle/calendar';
import { agesToDate, frameToDate, regularFrame } from '../triangle/frame';
import { lines, reading, segmentIn } from './testing/reading';

const seeded = (numRuns) => ({ seed: 20261220, numRuns });

const anySegment = fc
  .record({
    grains: fc.constantFrom([12, 12], [12, 6], [12, 3], [12, 1], [6, 6], [6, 3], [3, 3], [3, 1], [1, 1]),
    origins: fc.integer({ min: 2, max: 6 }),
    yearEnd: fc.constantFrom(12, 12, 6, 3),
    early: fc.nat(11),
    isShifted: fc.boolean(),
    fewerAges: fc.nat(2),
    basis: fc.constantFrom('cumulative', 'incremental'),
    cells: fc.array(
      fc.oneof(
        { weight: 8, arbitrary: fc.integer({ min: -9999, max: 9_999_999 }).map((value) => value / 1000) },
        fc.constant(0),
        fc.constant(null),
      ),
      { minLength: 40, maxLength: 40 },
    ),
  })
  .map(
    ({
      grains: [originMonths, developmentMonths],
      origins,
      yearEnd,
      early,
      isShifted,
      fewerAges,
      basis,
      cells,
    }) => {
      const whole = regularFrame(monthOf(2015, yearEnd + 1), origins, originMonths, {
        developmentMonths,
        yearEnd,
      });
      // Only a year end note could tell a short last diagonal from an earlier year end.
      const months = yearEnd === 12 || isShifted ? early % developmentMonths : 0;
      const frame = frameToDate({
        ...whole,
        ages: Math.max(2, whole.ages - fewerAges),
        valuation: addMonths(whole.valuation, -months),
        firstAge: developmentMonths - (isShifted ? months : 0),
      });
      const rows = frame.origins.map((_, origin) =>
        Array.from({ length: agesToDate(frame, origin) }, (__, age) =>
          origin + age === 0 ? 1 : cells[(7 * origin + age) % 40],
        ),
      );
      return {
        name: '+Motor, "fleet"',
        frame: { ...frame, yearEnd: originMonths === 1 ? 12 : yearEnd },
        triangles: [{ measure: 'incurred', kind: 'amount', basis, rows }],
        series: [],
      };
    },
  );

it('reads back any exported triangle exactly, in any locale', async () => {
  const check = async (data, locale) => {
    const [triangle] = data.triangles;
    const context = contextOf(data, 'incurred', {
      units: { ...DEFAULT_UNITS, locale },
      source: 'Ledger 2024',
      scenario: '',
    });
    const comments = [
      { measure: 'incurred', origin: data.frame.origins[0], age: 0, text: 'large claim, 1,500' },
    ];
    expect(await segmentIn(exhibitCsv(triangleTable(triangle, triangle.basis, comments, context)))).toEqual(
      data,
    );
  };
  await fc.assert(
    fc.asyncProperty(anySegment, fc.constantFrom('en-GB', 'fr-FR', 'de-CH'), check),
    seeded(150),
  );
});

it('answers any mangled file with valid segments, a question or a message', async () => {
  const files = [
    'origin,1,2,3 / 2022,100,150,165 / 2023,120,180, / 2024,130,,',
    '100,150,165 / 120,180 / 130',
    ',2023-12-31,2024-12-31 / 2023,1,2 / 2024,,3',
    'line,origin,dev,paid,premium / A,2023,1,1,9 / A,2023,2,2,9 / A,2024,1,3,8 / B,2024,1,4,7',
    'claim,accident date,paid on,paid,reserve / a,2023-05-15,2023-07-10,100,5 / b,2023-07-02,2024-06-30,50,0',
    'year,premium / 2023,1 / 2024,2',
  ];
  const junk = fc.constantFrom(
    '',
    '0',
    '?',
    '-1',
    '12',
    '999',
    '1e9',
    'x',
    'Total',
    '2024Q1',
    '1999',
    '2024-02-29',
    '"',
    ',',
    '\n',
    '\n\n',
    'origin',
    'paid',
    'FY2024',
    '1.5',
  );
  const choices = fc.record(
    {
      layout: fc.constantFrom('wide', 'long'),
      basis: fc.constantFrom('cumulative', 'incremental'),
      valuation: fc.constantFrom('2023', '2024-03-31', '2030', '1990', '2'),
      yearEnd: fc.constantFrom(6, 11),
      grain: fc.constantFrom('month', 'quarter', 'year'),
      developmentGrain: fc.constantFrom('quarter', 'year'),
      ages: fc.constantFrom('month', 'year'),
      blanks: fc.constantFrom('zero', 'unknown'),
      columns: fc.dictionary(
        fc.constantFrom('origin', 'paid', 'line', 'dev', 'claim', '1'),
        fc.constantFrom('origin', 'development', 'segment', 'measure', 'ignore', 'amount', 'series'),
        { maxKeys: 1 },
      ),
    },
    { requiredKeys: [] },
  );
  const check = async (file, edits, all, kept) => {
    const parts = lines(file).split(/([,\n])/);
    for (const [at, text] of edits) parts[at % parts.length] = text;
    const corrections = Object.fromEntries(Object.entries(all).filter((_, index) => kept.includes(index)));
    const { segments = [] } = await reading(parts.join(''), corrections).catch((error) =>
      isInputError(error) ? {} : Promise.reject(error),
    );
    const whole = segments.filter((segment) => segment.triangles?.length > 0);
    restoreProject(addSegments(emptyProject('Test'), whole));
    expect(segments.map(({ error }) => error).join()).not.toMatch(/NaN|undefined|Infinity/);
  };
  await fc.assert(
    fc.asyncProperty(
      fc.constantFrom(...files),
      fc.array(fc.tuple(fc.nat(200), junk), { maxLength: 4 }),
      choices,
      fc.array(fc.nat(8), { maxLength: 3 }),
      check,
    ),
    seeded(400),
  );
});
