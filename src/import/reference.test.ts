import { readdirSync } from 'node:fs';
import { expect, it } from 'vitest';
import {
  describeReference,
  referencePath,
  referenceRows,
  referenceText,
  referenceTriangle,
  scheduleP,
} from '../testing/reference';
import { valuationLabel } from '../triangle/frame';
import { mergeInto } from './merge';
import { reading, segmentIn, segmentsIn } from './testing/reading';

describeReference('the reference data loads as it is', () => {
  const filesIn = (folder, pattern = /\.csv$/) =>
    readdirSync(referencePath(folder))
      .filter((name) => pattern.test(name))
      .map((name) => `${folder}/${name}`);

  it('every wide triangle, with no warning', async () => {
    const paths = [
      ...filesIn('triangles'),
      'kalman/credit.csv',
      ...filesIn('worked-examples', /(paid|incurred).*csv$/),
    ];
    expect(paths.length).toBeGreaterThan(25);
    for (const path of paths) {
      const { segments, notices } = await reading(referenceText(path));
      const { frame, triangles } = referenceTriangle(path);
      expect(segments[0].triangles, path).toEqual(triangles);
      expect(segments[0].frame.origins, path).toEqual(frame.origins);
      expect(segments[0].frame.originMonths / segments[0].frame.developmentMonths, path).toBe(
        12 / frame.developmentMonths,
      );
      expect(
        notices.filter(({ tone }) => tone === 'warning'),
        path,
      ).toEqual([]);
    }
  });

  it('every series, on to its triangle', async () => {
    for (const path of [...filesIn('triangles/exposure'), 'kalman/credit-series.csv']) {
      const base = await segmentIn(referenceText(path.replace(/exposure\/|-series/, '')));
      const [head, ...rows] = referenceRows(path);
      const expected = head
        .slice(1)
        .map((name, column) => ({ name, values: rows.map((row) => Number(row[column + 1])) }));
      expect(mergeInto(base, await segmentIn(referenceText(path))).data.series).toEqual(expected);
    }
  });

  it('Schedule P, as 779 full squares', async () => {
    const segments = await segmentsIn(referenceText('schedule-p/schedule-p-1988-1997.csv'), {
      valuation: '1997',
    });
    expect(segments).toHaveLength(779);
    expect(new Set(segments.map(({ frame }) => valuationLabel(frame)))).toEqual(new Set(['1997-12-31']));
    for (const measure of ['paid', 'incurred', 'bulk']) {
      const read = segments.map(({ name, triangles }) => [
        name.replace(' / ', ' '),
        triangles.find((one) => one.measure === measure).rows,
      ]);
      expect(
        JSON.stringify(read) ===
          JSON.stringify(Array.from(scheduleP(measure), ([key, { triangles }]) => [key, triangles[0].rows])),
      ).toBe(true);
    }
    const net = referenceRows('schedule-p/schedule-p-1988-1997.csv').filter(
      (row) => row[0] === 'comauto' && row[1] === '353' && row[5] === '1',
    );
    expect(
      segments.find(({ name }) => name === 'comauto / 353').series.find(({ name }) => name === 'premium')
        .values,
    ).toEqual(net.map((row) => Number(row[11])));
  });

  it('Schedule P, with every square valued at its last cell until told', async () => {
    const text = referenceText('schedule-p/schedule-p-1988-1997.csv').split('\n').slice(0, 16_001).join('\n');
    const { segments, notices } = await reading(text);
    expect(
      new Set(segments.map(({ frame }) => `${frame.developmentMonths} ${valuationLabel(frame)}`)),
    ).toEqual(new Set(['12 2006-12-31']));
    expect(notices[0].remedy.flag).toBe('--valuation 1997-12-31');
  });

  it('the grouped claims, by month or by year', async () => {
    const text = referenceText('claims/prism-grouped.csv');
    const monthly = await segmentsIn(text);
    expect(monthly.map(({ name, frame }) => [name, frame.originMonths, frame.ages])).toEqual([
      ['Auto', 1, 120],
      ['Home', 1, 120],
    ]);
    const [auto] = await segmentsIn(text, { grain: 'year' });
    const rows = referenceRows('claims/prism-grouped.csv').filter(
      (row) => row[2] === 'Auto' && row[0].startsWith('2010') && row[1].startsWith('2011'),
    );
    for (const [measure, column] of Object.entries({ paid: 11, count: 7 })) {
      const triangle = auto.triangles.find((one) => one.measure === measure);
      expect(triangle.basis).toBe('incremental');
      expect(triangle.rows[2][1]).toBeCloseTo(
        rows.reduce((sum, row) => sum + Number(row[column]), 0),
        4,
      );
    }
  });
});
