import { strFromU8, unzipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { AWKWARD, CHARTS, packOf, tableOf } from '../testing/packs';
import { sheetsOf } from '../testing/spreadsheet';
import { chartPart } from './chart-xml';
import { writeSlides } from './slides';

const partOf = (title) =>
  chartPart(
    CHARTS.find((chart) => chart.title === title),
    { width: 870, height: 380 },
  );
const columnsOf = (title) =>
  Object.fromEntries(partOf(title).columns.map(([heading, ...values]) => [heading, values]));
const known = (values) => values.filter((value) => value !== null);

describe('native charts', () => {
  it('gives bars their error bars, in the unit shown', () => {
    expect(columnsOf('Bars and lines by category')).toMatchObject({
      Bars: [2, 0, -3, 5],
      'Bars, reach up': [1, null, 2, 3],
      'Bars, reach down': [1, null, 1, 2],
      'Dashed, with a gap': [6, 5, null, 2],
    });
  });

  it('splits a waterfall’s step where it crosses zero', () => {
    expect(columnsOf('Waterfall')).toMatchObject({
      'Base (not drawn)': [0, 0, -1, 0],
      Fall: [null, 5, null, null],
      'Fall, below zero': [null, -3, null, null],
      'Rise, below zero': [null, null, -2, null],
    });
  });

  it('stacks bands and boxes so that their edges fall on the values', () => {
    expect(columnsOf('Bands by category')).toMatchObject({
      'Wide, low (not drawn)': [-2, -1, 0, 1],
      Wide: [2, 2, 2, 3],
      Narrow: [1, 3, 4, 4],
      'Wide, upper part': [2, 2, 2, 4],
    });
    const boxes = columnsOf('Boxes by category');
    expect(
      [
        'First, base (not drawn)',
        'First, first quartile to median',
        'First',
        'First, third quartile, reach up',
      ].map((name) => known(boxes[name])),
    ).toEqual([
      [-2, 0, 3, 4],
      [0, 0, 1, 2],
      [0, 2, 1, 1],
      [2, 2, 3, 2],
    ]);
  });

  it('puts bins and points at their own x', () => {
    expect(columnsOf('Histogram')).toMatchObject({
      'Runs (shading): Reserve': [15, 25, 35, 45].flatMap((x) => [x, x, x]),
      'Runs (shading)': [0.1, 0.5, 0.3, 0.1].flatMap((y) => [0, y, null]),
    });
    expect(columnsOf('Area and points by number')).toMatchObject({
      'Points: Month': [0, 0, 1, 3, 3],
      Points: [2, 6, -1, 3, 4],
    });
    const layers = partOf('Area and points by category').columns.filter(([heading]) => heading === 'Points');
    expect(layers).toEqual([
      ['Points', 2, -1, null, 3],
      ['Points', 6, null, null, 4],
    ]);
  });

  it('writes no NaN and no markup of a user’s in any kind of chart', () => {
    for (const { title } of CHARTS) expect(partOf(title).xml).not.toMatch(/NaN|undefined|Infinity|<b>/);
  });
});

describe('the slides', () => {
  it('hold editable charts and tables, and break a long table under its headings', async () => {
    const pack = packOf([CHARTS[0], tableOf(40, 3)], { omissions: ['Something'] });
    const files = unzipSync(await writeSlides(pack));
    const texts = (pattern) =>
      Object.keys(files)
        .filter((name) => pattern.test(name))
        .map((name) => strFromU8(files[name]));
    const slides = texts(/slides\/slide\d+\.xml$/);
    const tables = slides.filter((xml) => xml.includes('<a:tbl>'));
    expect(tables.length).toBeGreaterThan(1);
    expect(tables.every((xml) => xml.includes('>Age 3<') && xml.includes('Warning: A warning'))).toBe(true);
    expect(tables.join().match(/>Row \d+</g)).toHaveLength(40);
    expect(slides.join()).toContain('&lt;b&gt;Škoda &amp; Łódź&lt;/b&gt; &quot;σ²&quot;');
    expect(slides.join()).toContain('Left out: Something');
    for (const [, value] of pack.facts) expect(slides[0]).toContain(value);
    expect(texts(/\.xml$/).filter((xml) => xml.includes('<b>') || xml.includes('\u0007'))).toEqual([]);

    const { Sheet1 } = sheetsOf(files[Object.keys(files).find((name) => name.endsWith('.xlsx'))]);
    expect([Sheet1.B1.v, Sheet1.B3.v, Sheet1.F1.v, Sheet1.F1.f]).toEqual(['Bars', 0, AWKWARD, undefined]);
    expect(texts(/charts\/chart\d+\.xml$/)[0]).toContain('Sheet1!$B$2:$B$5');
  });
});
