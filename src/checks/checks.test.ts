import { describe, expect, it } from 'vitest';
import { SAMPLES } from '../samples/samples';
import { rowsOf, segmentOf } from '../testing/triangles';
import { checkData } from './checks';

const found = (data, measure = 'paid') =>
  checkData(data, measure).map(({ check, origin, age }) => `${check} ${origin} ${age}`);

describe('data checks', () => {
  it('point at holes and negative increments, and at nothing in clean data', () => {
    expect(found(segmentOf('100 _ 160 / 110 105 / 120'))).toEqual(['unknown 0 1', 'negative 1 1']);
    expect(found(SAMPLES.liability.project().segments[0])).toEqual([]);
  });

  it('show paid above incurred on both triangles, and let incurred fall', () => {
    const data = segmentOf('100 150 / 110');
    data.triangles.push({
      measure: 'incurred',
      kind: 'amount',
      basis: 'cumulative',
      rows: rowsOf('160 140 / 110'),
    });
    expect([found(data), found(data, 'incurred')]).toEqual([
      ['paid-above-incurred 0 1'],
      ['paid-above-incurred 0 1'],
    ]);
    expect(checkData(data, 'paid')[0].message).toBe('Paid is 10 above incurred.');
  });

  it('find a misplaced decimal point and the outlier planted in the credit sample', () => {
    expect(found(segmentOf('100 200 / 100 210 / 100 1900 / 100 205 / 100 195 / 100'))).toEqual([
      'outlier 2 1',
    ]);
    expect(found(SAMPLES.credit.project().segments[0])).toContain('outlier 8 1');
  });
});
