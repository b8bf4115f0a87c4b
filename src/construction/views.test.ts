import { describe, expect, it } from 'vitest';
import { openFile } from '../import/open';
import { readRecords } from '../import/read-records';
import { sum } from '../numerics/statistics';
import { pack } from '../records/stored';
import { expectClose } from '../testing/close';
import { inputWith } from '../testing/segments';
import { checkClaims, claimsByLine, importClaims, importOpenings } from './importing';
import { CLAIMS_LAYOUT, PREMIUMS_LAYOUT } from './layouts';
import { NO_CONSTRUCTION, updateLine } from './lines';
import { readyMadeFrom } from './ready-made';
import { reconcile, viewWarnings } from './reconciliation';
import { claimRecords, syntheticLine } from './testing/lines';
import { viewsOf } from './views';

/** Opening year, occurrence year, valuation, paid, incurred. */
const ROWS = [
  [2019, 2020, 2020, 1, 10],
  [2019, 2020, 2021, 5, 10],
  [2019, 2020, 2022, 9, 9],
  [2020, 2020, 2020, 10, 100],
  [2020, 2020, 2021, 50, 120],
  [2020, 2020, 2022, 90, 110],
  [2020, 2021, 2022, 20, 200],
  [2021, 2021, 2021, 4, 40],
  [2021, 2021, 2022, 30, 50],
  [2021, 2022, 2022, 7, 300],
  [null, 2022, 2022, 2, 20],
];

const views = (rows, reading = {}, last) =>
  viewsOf({ source: '', claims: pack(claimRecords(rows, last)), ...reading });

describe('the three views of records', () => {
  it('are as worked out by hand', () => {
    const { byOccurrence, byDelay, byDevelopment, ownPsap, frame } = views(ROWS);
    expect(frame.origins).toEqual(['2020', '2021', '2022']);
    expect(byOccurrence).toEqual({
      paid: [[11, 55, 99], [4, 50], [9]],
      incurred: [[110, 130, 119], [40, 250], [320]],
    });
    expect(byDelay).toEqual({ paid: [[90, 20, 0], [30, 7], [0]], incurred: [[110, 200, 0], [50, 300], [0]] });
    expect(byDevelopment.incurred).toEqual([[100, 120, 310], [40, 350], [0]]);
    expectClose(ownPsap.slice(0, 2), [110 + (200 * 110) / 120 - 110, 50 + 300 * 1.25 - 37]);
    expect(ownPsap[2]).toBeNull();
  });

  it('reconcile, naming what belongs to older and to unknown opening years', () => {
    expect(reconcile(views(ROWS))).toEqual([
      { year: 2020, incurred: 119, inTriangle: 110, unknown: 0, older: 9 },
      { year: 2021, incurred: 250, inTriangle: 250, unknown: 0, older: 0 },
      { year: 2022, incurred: 320, inTriangle: 300, unknown: 20, older: 0 },
    ]);
    expect(viewWarnings(views(ROWS)).join()).toMatch(
      /2.9% of the incurred has no opening year.*opening year 2019/,
    );
  });

  it('agree on the whole of a synthetic book', () => {
    const { byDelay, byDevelopment } = syntheticLine('liability', 3).views;
    expectClose(
      byDelay.incurred.map(sum),
      byDevelopment.incurred.map((row) => row.at(-1)),
    );
  });

  it('are the same in any order, from case reserves, and from movements', () => {
    const { byOccurrence, byDelay } = views(ROWS);
    const before = ([opening, occurrence, valuation]) =>
      ROWS.find((row) => row[0] === opening && row[1] === occurrence && row[2] === valuation - 1) ?? [
        0, 0, 0, 0, 0,
      ];
    const moved = ROWS.map((row) => [...row.slice(0, 3), row[3] - before(row)[3], row[4] - before(row)[4]]);
    const withCase = (rows) => rows.map((row, at) => row.with(4, ROWS[at][4] - ROWS[at][3]));
    for (const other of [
      views(ROWS.toReversed()),
      views(withCase(ROWS), {}, 'case'),
      views(moved, { movements: true }),
      views(withCase(moved), { movements: true }, 'case'),
    ])
      expect(other).toMatchObject({ byOccurrence, byDelay });
  });

  it('go back to an earlier closing, and say what a later start leaves out', () => {
    expect(views(ROWS, { closingYear: 2021 }).byDelay.incurred).toEqual([[120, 0], [40]]);
    const later = views(ROWS, { startYear: 2021 });
    expect(later.earlier).toEqual({ paid: 99, incurred: 119 });
    expect(viewWarnings(later).join()).toMatch(/before 2021 hold case reserves of 20/);
    expect(() => views(ROWS, { closingYear: 2023 })).toThrow(/valued from 2020 to 2022/);
    expect(() => views(ROWS, { startYear: 2023 })).toThrow(/cannot run from 2023 to 2022/);
  });

  it('leave unknown what came before the first valuation', () => {
    const { byOccurrence, warnings } = views(ROWS.filter((row) => row[2] > 2020));
    expect(byOccurrence.incurred[0]).toEqual([null, 130, 119]);
    expect(warnings.join()).toMatch(/first valuation is 2021/);
  });
});

describe('faulty records', () => {
  it.each([
    [
      [2022, 2021, 2022, 1, 1],
      /Row 13 of claims.csv has claims that occurred in 2021 on sites opened later, in 2022/,
    ],
    [[2020, 2022, 2021, 1, 1], /Row 13 of claims.csv is valued in 2021, before its claims occurred in 2022/],
    [[2020, 2022, 2022, 1, null], /Row 13 of claims.csv has nothing under “incurred”/],
    [
      [2020, 2020, 2021, 1, 1],
      /Row 13 of claims.csv repeats row 6: opening year 2020, occurrence year 2020, valued in 2021/,
    ],
    [[2020, 2022, 2202, 1, 1], /row 13 is valued in 2202/],
    [[2018, 2020, 2021, 1, 1], /Row 13 of claims.csv values opening year 2018.* nothing values it in 2022/],
  ])('name the row: %j', (row, message) => {
    expect(() => views([...ROWS, row])).toThrow(message);
  });

  it('are repaired only when she asks, and the repair is printed', () => {
    const added = views([...ROWS, [2020, 2020, 2021, 1, 5]], { addsDuplicates: true });
    expect([added.byOccurrence.incurred[0], added.assumptions]).toEqual([
      [110, 135, 119],
      ['1 repeated record added up'],
    ]);
    expect(() => views(ROWS.toSpliced(4, 1))).toThrow(/Row 5 .* nothing values it in 2021/);
    const carried = views(ROWS.toSpliced(4, 1), { carriesForward: true });
    expect([carried.byOccurrence.incurred[0], carried.assumptions]).toEqual([
      [110, 110, 119],
      ['1 missing valuation taken as no change'],
    ]);
  });

  it('get a warning when paid looks like movements', () => {
    const rows = [50, 30, 2].map((paid, age) => [2020, 2020, 2020 + age, paid, 100]);
    expect(views(rows).warnings.join()).toMatch(/as yearly movements would/);
  });
});

describe('importing', () => {
  const read = async (text, layout = CLAIMS_LAYOUT) =>
    readRecords(await openFile('book.csv', new Blob([text])), layout, {}).records;
  const linesIn = async (text) => claimsByLine(pack(await read(text)));
  const BOOK = [
    'Garantie;DROC;Année de survenance;Date d’inventaire;Règlements;Charge',
    'RCD;2021;2021;31/12/2021;1 000,5;4 000',
    'DO;2021;2022;31/12/2022;10;40',
    'RCD;2021;2021;31/12/2022;2 000;3 500,25',
  ].join('\n');

  it('makes a line of each cover in a French file, and keeps a line’s judgement on a new import', async () => {
    const first = importClaims(NO_CONSTRUCTION, await linesIn(BOOK));
    expect(first.lines.map(({ name, cover }) => [name, cover])).toEqual([
      ['RCD', 'liability'],
      ['DO', 'damage'],
    ]);
    expect(viewsOf(first.lines[0].data).byOccurrence.incurred).toEqual([[4000, 3500.25], [0]]);

    const judged = updateLine(first, '1', (line) => ({ ...line, judgement: { ...line.judgement, seed: 7 } }));
    const { lines } = importClaims(judged, await linesIn(`${BOOK}\nRCD;2021;2021;31/12/2022;1;1`));
    expect([lines.length, lines[0].judgement.seed]).toEqual([2, 7]);
    expect(() => viewsOf(lines[0].data)).toThrow(/5 of book.csv repeats \w+ 4/);
  });

  it('refuses a line that is spelt two ways', async () => {
    await expect(linesIn(`${BOOK}\nrcd.;2022;2022;31/12/2022;1;1`)).rejects.toThrow(
      /5 of book.csv names the line “rcd.”/,
    );
  });

  it('refuses two valuations in a year, which adding up would double', async () => {
    const records = await read(`${BOOK}\nRCD;2021;2021;30/06/2022;1;1`);
    expect(() => checkClaims(pack(records))).toThrow(
      /5 of book.csv is valued at 2022-06 and \w+ 4 at 2022-12/,
    );
  });

  it('replaces a line from a file that names none only when told to', async () => {
    const parts = await linesIn('droc,occurrence,valuation,paid,incurred\n2021,2021,2021,1,2');
    const first = importClaims(NO_CONSTRUCTION, parts);
    expect(importClaims(first, parts).lines.map(({ name }) => name)).toEqual(['book', 'book 2']);
    expect(importClaims(first, parts, first.lines[0]).lines).toHaveLength(1);
  });

  it('reads premiums and counts, naming a repeated year, a negative figure or an unknown line', async () => {
    const construction = importClaims(NO_CONSTRUCTION, await linesIn(BOOK));
    const importing = async (text) =>
      importOpenings(construction, await read(text, PREMIUMS_LAYOUT), construction.lines[1]);
    expect((await importing('droc,premium,count\n2022,90,\n2021,80,7')).lines[1].judgement.openings).toEqual([
      { year: 2021, premium: 80, count: 7 },
      { year: 2022, premium: 90 },
    ]);
    await expect(importing('droc,premium\n2021,1\n2021,2')).rejects.toThrow(
      /3 of book.csv gives opening year 2021 again/,
    );
    await expect(importing('droc,premium\n2021,-1')).rejects.toThrow(/2 of book.csv has -1 under “premium”/);
    await expect(importing('line,droc,premium\nTRC,2021,1')).rejects.toThrow(
      /is for TRC, and the lines are RCD and DO/,
    );
  });
});

describe('ready-made triangles', () => {
  const segment = (name, rows, settings) => ({
    ...inputWith({ paid: rows, incurred: rows }, settings).data,
    name,
  });
  const byOccurrence = segment('PSAP', '_ 20 30 / 11 22 / 12');

  it('take the view by delay on either basis, with nothing after its last column', () => {
    for (const byDelay of [
      segment('PSNEM', '1 2 / 3 4 / 5', { basis: 'incremental' }),
      segment('PSNEM', '1 3 / 3 7 / 5'),
    ]) {
      const claims = readyMadeFrom({ byOccurrence, byDelay });
      expect(viewsOf({ source: '', claims }).byDelay.incurred).toEqual([[1, 2, 0], [3, 4], [5]]);
    }
  });

  it('warn when the view by delay covers little of the latest occurrence year', () => {
    const claims = readyMadeFrom({ byOccurrence, byDelay: segment('PSNEM', '1 2 3 / 1 2 / 1') });
    expect(viewWarnings(viewsOf({ source: '', claims })).join()).toMatch(
      /75% of the incurred of 2003 is not in/,
    );
  });

  it('say what cannot be used', () => {
    const from = (byDelay) => () => readyMadeFrom({ byOccurrence, byDelay });
    expect(from(segment('PSNEM', '1 _ 4 / 3 7 / 5'))).toThrow(/paid is unknown at origin 2001, age 24/);
    expect(from(segment('PSNEM', '1 3 / 3'))).toThrow(/valued at 2003-12-31 and PSNEM at 2002-12-31/);
    expect(from(segment('PSNEM', '1 3 / 3', { originMonths: 3 }))).toThrow(/whole, dated years/);
    expect(from(segment('PSNEM', '1 3 / 3', { start: 12 * 2001 + 6, yearEnd: 6 }))).toThrow(/calendar year/);
    expect(from(byOccurrence)).toThrow(/same segment/);
  });
});
