import { describe, expect, it } from 'vitest';
import { valuationLabel } from '../triangle/frame';
import { faultIn, lines, reading, segmentIn, segmentsIn, shown } from './testing/reading';

const CLEAN = lines('origin,1,2,3 / 2022,100,150,165 / 2023,120,180, / 2024,130,,');
const ROWS = '100 150 165 / 120 180 / 130';

describe('a wide table gives the same segment as the clean one', () => {
  it.each(
    Object.entries({
      'ages from 0': 'origin,0,1,2 / 2022,100,150,165 / 2023,120,180 / 2024,130',
      'ages in months': 'AY,12,24,36 / 2022,100,150,165 / 2023,120,180 / 2024,130',
      'lags in months': 'AY,0,12,24 / 2022,100,150,165 / 2023,120,180 / 2024,130',
      'ages in words': 'Accident year,12 months,24m,36 mths / 2022,100,150,165 / 2023,120,180 / 2024,130',
      'French headings': 'Année de survenance;N;N+1;N+2 / 2022;100;150;165 / 2023;120;180 / 2024;130',
      'German headings': 'ANFALLJAHR;AJ 1;AJ 2;AJ 3 / 2022;100;150;165 / 2023;120;180 / 2024;130',
      'headings that are no ages': 'origin,first,second,third / 2022,100,150,165 / 2023,120,180 / 2024,130',
      "R's export": '"","X1","X2","X3" / "2022",100,150,165 / "2023",120,180,NA / "2024",130,NA,NA',
      'no corner': '1,2,3 / 2022,100,150,165 / 2023,120,180 / 2024,130',
      'no headings': '2022\t100\t150\t165 / 2023\t120\t180\t / 2024\t130\t\t',
      'aligned with spaces': '       1   2   3 / 2022 100 150 165 / 2023 120 180 / 2024 130',
      Markdown:
        '| origin | 1 | 2 | 3 | / |---|---|---|---| / | 2022 | 100 | 150 | 165 | / | 2023 | 120 | 180 | | / | 2024 | 130 | | |',
      'calendar years': 'origin,2022,2023,2024 / 2022,100,150,165 / 2023,,120,180 / 2024,0,0,130',
      'valuation dates': ',31/12/2022,31/12/2023,31/12/2024 / 2022,100,150,165 / 2023,,120,180 / 2024,,,130',
      'serial dates': ',44926,45291,45657 / 44562,100,150,165 / 44927,,120,180 / 45292,,,130',
      'origins as year ends': 'origin,1,2,3 / 2022-12-31,100,150,165 / 2023-12-31,120,180 / 2024-12-31,130',
      'newest first': 'origin,1,2,3 / 2024,130 / 2022,100,150,165 / 2023,120,180',
      'columns reversed': '3,2,1,origin / 165,150,100,2022 / ,180,120,2023 / ,,130,2024',
      'ages down the side': 'development,2022,2023,2024 / 12,100,120,130 / 24,150,180 / 36,165',
      'zeros in the future': 'origin,1,2,3 / 2022,100,150,165 / 2023,120,180,0 / 2024,130,0,0',
      'some zeros in the future': 'origin,1,2,3 / 2022,100,150,165 / 2023,120,180,0 / 2024,130,,',
      'dashes in the future': 'origin,1,2,3 / 2022,100,150,165 / 2023,120,180,- / 2024,130,-,-',
      'room for later years':
        'origin,1,2,3,4 / 2022,100,150,165,0 / 2023,120,180,0,0 / 2024,130,0,0,0 / 2025,0,0,0,0',
      'titles, totals and factors':
        'Acme Ltd / Company,Acme / Year,2024 /  / ,Development year / Accident year,1,2,3,Total / 2022,100,150,165,415 /  / 2023,120,180,,300 / 2024,130,,,130 / Total,350,330,165,845 /  / 3-year average,1.5,1.1 / Source: ledger',
      'a total with no label': 'origin,1,2,3 / 2022,100,150,165 / 2023,120,180 / 2024,130 / ,350,330,165',
      'a title that names no measure or basis': `Prime Exchange: reserve review, triangle de cumul / ${CLEAN}`,
      'a margin': ',,,, / ,origin,1,2,3 / ,2022,100,150,165 / ,2023,120,180 / ,2024,130',
      'a spacer column': 'origin,,1,2,3 / 2022,,100,150,165 / 2023,,120,180 / 2024,,130',
      'currency signs':
        'origin;1;2;3 / 2022;100,00 €;150,00 €;165,00 € / 2023;120,00 €;180,00 € / 2024;130,00 €',
    }),
  )('with %s', async (_, text) => expect(await segmentIn(lines(text))).toEqual(await segmentIn(CLEAN)));

  it('which is cumulative paid, valued at its last diagonal', async () => {
    const segment = await segmentIn(CLEAN);
    expect(segment).toMatchObject({ name: 'test', triangles: [{ measure: 'paid', basis: 'cumulative' }] });
    expect(segment.frame).toMatchObject({ origins: ['2022', '2023', '2024'], ages: 3, firstAge: 12 });
    expect([shown(segment), valuationLabel(segment.frame)]).toEqual([ROWS, '2024-12-31']);
  });
});

describe('a bare block', () => {
  it.each([
    ROWS,
    '12 24 36 / 10 20 / 11',
    '1 2 3 / 1 2 / 1',
    '0 50 60 / 100 150 / 80',
    '100 150 165 / _ _ / 130',
    '2010 2500 2600 / 1995 2400 / 2003',
    '36145 45493 46539 / 35860 46166 / 36495',
  ])('keeps every figure of %s', async (rows) => {
    const segment = await segmentIn(lines(rows).replaceAll(' ', '\t').replaceAll('_', '?'));
    expect(shown(segment)).toBe(rows);
    expect(segment.frame).toMatchObject({ origins: ['1', '2', '3'], dated: false, start: 0 });
  });

  it.each([
    '\t\t130 / \t120\t180 / 100\t150\t165'.split(' / ').reverse().join('\n'),
    lines('130 / 120\t180 / 100\t150\t165'),
    lines('1\t100\t150\t165 / 2\t120\t180 / 3\t130'),
    lines('12\t24\t36 / 100\t150\t165 / 120\t180 / 130'),
    lines('a,100,150,165 / b,120,180 / c,130'),
  ])('may be right-aligned, upside down or partly labelled: %j', async (text) =>
    expect(shown(await segmentIn(text))).toBe(ROWS),
  );

  it('takes grouping from this computer, and otherwise asks', async () => {
    const text = lines('1,200\t1,500 / 1,300');
    expect(shown(await segmentIn(text, { localDecimal: '.' }))).toBe('1200 1500 / 1300');
    const { question } = await reading(text, { localDecimal: ',' });
    expect(question.options.map(({ flag }) => flag)).toEqual(['--decimal point', '--decimal comma']);
    expect(shown(await segmentIn(text, question.options[1].choices))).toBe('1.2 1.5 / 1.3');
  });
});

describe('zero, unknown and future', () => {
  it.each([
    ['origin,1,2,3 / 2022,0,50,60 / 2023,100,150,0 / 2024,80,0,0', '0 50 60 / 100 150 / 80'],
    ['origin,1,2,3 / 2022,,200,220 / 2023,100,190 / 2024,110', '_ 200 220 / 100 190 / 110'],
    ['origin,1,2,3 / 2022,100,150,165 / 2023,120,180,0 / 2024,0,0,0', '100 150 165 / 120 180 / 0'],
    ['origin,1,2,3 / 2022,100,150,165 / 2023,120,? / 2024,130', '100 150 165 / 120 _ / 130'],
    ['origin,1,2,3 / 2022,100,150,0 / 2023,120,180 / 2024,130', '100 150 0 / 120 180 / 130'],
    ['origin,1,2,3 / 2022,5,0,0 / 2023,0,0 / 2024,0', '5 0 0 / 0 0 / 0'],
    ['origin,1,2,3 / 2022,100,150,165 / 2024,130', '100 150 165 / _ _ / 130'],
    [
      'origin,1,2,4 / 2021,90,140,160 / 2022,100,150 / 2023,120,180 / 2024,130',
      '90 140 _ 160 / 100 150 _ / 120 180 / 130',
    ],
  ])('%s', async (text, rows) => expect(shown(await segmentIn(lines(text)))).toBe(rows));

  it('asks about zeros that make no staircase', async () => {
    const { question } = await reading(lines('origin,1,2,3 / 2022,5,0,0 / 2023,0,0,0 / 2024,0,0,0'));
    expect(question.options.map(({ choices }) => choices.valuation)).toEqual([
      '2022-12-31',
      '2024-12-31',
      '2026-12-31',
    ]);
  });

  it('keeps true zeros among increments', async () => {
    const rowsOf = async (text, more) =>
      shown(await segmentIn(lines(text), { basis: 'incremental', ...more }));
    expect(await rowsOf('origin,1,2,3 / 2022,100,50,0 / 2023,120,0,0 / 2024,130,0,0')).toBe(
      '100 50 0 / 120 0 / 130',
    );
    expect(await rowsOf('origin,1,2,3 / 2022,100,50,0 / 2023,120,0 / 2024,0')).toBe('100 50 0 / 120 0 / 0');
    expect(await rowsOf('origin,1,2,3 / 2022,100,,5 / 2023,120,? / 2024,1', { blanks: 'zero' })).toBe(
      '100 0 5 / 120 _ / 1',
    );
  });

  it('says when the amounts look like the other basis', async () => {
    const increments = lines('origin,1,2,3 / 2022,100,50,15 / 2023,120,60 / 2024,130');
    expect((await reading(increments)).notices[0].remedy.flag).toBe('--incremental');
    expect((await reading(CLEAN, { basis: 'incremental' })).notices[0].remedy.flag).toBe('--cumulative');
    expect((await reading(CLEAN)).notices).toEqual([]);
  });
});

describe('shapes and grains', () => {
  const frameOf = async (text, corrections) => {
    const { frame } = await segmentIn(lines(text), corrections);
    return [
      frame.originMonths,
      frame.developmentMonths,
      frame.firstAge,
      frame.ages,
      valuationLabel(frame),
    ].join(' ');
  };

  it.each([
    ['origin,6,12,18,24 / 2023,40,100,130,140 / 2024,50,120', '12 6 6 4 2024-12-31'],
    ['origin,1,2,3,4 / 2023,40,100,130,140 / 2024,50,120', '12 6 6 4 2024-12-31'],
    ['origin,1,2,3,4,5 / 2022,1,2,3,4,5 / 2023,1,2,3,0,0 / 2024,1,0,0,0,0', '12 6 6 5 2024-06-30'],
    ['6,12,18,24 / 40,100,130,140 / 50,120', '12 6 6 4 end of period 4 (undated)'],
    ['origin,6,18,30 / 2022,40,130,160 / 2023,50,160 / 2024,60', '12 12 6 3 2024-06-30'],
    ['origin,15,27,39 / 2022,40,130,160 / 2023,50,160 / 2024,60', '12 12 15 3 2025-03-31'],
    ['origin,12,24,30 / 2022,100,150,160 / 2023,120,150 / 2024,60', '12 12 12 3 2024-06-30'],
    ['origin,6,12,18,24,30 / 2022,,100,,150,160 / 2023,,120,150 / 2024,60', '12 12 12 3 2024-06-30'],
    [
      'origin,2022-12-31,2023-12-31,2024-09-30 / 2022,100,150,160 / 2023,,120,150 / 2024,,,60',
      '12 12 12 3 2024-09-30',
    ],
    ['origin,1,2,3 / Q3 2023,1,2,3 / 2023Q4,1,2 / 1Q24,1', '3 3 3 3 2024-03-31'],
    ['origin,1,2,3 / nov.-23,1,2,3 / déc.-23,1,2 / janv.-24,1', '1 1 1 3 2024-01-31'],
    ['origin,1,2,3 / 2021-07-01,1,2,3 / 2022-07-01,1,2 / 2023-07-01,1', '12 12 12 3 2024-06-30'],
    ['origin,1,2,3 / 98,1,2,3 / 99,1,2 / 00,1', '12 12 12 3 2000-12-31'],
    ['origin,1,2,3 / 2019,1,2,3 / 2020,1,2,3 / 2021,1,2,3 / 2022,1,2', '12 12 12 3 2023-12-31'],
    ['year,quarter,1,2,3 / 2023,3,1,2,3 / ,4,1,2 / 2024,1,1', '3 3 3 3 2024-03-31'],
  ])('%s', async (text, frame) => expect(await frameOf(text)).toBe(frame));

  it('reads a trapezoid with further rows', async () => {
    const text = 'origin,1,2,3,4 / 1,100,180,200,210 / 2,110,190,215 / 3,120,230';
    expect(shown(await segmentIn(lines(text)))).toBe('100 180 200 210 / 110 190 215 / 120 230');
    expect(shown(await segmentIn(lines(`${text} / 4,130 / 5,130`)))).toBe(
      '100 180 200 210 / 110 190 215 _ / 120 230 _ / 130 _ / 130',
    );
  });

  it('values a full square at its last cell, and keeps later cells when told otherwise', async () => {
    const square = 'origin,1,2,3 / 2022,100,150,165 / 2023,120,180,190 / 2024,130,200,210';
    const { notices } = await reading(lines(square));
    expect(await frameOf(square)).toBe('12 12 12 3 2026-12-31');
    expect(await frameOf(square, notices[0].remedy.choices)).toBe('12 12 12 3 2024-12-31');
    expect(shown(await segmentIn(lines(square), { valuation: '2024' }))).toBe(
      '100 150 165 / 120 180 190 / 130 200 210',
    );
    expect(await faultIn(lines(square), { valuation: '2024-06-30' })).toMatch(/no amounts as at 2024-06-30/);
  });

  it('takes a valuation date inside the last period for a short diagonal', async () => {
    const segment = await segmentIn(CLEAN, { valuation: '30/09/2024' });
    expect([shown(segment), valuationLabel(segment.frame)]).toEqual([ROWS, '2024-09-30']);
    expect((await reading(`Paid as at 30 September 2024\n${CLEAN}`)).notices[0].remedy.flag).toBe(
      '--valuation 2024-09-30',
    );
  });

  it('sums quarters into years on either basis', async () => {
    const text = lines(
      'origin,1,2,3,4,5 / 2023Q1,1,2,3,4,5 / 2023Q2,10,20,30,40 / 2023Q3,100,200,300 / 2023Q4,1000,2000 / 2024Q1,7',
    );
    expect(shown(await segmentIn(text, { grain: 'year' }))).toBe('1234 2345 / 7');
    expect(shown(await segmentIn(text, { grain: 'year', yearEnd: 6 }))).toBe('12 45 / 2307');
    expect(shown(await segmentIn(text, { grain: 'year', basis: 'incremental' }))).toBe('1370 2345 / 7');
    expect(shown(await segmentIn(text.replace(',30,', ',,'), { grain: 'year' }))).toBe('_ 2345 / 7');
  });
});

describe('several triangles', () => {
  const block = (scale) => `origin,1,2 / 2023,${10 * scale},${15 * scale} / 2024,${12 * scale}`;
  const summary = async (content) =>
    (await segmentsIn(content)).flatMap((segment) =>
      segment.triangles.map(({ measure }) => `${segment.name} ${measure} ${shown(segment, measure)}`),
    );

  it.each([
    `Paid claims / ${block(1)} /  / Incurred claims / ${block(2)} /  / Link ratios / origin,1,2 / 2023,1.5`,
    'origin,1,2 / Paiements / 2023,10,15 / 2024,12 / Charges / 2023,20,30 / 2024,24',
    'Paid,,,,Incurred / origin,1,2,,origin,1,2 / 2023,10,15,,2023,20,30 / 2024,12,,,2024,24',
    ',Paid,,Incurred / origin,1,2,1,2 / 2023,10,15,20,30 / 2024,12,,24',
    'type,origin,1,2 / paid,2023,10,15 / paid,2024,12 / incurred,2023,20,30 / incurred,2024,24',
  ])('are the measures of one segment: %s', async (text) => {
    expect(await summary(lines(text))).toEqual(['test paid 10 15 / 12', 'test incurred 20 30 / 24']);
  });

  it('are segments named by their titles, a column or their files', async () => {
    const expected = ['Motor paid 10 15 / 12', 'Motor incurred 20 30 / 24', 'Home paid 30 45 / 36'];
    expect(
      await summary(lines(`Motor paid / ${block(1)} /  / Incurred / ${block(2)} /  / Home / ${block(3)}`)),
    ).toEqual(expected);
    expect(
      await summary({
        'Motor-paid.csv': lines(block(1)),
        'Motor-incurred.csv': lines(block(2)),
        'Home.csv': lines(block(3)),
      }),
    ).toEqual(expected);
    expect(
      await summary(lines('Desk,origin,1,2 / Motor,2023,10,15 / ,2024,12 / Home,2023,30,45 / ,2024,36')),
    ).toEqual([expected[0], expected[2]]);
  });

  it('take their premium from a column or a table', async () => {
    const series = [{ name: 'premium', values: [200, 220] }];
    expect(
      (await segmentIn(lines('origin,Earned premium,1,2 / 2023,200,10,15 / 2024,220,12'))).series,
    ).toEqual(series);
    expect((await segmentIn(lines(`${block(1)} /  / year,premium / 2024,220 / 2023,200`))).series).toEqual(
      series,
    );
  });
});

describe('a fault names its place', () => {
  it.each([
    ['origin,1,2 / 2023,100,abc / 2024,120', /Line 2, column 3 holds "abc", which is not a number/],
    ['origin,1,2 / 2023,100,150 / 2024,#REF!', /Line 3, column 2 holds "#REF!"/],
    ['100\t150\t160 / 110\toops / 120', /Line 2, column 2 holds "oops"/],
    ['origin,1,2 / 2023,1,100,150 / 2024,120', /Line 2 has 4 fields and the headings have 3/],
    [
      'origin,1,2, / 2023,100,150,160 / 2024,120,130,',
      /Line 2, column 4 holds a figure, but its column has no heading/,
    ],
    [
      'origin,O,1,2 / 2022,5,6,7 / 2023,5,6 / 2024,5',
      /Line 2, column 2 holds a figure, but its column is headed "O"/,
    ],
    ['origin,1,2 / 2023,100,150 / 2023,120', /both give origin 2023, age 12/],
    ['origin,1,2,3 / 2022,1,2,3 / 2023,1,2 / 2O24,1', /Line 4 has the origin "2O24"/],
    ['origin,1,2,3 / 2022,1,2,3 / ,1,2 / 2024,1', /Line 3 has no origin/],
    [
      'origin,1,2,3 / 1922,1,2,3 / 2023,1,2 / 2024,1',
      /Line 2 has the origin "1922", 101 years from any other/,
    ],
    ['origin,1,2 / 2023,1e16,2 / 2024,1', /beyond ±1e\+15/],
    [
      'origin;1;2 / 2023;1,5;2,5 / 2024;1.5',
      /Line 3, column 2 holds "1.5", but the numbers are read with a decimal comma/,
    ],
    ['100,150,165 / abc,def / 130', /Line 2, column 1 holds "abc"/],
    ['origin,1,2,3', /No figures were found/],
    ['\x89PNG\r\n\x1a\n\0\0\0\rIHDR\0\0\x01\0\0\0\x01\0\x08', /not a table/],
  ])('%j', async (text, message) => expect(await faultIn(lines(text))).toMatch(message));

  it('asks about a figure beyond the diagonal', async () => {
    const { question } = await reading(lines('origin,1,2,3 / 2022,100,150,165 / 2023,120,180,7 / 2024,130'));
    expect(question.text).toMatch(/line 3, column 4 lies beyond that diagonal/);
  });
});
