import { addClosing } from '../../closing/closing';
import { locked, segment } from '../../closing/testing/positions';
import { ACCENT, COOL, GREY, PALE, tint, WARM } from '../../exhibits/colours';
import { contextApart } from '../../exhibits/context';
import { DEFAULT_UNITS, emptyProject } from '../../project/project';
import { assembleHere } from '../assemble';

/** Text that a careless writer would run, break on or lose. */
export const AWKWARD = '=SUM(A1) <b>Škoda & Łódź</b> "σ²" _x0041_';

/** Its factors are 1.75 and 1.1, so its reserve is 20 + 111. */
export const SMALL = '100 150 165 / 100 200 / 120';

export const projectOf = (...segments) => ({
  ...emptyProject('Book', { currency: '€' }),
  segments: segments.map((each, index) => ({ ...each, id: String(index + 1) })),
});

/** A year on from SMALL, which is locked. */
export const rolledForward = () => ({
  ...segment('100 150 165 165 / 100 200 230 / 120 200 / 150'),
  closings: addClosing(segment(SMALL), locked(segment(SMALL), 'Year-end')).closings,
});

const context = contextApart({
  segment: AWKWARD,
  source: 'Synthetic',
  units: { ...DEFAULT_UNITS, currency: '€', shown: 1e3 },
  valuation: '2024-12-31',
});
const years = { label: 'Origin', format: 'text', values: ['2020', '2021', '2022', '2023'] };
const numbers = { label: 'Month', format: 'number', values: [0, 1, 2, 3] };
const chart = (title, x, series, more = {}) => ({
  type: 'chart',
  title,
  context,
  assumptions: ['Drawn with seed 7'],
  x,
  y: { label: 'Amount', format: 'amount' },
  series,
  ...more,
});
const thousands = (...values) => values.map((value) => (value === null ? null : 1000 * value));
const one = (name, type, colour, values, more = {}) => ({
  name,
  type,
  colour,
  values: thousands(...values),
  ...more,
});
const band = (name, colour, low, high) =>
  one(name, 'band', colour, [], { low: thousands(...low), high: thousands(...high) });
const box = (name, colour, shift) =>
  one(
    name,
    'box',
    colour,
    [-3, 0, 4, 6].map((value) => value + shift),
    {
      low: thousands(...[-6, -4, 1, 2].map((value) => value + shift)),
      high: thousands(...[0, 4, 8, 9].map((value) => value + shift)),
      quartiles: [
        [-4, -2],
        [-1, 2],
        [3, 5],
        [4, 7],
      ].map((ends) => thousands(...ends.map((value) => value + shift))),
    },
  );
const waterfall = { stack: 'steps', base: thousands(0, 5, -3, 0) };
const markers = [
  { x: 1, label: 'At x', colour: GREY },
  { y: 7500, label: 'At y', colour: WARM },
  { x: 2, y: 4000, label: 'At both', colour: ACCENT },
];

const onEitherAxis = (x, where) => [
  chart(
    `Bars and lines ${where}`,
    x,
    [
      one('Bars', 'bar', PALE, [2, 0, -3, 5], {
        low: thousands(1, null, -4, 3),
        high: thousands(3, null, -1, 8),
      }),
      one('More bars', 'bar', ACCENT, [3, 1, 2, 4]),
      one(AWKWARD, 'line', WARM, [1, 3, 4, 6]),
      one('Dashed, with a gap', 'line', COOL, [6, 5, null, 2], { dashed: true }),
    ],
    { markers },
  ),
  chart(`Stacks ${where}`, x, [
    one('Below', 'bar', PALE, [2, 3, -1, 4], { stack: 'a' }),
    one('Above', 'bar', ACCENT, [1, -2, -2, 2], { stack: 'a' }),
    one('Beside', 'bar', WARM, [4, 4, 4, 4]),
  ]),
  chart(`Bands ${where}`, x, [
    band('Wide', tint(COOL, 0.8), [-2, -1, 0, 1], [3, 6, 8, 12]),
    band('Narrow', tint(COOL, 0.5), [0, 1, 2, 4], [1, 4, 6, 8]),
    one('Middle', 'line', ACCENT, [0.5, 2, 4, 6]),
  ]),
  chart(`Area and points ${where}`, x, [
    one('Area', 'area', ACCENT, [1, 4, 3, 5]),
    one('Points', 'points', WARM, [2, 6, -1, 3, 4], { x: [0, 0, 1, 3, 3] }),
  ]),
  chart(`Boxes ${where}`, x, [box('First', ACCENT, 0), box('Second', WARM, 1)]),
];

/** Every kind of series on both kinds of axis. */
export const CHARTS = [
  ...onEitherAxis(years, 'by category'),
  ...onEitherAxis(numbers, 'by number'),
  chart('Band with a gap', years, [band('Band', tint(COOL, 0.6), [null, 1, 2, 3], [null, 4, 6, 9])]),
  chart('Waterfall', { ...years, values: ['Opening', 'Down through zero', 'Up again', 'Closing'] }, [
    one('Level', 'bar', GREY, [5, null, null, -1], waterfall),
    one('Rise', 'bar', WARM, [null, null, 2, null], waterfall),
    one('Fall', 'bar', COOL, [null, -8, null, null], waterfall),
  ]),
  chart(
    'Histogram',
    { label: 'Reserve', format: 'amount', values: thousands(10, 20, 30, 40, 50) },
    [{ name: 'Runs', type: 'steps', colour: ACCENT, values: [0.1, 0.5, 0.3, 0.1] }],
    {
      y: { label: 'Share', format: 'percent' },
      markers: [{ x: 45_000, label: 'VaR', colour: WARM }],
    },
  ),
  chart(
    'Logarithms',
    { label: 'R factor', format: 'number', log: true, values: [1e-6, 1e-2, 1e2, 1e6] },
    [
      one('2021', 'line', PALE, [1, 10, 50, 90], { group: 'Earlier' }),
      one('2022', 'line', GREY, [2, 20, 100, 400], { group: 'Earlier' }),
      one('Latest', 'line', ACCENT, [3, 50, 500, 2000], { live: true }),
    ],
    { y: { label: 'Amount', format: 'amount', log: true } },
  ),
  chart(
    'Across',
    { ...years, values: ['First', AWKWARD, 'Third', 'Fourth'] },
    [
      one('Bars', 'bar', GREY, [5, -2, null, 7], {
        colours: [ACCENT, WARM, GREY, COOL],
        low: thousands(4, -3, null, null),
        high: thousands(8, 1, null, null),
      }),
    ],
    { horizontal: true },
  ),
];

const TONES = ['projected', 'struck', 'muted', 'chosen', 'flagged', 'strong'];

/** Cell (r, c) holds 1,000 r + c thousands. */
export const tableOf = (rows, columns) => ({
  type: 'table',
  title: `Table of ${rows} by ${columns}`,
  context,
  assumptions: [],
  warnings: ['A warning'],
  columns: [
    { heading: 'Origin', format: 'text' },
    ...Array.from({ length: columns }, (_, column) => ({ heading: `Age ${column + 1}`, format: 'amount' })),
  ],
  rows: Array.from({ length: rows }, (_, row) => [
    `Row ${row + 1}`,
    ...Array.from({ length: columns }, (_, column) => ({
      value: 1000 * (1000 * (row + 1) + column + 1),
      tone: row === 0 ? TONES[column] : undefined,
      heat: row === 1 ? (2 * column) / columns - 1 : undefined,
    })),
  ]),
  footer: [['Total', ...Array.from({ length: columns }, () => 1e9)]],
});

/** A pack of these exhibits alone, with awkward text wherever a user can write. */
export function packOf(exhibits, chapter = {}) {
  const pack = assembleHere({
    ...projectOf({ ...segment(SMALL), name: AWKWARD }),
    name: `Book ${AWKWARD}`,
    pack: { title: AWKWARD, items: [] },
  });
  return {
    ...pack,
    chapters: [
      {
        title: AWKWARD,
        commentary: `${AWKWARD}\nA bell: \u0007`,
        exhibits,
        remarks: [],
        omissions: [],
        ...chapter,
      },
    ],
  };
}
