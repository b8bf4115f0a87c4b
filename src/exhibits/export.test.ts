import { describe, expect, it } from 'vitest';
import { DEFAULT_UNITS } from '../project/project';
import { segmentOf } from '../testing/triangles';
import { contextOf } from './context';
import { exhibitCsv, fileStem } from './export';
import { cellWriter, formatValue } from './format';
import { triangleTable } from './triangle';

const data = segmentOf('0 50 60 / _ 150 / 80');
const contextWith = (units) =>
  contextOf(data, 'paid', { units: { ...DEFAULT_UNITS, ...units }, source: '', scenario: '' });
const tableOf = (rows, units = {}) => ({
  type: 'table',
  title: 'Reserves',
  context: contextWith(units),
  assumptions: ['Last σ: Mack’s rule'],
  columns: [
    { heading: 'Origin', format: 'text' },
    { heading: 'Reserve', format: 'amount' },
    { heading: 'CV', format: 'percent' },
  ],
  rows,
});
const lines = (exhibit) => exhibitCsv(exhibit).slice(1).split('\r\n');

describe('a CSV export', () => {
  it('has the table unrounded, then what it rests on', () => {
    expect(lines(tableOf([['2001', 1234.56789, 0.125]], { currency: '€', shown: 1e3 }))).toEqual([
      'Origin,Reserve,CV',
      `2001,${1234.56789 / 1000},0.125`,
      '',
      'Exhibit,Reserves',
      'Segment,Test',
      'Measure,paid',
      'Valuation date,2003-12-31',
      'Units,€ thousands',
      'Assumption,Last σ: Mack’s rule',
      '',
    ]);
  });

  it('carries the warnings that the page showed', () =>
    expect(lines({ ...tableOf([]), warnings: ['It is IBNR alone.'] })).toContain(
      'Warning,It is IBNR alone.',
    ));

  it('follows the locale', () =>
    expect(lines(tableOf([['a;b', -1234.5, null]], { locale: 'fr-FR' }))[1]).toBe('"a;b";-1234,5;'));

  it.each(['=1+1', '+1', '-1+A1', '@SUM(A1)', '\t=1', ' =1'])(
    'keeps the text %j from running, and leaves negative numbers alone',
    (text) => {
      expect(lines(tableOf([[text, -5, null]]))[1].replaceAll('"', '')).toBe(`'${text},-5,`);
    },
  );

  it('tells zero, unknown and future apart, in the unit of the data', () => {
    const table = (basis) =>
      lines(triangleTable(data.triangles[0], basis, [], contextWith({ shown: 1e6 }))).slice(0, 4);
    expect(table('cumulative')).toEqual(['Origin,12,24,36', '2001,0,50,60', '2002,?,150,', '2003,80,,']);
    expect(table('incremental')[2]).toBe('2002,?,?,');
  });

  it('gives the figures behind a chart', () => {
    const series = [{ name: 'Reserve', type: 'bar', values: [5, null], low: [4, null], high: [7, null] }];
    const chart = {
      ...tableOf([]),
      type: 'chart',
      x: { label: 'Origin', format: 'text', values: ['A', 'B'] },
      y: { label: '', format: 'amount' },
      series,
    };
    expect(lines(chart).slice(0, 3)).toEqual([
      'Origin,Reserve,"Reserve, low","Reserve, high"',
      'A,5,4,7',
      'B,,,',
    ]);
  });

  it('has a name that any file system takes', () =>
    expect(fileStem('../RC Décennale: 50%', 'Mack σ')).toBe('rc-décennale-50-mack-σ'));
});

describe('figures on screen', () => {
  it('share their decimals within a table, and never read −0', () => {
    const write = cellWriter(tableOf([['A', 12_345.6, 0]]));
    expect([12_345.6, 0.4, -0.4, -1.6].map((value) => write(value, undefined, 1))).toEqual([
      '12,346',
      '0',
      '0',
      '−2',
    ]);
  });

  it('follow the unit for amounts, but not for counts', () => {
    const context = contextWith({ entered: 1e3, shown: 1e6, locale: 'de-DE' });
    expect(
      [context, { ...context, kind: 'count' }].map((each) =>
        formatValue(1_234_567, { format: 'amount' }, each),
      ),
    ).toEqual(['1.234,6', '1.234.567']);
  });

  it('are blank rather than NaN', () =>
    expect(
      [NaN, Infinity, null].map((value) => formatValue(value, { format: 'amount' }, contextWith({}))),
    ).toEqual(['', '', '']));
});
