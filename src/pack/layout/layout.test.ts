import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { expectClose } from '../../testing/close';
import { forAll } from '../../testing/triangles';
import { CHARTS, packOf, tableOf } from '../testing/packs';
import { marksOf } from './marks';
import { officeWidth } from './office';
import { layOutPack, PAGE } from './pages';
import { remembering, wrap } from './shapes';

const measure = remembering(officeWidth);
const textsOf = (shapes) => shapes.filter(({ kind }) => kind === 'text').map(({ text }) => text);

function expectOnThePage(shapes) {
  const outside = shapes.filter((shape) => {
    const reach =
      shape.kind === 'text' && !shape.turned && !shape.align
        ? shape.size * measure(shape.text, shape.face)
        : 0;
    return !(shape.points ?? [shape.at]).every(
      ([x, y]) => x >= 40 && x + reach <= PAGE.width - 40 && y >= 30 && y <= PAGE.height - 20,
    );
  });
  expect(outside).toEqual([]);
}

describe('pages', () => {
  it('wraps any text within its width, and loses none of it', () => {
    const anyText = fc.string({ unit: fc.constantFrom('a', 'W', 'σ', ' ', '-', '\n', '😀'), size: 'medium' });
    forAll(anyText, fc.integer({ min: 2, max: 20 }), (text, width) => {
      const lines = wrap(text, width, measure);
      expect(lines.join('')).toBe(text);
      expect(lines.filter((line) => measure(line.trimEnd()) > width + 1e-6)).toEqual([]);
    });
  });

  it('prints each cell of a long, wide table once, under its heading and beside its label', () => {
    const { pages } = layOutPack(packOf([tableOf(90, 25)]), measure);
    const seen = [];
    for (const shapes of pages.slice(1)) {
      expectOnThePage(shapes);
      const texts = shapes.filter(({ kind }) => kind === 'text');
      for (const { text, at } of texts.filter(({ text }) => /^\d+,\d+$/.test(text))) {
        const [row, column] = text.split(',').map(Number);
        const label = texts.find((other) => other.at[1] === at[1]);
        const heading = texts.findLast(
          (other) => other.at[0] === at[0] && other.at[1] < at[1] && other.text.startsWith('Age'),
        );
        seen.push(label.text === `Row ${row}` && heading.text === `Age ${column}` ? text : 'misplaced');
      }
      if (textsOf(shapes).includes('Total')) expect(textsOf(shapes)).toContain('Row 90');
    }
    expect([seen.length, new Set(seen).size, seen.includes('misplaced')]).toEqual([2250, 2250, false]);
  });

  it('runs a very long comment and commentary on over pages, each of which is stamped', () => {
    const words = Array.from({ length: 1500 }, (_, index) => `w${index}`);
    const table = { ...tableOf(1, 1), rows: [[words.join(' '), 1]] };
    const pack = packOf([table], { commentary: words.join(' ') });
    const { pages, starts } = layOutPack(pack, measure);
    pages.slice(1).forEach(expectOnThePage);
    expect(
      textsOf(pages.flat())
        .join(' ')
        .match(/\bw\d+/g),
    ).toEqual([...words, ...words]);
    expect(starts).toEqual([2]);
    for (const shapes of pages) expect(textsOf(shapes).join(' ')).toContain(pack.facts.at(-1)[1]);
  });

  it('keeps every kind of chart on its page', () => {
    layOutPack(packOf(CHARTS), measure).pages.slice(1).forEach(expectOnThePage);
  });
});

describe('marks', () => {
  // A plot on which a point is a thousand, so that heights read as the values do.
  const plot = { xOf: (x) => 100 * x, yOf: (y) => y / 1000, pitch: 100, size: 8 };
  const shapesOf = (title) =>
    marksOf(
      CHARTS.find((chart) => chart.title === title),
      plot,
    );
  const heights = (title, colour) =>
    shapesOf(title)
      .filter(({ fill }) => fill && (!colour || fill === colour))
      .map(({ points }) => [...new Set(points.map(([, y]) => y))]);

  it('piles gains up and losses down', () => {
    expect(heights('Stacks by category', '#0f5e7c')).toEqual([
      [2, 3],
      [0, -2],
      [-1, -3],
      [4, 6],
    ]);
  });

  it('floats a waterfall, boxes, bands and bins at their values', () => {
    expect(heights('Waterfall')).toEqual([
      [0, 5],
      [0, -1],
      [-3, -1],
      [5, -3],
    ]);
    expect(heights('Boxes by category').slice(0, 2)).toEqual([
      [-4, -2],
      [-1, 2],
    ]);
    expect(shapesOf('Band with a gap')[0].points).toEqual([
      [100, 4],
      [200, 6],
      [300, 9],
      [300, 3],
      [200, 2],
      [100, 1],
    ]);
    expectClose(shapesOf('Histogram')[1].points.slice(2, 4), [
      [2e6, 0.0005],
      [3e6, 0.0005],
    ]);
    expect(shapesOf('Area and points by number').at(-1).points).toEqual([
      [0, 2],
      [0, 6],
      [100, -1],
      [300, 3],
      [300, 4],
    ]);
  });
});
