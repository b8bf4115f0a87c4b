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
    expect(new Set(segments.map(({ frame }) => JSON.stringify(frame))).size).toBe(1);
    expect(valuationLabel(segments[0].frame)).toBe('1997-12-31');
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

  it('Schedule P with one frame for all: as it is, cut to 1997, or padded with zeros', async () => {
    const [head, ...rows] = referenceRows('schedule-p/schedule-p-1988-1997.csv');
    const squares = [...scheduleP().values()].map(({ triangles }) => triangles[0].rows);
    const cut = squares.map((square) => square.map((row, origin) => row.slice(0, 10 - origin)));
    const brief = (row, paid = row[7]) => [row[0] + row[1], row[3], row[5], paid].join();
    for (const [lines, valuation, expected] of [
      [rows.map((row) => brief(row)), '2006-12-31', squares],
      [rows.filter((row) => row[4] <= 1997).map((row) => brief(row)), '1997-12-31', cut],
      [rows.map((row) => brief(row, row[4] <= 1997 ? row[7] : 0)), '1997-12-31', cut],
    ]) {
      const segments = await segmentsIn([brief(['line', '', ...head.slice(2)])].concat(lines).join('\n'));
      expect(new Set(segments.map(({ frame }) => JSON.stringify(frame))).size).toBe(1);
      expect([segments[0].frame.developmentMonths, valuationLabel(segments[0].frame)]).toEqual([
        12,
        valuation,
      ]);
      expect(
        JSON.stringify(segments.map(({ triangles }) => triangles[0].rows)) === JSON.stringify(expected),
      ).toBe(true);
    }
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
