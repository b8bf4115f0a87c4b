import { utils, write } from '@e965/xlsx';
import { zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { writeCsv } from '../exhibits/csv';
import { isoMonth } from '../triangle/calendar';
import { valuationLabel } from '../triangle/frame';
import { readAge } from './age';
import { CODE_PAGE_NAMES, decodeAs } from './code-pages';
import { FILE_LIMITS } from './limits';
import { mergeInto } from './merge';
import { openFile } from './open';
import { readPeriod } from './period';
import { cellsIn } from './sheet';
import { faultIn, lines, reading, segmentIn, segmentsIn, shown } from './testing/reading';

describe('text', () => {
  const text = lines('branche;survenance;1;2 / Santé;2023;1 000,5 €;1 500 € / Santé;2024;1 200 €;');
  const western = (source) => Buffer.from(source.replaceAll('€', '\x80'), 'latin1');

  it.each(
    Object.entries({
      'UTF-8 with a mark': `\uFEFF${text}`,
      'UTF-16': Buffer.from(`\uFEFF${text}`, 'utf16le'),
      'big-endian UTF-16 with no mark': Buffer.from(text, 'utf16le').swap16(),
      'Windows-1252': western(text),
      'two encodings': Buffer.concat([Buffer.from(text.slice(0, 60)), western(text.slice(60))]),
      'separate accents': text.replace('é', 'e\u0301'),
      'mixed line ends': text.replace('\n', '\r').replace('\n', '\r\n'),
      'a declared separator': `sep=|\n${text.replaceAll(';', '|')}`,
      'quotes and spaces': text.replace(/[^;\n]+/g, ' "$&" '),
    }),
  )('in %s', async (_, bytes) => {
    const segment = await segmentIn(bytes);
    expect([segment.name, shown(segment)]).toEqual(['Santé', '1000.5 1500 / 1200']);
  });

  it.each([
    ['Windows-1251', 'Каско', 'cae0f1eaee'],
    ['Windows-1251', 'ДМС', 'c4ccd1'],
    ['Windows-1250', 'Odpowiedzialność', '4f64706f776965647a69616c6e6f9ce6'],
    ['Shift_JIS', 'ポート', '837c815b8367'],
    ['GB18030', '车险', 'b3b5cfd5'],
    ['EUC-KR', '화재', 'c8adc0e7'],
  ])('in %s offers a word to judge by, and reads as chosen', async (codePage, word, hex) => {
    const blob = new Blob(['segment,paid\n', Buffer.from(hex, 'hex'), ',5\n']);
    const [{ encoding }] = await openFile('tiny.csv', blob);
    expect(decodeAs(encoding.codePage, encoding.sample)).not.toContain('\uFFFD');
    expect(CODE_PAGE_NAMES.map((name) => decodeAs(name, encoding.sample))).toContain(word);
    const [sheet] = await openFile('tiny.csv', blob, { codePage });
    expect(cellsIn(sheet, 1)).toEqual([word, '5']);
  });

  it('keeps its rows and line numbers across the pieces in which it is read', async () => {
    const rows = Array.from({ length: 60_000 }, (_, row) => [
      String(row),
      `é, "${row}"\n${'x'.repeat(row % 90)}.`,
    ]);
    const [sheet] = await openFile(
      'big.csv',
      new Blob([writeCsv(rows, { separator: ',', decimal: '.', lineEnd: '\r\n' })]),
    );
    expect(sheet.rows).toBe(rows.length);
    expect(
      rows.findIndex(
        (row, index) => cellsIn(sheet, index).join() !== row.join() || sheet.line(index) !== 2 * index + 1,
      ),
    ).toBe(-1);
  });
});

describe('a workbook', () => {
  const bookOf = (sheets, bookType = 'xlsx', date1904 = false) => {
    const book = utils.book_new();
    for (const [name, rows] of Object.entries(sheets))
      utils.book_append_sheet(book, utils.aoa_to_sheet(rows), name);
    book.Workbook = { WBProps: { date1904 } };
    return write(book, { type: 'buffer', bookType });
  };
  const triangle = (scale) => [
    ['Origin', 12, 24],
    [2023, 1.125 * scale, 2.5 * scale],
    [2024, 1.375 * scale],
  ];

  it.each(['xlsx', 'biff8', 'ods'])('in %s has its sheets read as segments and measures', async (type) => {
    const bytes = bookOf(
      {
        Notes: [
          ['Prepared', 'for the committee'],
          ['Version', 3],
        ],
        'Motor paid': triangle(1),
        'Motor incurred': triangle(2),
        Home: triangle(4),
      },
      type,
    );
    const [motor, home] = await segmentsIn(bytes);
    expect([motor.name, shown(motor, 'paid'), shown(motor, 'incurred'), home.name]).toEqual([
      'Motor',
      '1.125 2.5 / 1.375',
      '2.25 5 / 2.75',
      'Home',
    ]);
    expect(await segmentIn(bytes, { sheets: ['home'] })).toEqual(home);
    expect(shown(home)).toBe('4.5 10 / 5.5');
  });

  it.each([
    [false, 0],
    [true, 1462],
  ])('has its dates read in either date system', async (date1904, shift) => {
    const day = (serial) => ({ t: 'n', v: serial - shift, z: 'dd/mm/yyyy' });
    const bytes = bookOf(
      {
        Data: [
          ['Accident date', 'Payment date', 'Amount'],
          [day(45291.9), day(45292), 5],
          [day(45292), day(45657), 7],
        ],
      },
      'xlsx',
      date1904,
    );
    const segment = await segmentIn(bytes);
    expect([shown(segment), valuationLabel(segment.frame)]).toEqual(['0 5 / 7', '2024-12-31']);
  });

  it('is refused for an error in a cell, damage or its unpacked size', async () => {
    expect(
      await faultIn(
        bookOf({
          Data: [
            ['Origin', 1, 2],
            [2023, 1, { t: 'e', v: 7 }],
            [2024, 1],
          ],
        }),
      ),
    ).toMatch(/Cell C2 holds "#DIV\/0!"/);
    expect(await faultIn(bookOf({ Data: triangle(1) }).subarray(0, 900))).toMatch(/damaged/);
    const large = Buffer.from(zipSync({ 'sheet.xml': new Uint8Array(10) }, { level: 0 }));
    large.writeUInt32LE(2e9, large.indexOf('PK\x01\x02') + 24);
    expect(await faultIn(large)).toMatch(/unpacks to 2,000 MB and the limit is 300 MB/);
  });
});

it('refuses a file that is too large, too long or too wide', async () => {
  const large = { size: FILE_LIMITS.textBytes + 1, slice: () => new Blob(['a,b']) };
  await expect(openFile('large.csv', large)).rejects.toThrow(/301 MB and the limit is 300 MB/);
  expect(await faultIn('\n'.repeat(FILE_LIMITS.rows + 1))).toMatch(
    /limit of 3,000,000 rows .* by line 3000001/,
  );
  expect(await faultIn(`a\n${'1,'.repeat(3000)}`)).toMatch(/Line 2 has more than 2,000 columns/);
});

describe('an exported triangle', () => {
  const exported = (rows, notes, separator = ',') =>
    `\uFEFF${writeCsv([...rows, [], ['Exhibit', 'Paid, cumulative'], ...Object.entries(notes), ['Units', '€'], ['Assumption', '5 years; 2021 excluded']], { separator, decimal: separator === ';' ? ',' : '.', lineEnd: '\r\n' })}`;

  it.each([',', ';'])('reads back with its notes, parted by "%s"', async (separator) => {
    const rows = [
      ['Origin', 12, 24, 36],
      ['2014', 1.125, 0, '?'],
      ['2015', -2.375, '?', null],
      ['2016', '?', null, null],
    ];
    const notes = {
      Segment: '=Motor; fleet',
      Measure: 'net fees',
      Basis: 'incremental',
      'Valuation date': '2016-09-30',
      Ages: 'months',
    };
    const { segments, notices } = await reading(exported(rows, notes, separator));
    expect(segments[0]).toMatchObject({
      name: '=Motor; fleet',
      triangles: [{ measure: 'net fees', basis: 'incremental' }],
    });
    expect([shown(segments[0]), valuationLabel(segments[0].frame)]).toEqual([
      '1.125 0 _ / -2.375 _ / _',
      '2016-09-30',
    ]);
    expect(notices.filter(({ tone }) => tone === 'warning')).toEqual([]);
  });

  it('reads back in financial years, by month and without dates', async () => {
    const frameOf = async (head, origins, valuation, Ages) =>
      (
        await segmentIn(
          exported(
            [
              ['Origin', ...head],
              [origins[0], 1, 2],
              [origins[1], 3, null],
            ],
            { 'Valuation date': valuation, Ages },
          ),
        )
      ).frame;
    expect(await frameOf([12, 24], ['FY2023', 'FY2024'], '2024-06-30', 'months')).toMatchObject({
      yearEnd: 6,
      start: 2022 * 12 + 6,
      origins: ['FY2023', 'FY2024'],
    });
    expect(await frameOf([1, 2], ['2020-03', '2020-04'], '2020-04-30', 'months')).toMatchObject({
      originMonths: 1,
      firstAge: 1,
    });
    expect(await frameOf([1, 2], ['Old', 'New'], 'end of period 2 (undated)', 'periods')).toMatchObject({
      dated: false,
      valuation: 23,
      origins: ['Old', 'New'],
    });
  });
});

describe('adding to a segment', () => {
  const base = () => segmentIn(lines('origin,1,2 / 2023,10,15 / 2024,12'));

  it('matches a series by origin and says what it leaves out', async () => {
    const { data, leftOut } = mergeInto(
      await base(),
      await segmentIn(lines('year,exposure,GDP growth / 2025,9,3 / 2024,8,2')),
    );
    expect([data.series, leftOut]).toEqual([
      [
        { name: 'exposure', values: [null, 8] },
        { name: 'gdp_growth', values: [null, 2] },
      ],
      ['2025'],
    ]);
  });

  it('warns of a triangle valued at another date in the same period', async () => {
    const added = await segmentIn(lines('origin,1,2 / 2023,20,30 / 2024,24'), { valuation: '2024-09-30' });
    expect(mergeInto(await base(), added).doubt).toMatch(/valued at 2024-12-31 and this data at 2024-09-30/);
    expect(mergeInto(await base(), await base()).doubt).toBeUndefined();
  });

  it('matches a bare block by position', async () => {
    const added = await segmentIn(lines('20\t30 / 24'), { tables: { 1: { measure: 'incurred' } } });
    expect(shown(mergeInto(await base(), added).data, 'incurred')).toBe('20 30 / 24');
  });

  it.each([
    ['origin,1,2 / 2024,1,2 / 2025,1', /has no origin 2025/],
    ['origin,1,2,3 / 2023,1,2,3 / 2024,1,2', /valued at 2024-12-31 and this data at 2025-12-31/],
    ['origin,6,18 / 2023,1,2 / 2024,1', /starts at an age of 12 months and this data at 6/],
  ])('refuses %s', async (text, message) => {
    const [into, added] = [await base(), await segmentIn(lines(text))];
    expect(() => mergeInto(into, added)).toThrow(message);
  });
});

it.each([
  ['2024-01 12', '2024|AY 2024|FY24|2023/24|2023-2024|2,024|2024.0|Exercice 2024'],
  ['2024-04 3', '2024Q2|2024-Q2|Q2 2024|2Q24|T2 2024|2024 T2|2. Quartal 2024|2e trimestre 2024|Q2-24'],
  ['2024-07 6', '2024H2|S2 2024|2. HJ 2024'],
  ['2024-03 1', '2024-03|202403|03/2024|2024M03|Mar-24|mars 2024|März 2024|2024/3'],
  [
    '2024-03 1 31',
    '2024-03-31|31/03/2024|31.03.24|20240331|45382|31 Mar 2024|March 31, 2024|31MAR2024|2024-03-31T23:30:00-05:00',
  ],
])('reads the period %s however it is written', (expected, texts) => {
  for (const text of texts.split('|')) {
    const { start, months, day } = readPeriod(text) ?? {};
    expect(`${text}: ${isoMonth(start)} ${months} ${day ?? ''}`.trim()).toBe(`${text}: ${expected}`);
  }
});

it('takes neither words nor impossible dates for periods or ages', () => {
  for (const text of ['2023-02-29', '2024Q5', 'Motor 24', 'Paid 2024', '13/13/2024', '1.5', '-1']) {
    expect([text, readPeriod(text), readAge(text)]).toEqual([text, undefined, undefined]);
  }
});
