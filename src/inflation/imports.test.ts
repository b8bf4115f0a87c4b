import { describe, expect, it } from 'vitest';
import { indices } from '../numerics/statistics';
import { parseProject, serialiseProject } from '../project/file';
import { inflationProject } from '../samples/inflation';
import { expectClose } from '../testing/close';
import { monthOf } from '../triangle/calendar';
import {
  annualised,
  fitGenerator,
  INDEX_LAYOUT,
  indexFrom,
  indexWarnings,
  levelOver,
  linkCoefficient,
  splice,
} from './price-index';
import { headingWarnings, scenarioLayout, scenariosFrom, scenarioTable } from './scenarios';
import { indexOf, removeIndex, replaceIndices } from '../project/inflation';
import { priceIndexOf, recordsIn } from './testing/cases';

const lines = (text) => text.replaceAll(' / ', '\n');
const indexIn = async (text) => indexFrom(await recordsIn(lines(text), INDEX_LAYOUT));

describe('a price index', () => {
  it.each([
    ['Period,BT01 / 2021-02,101.5 / 2021-01,100 / 2021-03,102', 'BT01', 1],
    ['Trimestre;Valeur / 2021-T1;100 / 2021-T2;101,5 / 2021-T3;102', 'test', 3],
    ['Month,CPI / Jan 2021,100 / Feb 2021,101.5 / Mar 2021,102', 'CPI', 1],
    ['Quarter,CPI / Q1 2021,100 / Q2 2021,101.5 / Q3 2021,102', 'CPI', 3],
    ['date,Wages / 2021-03-31,100 / 2021-06-30,101.5 / 2021-09-30,102', 'Wages', 3],
    ['2021,100 / 2022,101.5 / 2023,102', 'test', 12],
  ])('is read from %s', async (text, name, months) => {
    expect(await indexIn(text)).toMatchObject({
      name,
      months,
      start: monthOf(2021, 1),
      levels: [100, 101.5, 102],
    });
  });

  it.each([
    ['2021-01,100 / 2021-02,101 / 2021-04,102', 'Line 4 of test.csv is for 2021-04, and 2021-03 is missing'],
    ['2021,100 / 2022,101 / 2022,102', 'Line 4 of test.csv gives 2022 a second time'],
    ['2021,1.5 / 2022,-0.2', 'Line 3 of test.csv has a level of -0.2'],
    ['2021,880 / 2022,105', 'Line 3 of test.csv goes from 880 to 105'],
    ['2021,100 / 2022, / 2023,102', 'Line 3'],
  ])('names the line at fault in %s', (text, message) =>
    expect(indexIn(`period,level / ${text}`)).rejects.toThrow(message),
  );

  it('is doubted when it looks like rates', () => {
    expect(indexWarnings(priceIndexOf([2.1, 1.4, 1.9]))).toEqual([expect.stringContaining('in 2002')]);
  });

  it('is annualised by the mean or by a chosen period, over the years that it covers', () => {
    const levels = [100, 101, 102, 105, 106, 107, 110, 113, 120];
    expect(annualised(priceIndexOf(levels, 3)).map(({ level }) => level)).toEqual([102, 109]);
    const first = annualised(priceIndexOf(levels, 3, { month: 3 }));
    expectClose(
      first.slice(1).map(({ rate }) => rate),
      [0.06, 120 / 106 - 1],
    );
  });

  it('is interpolated for a finer triangle', () => {
    const month = (at) => levelOver(priceIndexOf([100, 110]), monthOf(2001, at), monthOf(2001, at));
    expectClose(
      [month(1), month(12), month(24)],
      [-5.5, 5.5, 17.5].map((months) => 100 * 1.1 ** (months / 12)),
    );
  });

  it('is spliced by a coefficient, which an overlap gives', () => {
    const earlier = priceIndexOf([796.119, 838.02, 854.7804]);
    const later = priceIndexOf([100, 102, 105], 12, { start: monthOf(2002, 1) });
    expectClose(linkCoefficient(earlier, later), 8.3802);
    expectClose(splice(earlier, later, 8.3802).levels, [95, 100, 102, 105]);
    expect(() => splice(earlier, later, 1 / 8.3802)).toThrow(
      'Type the earlier base divided by the later one',
    );
    expect(() => splice(earlier, { ...later, start: monthOf(2005, 1) }, 8)).toThrow('a level for 2004');
  });

  it('keeps each base’s own rates when they drift apart in their overlap', () => {
    const earlier = priceIndexOf([500, 550, 605, 665.5]);
    const later = priceIndexOf([100, 102, 105], 12, { start: monthOf(2002, 1) });
    expectClose(splice(earlier, later, linkCoefficient(earlier, later)).levels, [100 / 1.1, 100, 102, 105]);
    expect(linkCoefficient(earlier, { ...later, start: monthOf(2005, 1) })).toBeUndefined();
  });

  it('fits the generator by least squares', () => {
    const rates = [4, 3, 3.5, 1, 2, 1.5, 0.5, 2, 2.5, 4.5, 3];
    const levels = indices(12).map((year) =>
      rates.slice(0, year).reduce((level, rate) => level * (1 + rate / 100), 100),
    );
    const { mean, persistence, volatility } = fitGenerator(priceIndexOf(levels));
    // From NumPy's polyfit.
    expectClose([mean, persistence, volatility], [0.0230218447, 0.3234811166, 0.0119540033], {
      absolute: 1e-9,
    });
    expect(() => fitGenerator(priceIndexOf(levels.slice(2)))).toThrow('9 yearly rates, and a fit needs 10');
  });

  it('is saved, followed when renamed, and never swapped for another under as-if', () => {
    const project = inflationProject();
    expect(parseProject(serialiseProject(project))).toEqual(project);
    const [segment] = project.segments;
    const asIf = {
      ...project,
      segments: [{ ...segment, inflation: { ...segment.inflation, asIf: true, index: 'Repair costs' } }],
    };
    const followed = (changed) => indexOf(changed, changed.segments[0])?.name;
    expect(
      followed(replaceIndices(asIf, ['Repair costs'], { ...project.priceIndices[0], name: 'Costs' })),
    ).toBe('Costs');
    expect(followed(removeIndex(asIf, 'Repair costs'))).toBeUndefined();
  });
});

describe('scenarios', () => {
  const read = (text, unit = 'rates', choices) => recordsIn(lines(text), scenarioLayout(unit), choices);
  const ratesIn = async (text, unit = 'rates', choices) =>
    scenarioTable(scenariosFrom(await read(text, unit, choices), unit), 2, 'last').rates;

  it.each([
    ['Scenario,1,2 / 1,3%,2% / 2,-1%,5%', 'rates'],
    ['sim;2025;2026 / a;0,03;0,02 / b;-0,01;0,05', 'rates'],
    ['Year 1,Year 2 / 0.03,0.02 / -0.01,0.05', 'rates'],
    ['0.03,0.02 / -0.01,0.05', 'rates'],
    ['id,0,1,2 / 1,100,103,105.06 / 2,100,99,103.95', 'levels'],
  ])('are read from %s', async (text, unit) =>
    expectClose(await ratesIn(text, unit), [0.03, 0.02, -0.01, 0.05]),
  );

  it('ask whether bare numbers are percentages', async () => {
    const text = 'scenario,1,2 / 1,3,2 / 2,0.4,0.5';
    await expect(ratesIn(text)).rejects.toThrow('Question');
    expectClose(await ratesIn(text, 'rates', { rates: 'percent' }), [0.03, 0.02, 0.004, 0.005]);
    await expect(ratesIn(text, 'rates', { rates: 'fraction' })).rejects.toThrow(
      'Line 2 of test.csv gives 300%',
    );
  });

  it.each([
    ['scenario,1,2,3 / a,1%,2%,3% / b,1%,,3%', 'rates', 'Line 3 of test.csv has nothing under “2”'],
    ['scenario,1,2,5 / a,1%,2%,3%', 'rates', '“5” follows “2”'],
    ['weight,1,2 / 10%,2%,3%', 'rates', '“weight” is not a year'],
    ['scenario,1,2 / a,103,105 / b,101,104', 'levels', 'Line 3 of test.csv starts from 101'],
  ])('name the fault in %s', (text, unit, message) => expect(ratesIn(text, unit)).rejects.toThrow(message));

  it('warn when the first column is not next year', async () => {
    const count = async (headings) =>
      headingWarnings(await read(`scenario,${headings} / a,1%,2%`), 'rates', 2025).length;
    expect(await Promise.all(['1,2', '2025,2026', '0,1', '2024,2025'].map(count))).toEqual([0, 0, 1, 1]);
  });
});
