import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { segment } from '../../closing/testing/positions';
import { chainLadder } from '../../methods/chain-ladder';
import { runMethod } from '../../methods/run';
import { expectClose } from '../../testing/close';
import { anyIncrements, forAll, inputOf, segmentOf } from '../../testing/triangles';
import { assembleHere } from '../assemble';
import { AWKWARD, packOf, projectOf, SMALL, tableOf } from '../testing/packs';
import { beside, calculator, sheetsOf } from '../testing/spreadsheet';
import { chainLadderRows } from './chain-ladder';
import { columnName, sheetNamer } from './grid';
import { writeWorkbook } from './workbook';

function sheetOf(input) {
  const cells = chainLadderRows(input, ['', '', '']).flatMap(({ cells }, row) =>
    cells.flatMap((cell, column) =>
      cell ? [[`${columnName(column)}${row + 1}`, { v: cell.value, f: cell.formula }]] : [],
    ),
  );
  return Object.fromEntries(cells);
}

const reserveIn = (sheet) => calculator({ sheet })('sheet', beside(sheet, 'Total', 4));

function expectCachesRight(sheets, name) {
  const valueAt = calculator(sheets);
  const wrong = Object.entries(sheets[name]).filter(([address, { f, v }]) => {
    const value = f ? valueAt(name, address) : v;
    return value !== v && !(Math.abs(value - v) <= 1e-9 * Math.max(1, Math.abs(v)));
  });
  expect(wrong).toEqual([]);
}

describe('Chain-Ladder in formulas', () => {
  const excluded = { exclusions: [{ origin: '2002', age: 0, reason: '' }] };
  it.each([
    ['volume-weighted factors', SMALL, {}, 20 + 120 * 0.925],
    ['an exclusion', SMALL, excluded, 20 + 120 * 0.65],
    ['the latest ratio alone', SMALL, { average: { weighting: 'volume', latest: 1 } }, 20 + 120 * 1.2],
    ['a typed factor', SMALL, { selections: [{ age: 1, factor: 1.2 }] }, 40 + 120 * 1.1],
    ['a typed tail', SMALL, { tail: 2 }, 165 + 240 + 120 * 2.85],
    [
      'a benchmark tail',
      SMALL,
      { tail: 'benchmark', benchmark: { firstAge: 2, factors: [1.25, 1.6] } },
      165 + 240 + 120 * 2.85,
    ],
    ['a simple mean', '100 150 / 200 400 / 100', { average: { weighting: 'simple' } }, 75],
    ['regression', '100 150 / 200 400 / 100', { average: { weighting: 'regression' } }, 90],
    [
      'trimming',
      '100 110 / 100 150 / 100 300 / 100',
      { average: { weighting: 'simple', trimmed: true } },
      50,
    ],
    ['an unknown cell', '100 _ 165 180 / 100 200 220 / 100 _ / 120', {}, 20 + 140 + 168],
    ['payments from zero', '0 50 / 100 150 / 100', {}, 100],
  ])('gives the reserve worked by hand with %s', (_, rows, choices, reserve) => {
    expectClose(reserveIn(sheetOf(inputOf(rows, choices))), reserve);
  });

  it('follows a reviewer who changes an amount, leaves a ratio out or types a factor', () => {
    const edited = (label, columns, nth, v) => {
      const sheet = sheetOf(inputOf(SMALL));
      return reserveIn({ ...sheet, [beside(sheet, label, columns, nth)]: { v } });
    };
    expectClose(edited('2002', 2, 1, 250), 25 + 120 * 1.2);
    expectClose(edited('2002', 1, 3, 0), 20 + 120 * 0.65);
    expectClose(edited('Typed or fitted', 2, 0, 1.2), 40 + 120 * 1.1);
  });

  it('agrees with the engine in every cell, whatever the data and the judgement', () => {
    const average = fc.record(
      {
        weighting: fc.constantFrom('volume', 'simple', 'regression'),
        latest: fc.integer({ min: 1, max: 6 }),
        trimmed: fc.boolean(),
      },
      { requiredKeys: ['weighting'] },
    );
    const place = fc.record({ row: fc.nat(4), age: fc.nat(2) });
    const choices = fc.record({
      average,
      selections: fc.array(fc.record({ age: fc.nat(2), factor: fc.oneof(average, fc.constant(1.3)) }), {
        maxLength: 2,
      }),
      exclusions: fc.array(
        place.map(({ row, age }) => ({ origin: String(2001 + row), age, reason: '' })),
        { maxLength: 2 },
      ),
      tail: fc.constantFrom(undefined, 1.05),
    });
    const spoilt = fc.array(fc.tuple(place, fc.constantFrom(0, null)), { maxLength: 2 });
    forAll(anyIncrements(7, 8), choices, spoilt, fc.boolean(), (increments, chosen, cells, isShort) => {
      // Few distinct amounts, so that ratios tie.
      const rows = increments.map((row) =>
        row.map((_, age) => row.slice(0, age + 1).reduce((sum, value) => sum + 100 * (1 + (value % 3)), 0)),
      );
      for (const [{ row, age }, value] of cells) rows[row][age] = value;
      const data = segmentOf(rows);
      if (isShort) data.frame.valuation -= 3;
      expectCachesRight({ sheet: sheetOf(inputOf(data, chosen)) }, 'sheet');
    });
  });

  it('takes fitted factors and a fitted tail from the curve', () => {
    const rows = '100 180 200 214 216 / 110 190 215 222 / 120 230 256 / 130 225 / 140';
    const input = inputOf(rows, {
      tail: 'curve',
      curve: { shape: 'exponential', fit: 'direct', smoothFrom: 2 },
    });
    expectClose(reserveIn(sheetOf(input)), runMethod(chainLadder, input).total.reserve);
  });
});

describe('the workbook', () => {
  it('counts a reserve on incurred from the sheet on paid, and says where Chain-Ladder does not apply', async () => {
    const both = { ...segment(SMALL, { incurred: '200 180 180 / 200 220 / 300' }), name: 'L’été' };
    const project = {
      ...projectOf(both, { ...segment('5'), name: 'New' }),
      pack: { items: [{ id: 1, section: 'summary' }] },
    };
    const sheets = sheetsOf(await writeWorkbook(assembleHere(project)));
    const incurred = sheets['CL L été incurred'];
    const total = beside(incurred, 'Total', 5);
    // Its factors are 1, so the reserve is the case reserves: 700 − 485.
    expect([incurred[total].v, calculator(sheets)('CL L été incurred', total)]).toEqual([215, 215]);
    expect(incurred[beside(incurred, '2001', 4)].f).toMatch(/^'CL L été paid'!/);
    expectCachesRight(sheets, 'CL L été paid');
    expect(
      Object.values(sheets.About)
        .map(({ v }) => v)
        .join(),
    ).toContain('New: Chain-Ladder on paid does not apply.');
  });

  it('keeps figures as numbers in the unit shown, and a user’s text as text', async () => {
    const pack = packOf([tableOf(2, 2)]);
    const sheets = sheetsOf(await writeWorkbook(pack));
    const sheet = Object.values(sheets)[1];
    expect(sheet[beside(sheet, 'Row 2', 2)]).toMatchObject({ t: 'n', v: 2002, z: '#,##0' });
    expect([sheet.A1.v, sheet.A1.t, sheet.A5.v]).toEqual([AWKWARD, 's', 'A bell: \uFFFD']);
    expect(Object.values(sheet).filter(({ f }) => f)).toEqual([]);
    for (const [name, value] of pack.facts) expect(sheets.About[beside(sheets.About, name, 1)].v).toBe(value);
  });

  it('names its sheets apart, within what Excel allows', () => {
    const nameOf = sheetNamer();
    const long = 'CL Motor [fleet]: third-party bodily injury';
    expect([nameOf(long, ' paid'), nameOf(long.toUpperCase(), ' paid'), nameOf('History')]).toEqual([
      'CL Motor fleet third-party paid',
      'CL MOTOR FLEET THIRD-PAR paid 2',
      'History 2',
    ]);
  });
});
