import { tint } from '../../exhibits/colours';
import type { ChartExhibit, Series } from '../../exhibits/exhibit';
import { decimalsFor, formatValue, inUnits } from '../../exhibits/format';
import { indices } from '../../numerics/statistics';
import { label, line, PRINT, rectangle, type Point, type Shape } from './shapes';

/** Where a chart's values fall on the page. */
export interface Plot {
  /** Of an x value, or of a category's index. */
  xOf: (x: number) => number;
  yOf: (y: number) => number;
  /** The room that the bars of one x share. */
  pitch: number;
  size: number;
}

const WIDEST_BAR = 44;

export const isKnown = (value: number | null | undefined): value is number => Number.isFinite(value);

/** A log axis has no place for zero. */
export const isDrawn = (value: number | null | undefined, { log }: ChartExhibit['y']): value is number =>
  isKnown(value) && (!log || value > 0);

export const isBar = ({ type }: Series) => type === 'bar' || type === 'box';

/** Bars and boxes by the place that they take at each x. Those of one stack share a place. */
export function slotsOf(series: readonly Series[]): Series[][] {
  const slots = new Map<string | Series, Series[]>();
  for (const each of series.filter(isBar)) {
    const key = each.stack ?? each;
    slots.set(key, [...(slots.get(key) ?? []), each]);
  }
  return [...slots.values()];
}

/** For each series of a slot and each x, where its bar starts. Gains pile up and losses down. */
export function footingsOf(slot: readonly Series[]): number[][] {
  const piles = new Map<string, number>();
  return slot.map(({ values, base }) =>
    values.map((value, index) => {
      if (base || !isKnown(value)) return base?.[index] ?? 0;
      const key = `${index} ${value < 0}`;
      const footing = piles.get(key) ?? 0;
      piles.set(key, footing + value);
      return footing;
    }),
  );
}

/** Writes the value over a floating bar. */
export function stepWriter({ series, y, context }: ChartExhibit): (value: number, base: number) => string {
  const sizes = series.flatMap(({ base, values }) =>
    base ? values.map((value) => Math.abs(value ?? 0)) : [],
  );
  const decimals = decimalsFor(inUnits(Math.max(0, ...sizes), y.format, context));
  return (value, base) => formatValue(value, { format: y.format, signed: base !== 0, decimals }, context);
}

/** The unbroken runs of indices that pass a test. */
function runsOf(count: number, test: (index: number) => boolean): number[][] {
  const runs: number[][] = [];
  for (const index of indices(count).filter(test)) {
    if (runs.at(-1)?.at(-1) === index - 1) runs.at(-1)!.push(index);
    else runs.push([index]);
  }
  return runs;
}

export function whisker(from: Point, to: Point, cap: number): Shape[] {
  const [across, down] = from[0] === to[0] ? [cap, 0] : [0, cap];
  const caps = [from, to].map(([x, y]): Point[] => [
    [x - across, y - down],
    [x + across, y + down],
  ]);
  return [[from, to], ...(cap > 0 ? caps : [])].map((points) => line(points, PRINT.ink, 0.6));
}

/** Filled areas at the back, then bars, lines and points. */
export function marksOf(chart: ChartExhibit, plot: Plot): Shape[] {
  const { x, series } = chart;
  const xAt = (index: number) => plot.xOf(x.format === 'text' ? index : (x.values[index] as number));
  const drawn = (types: Series['type'][]) =>
    series.filter(({ type }) => types.includes(type)).flatMap((each) => curveOf(each, chart, plot, xAt));

  const slots = slotsOf(series.filter(({ live }) => !live));
  const width = Math.min(WIDEST_BAR, (0.76 * plot.pitch) / Math.max(1, slots.length));
  const bars = slots.flatMap((slot, place) => {
    const offset = (place - (slots.length - 1) / 2) * width;
    return barsOf(slot, chart, plot, (index) => xAt(index) + offset, slots.length > 1 ? 0.94 * width : width);
  });
  // As on screen: narrower than the still bars behind it, so that both show.
  const overlaid = series
    .filter((each) => each.live && isBar(each))
    .flatMap((each) => barsOf([each], chart, plot, xAt, 0.5 * width));
  return [
    ...drawn(['band', 'area', 'steps']),
    ...bars,
    ...overlaid,
    ...drawn(['line']),
    ...drawn(['points']),
  ];
}

function curveOf(
  series: Series,
  chart: ChartExhibit,
  { xOf, yOf, pitch }: Plot,
  xAt: (index: number) => number,
): Shape[] {
  const { type, colour, values, low = [], high = [], group, dashed } = series;
  const count = chart.x.values.length;
  const has = (list: Series['values']) => (index: number) => isDrawn(list[index], chart.y);
  const along = (run: number[], list: Series['values']) =>
    run.map((index): Point => [xAt(index), yOf(list[index]!)]);
  const stroked = (points: Point[]): Shape =>
    points.length === 1
      ? { kind: 'dots', points, radius: 1.6, fill: colour }
      : line(points, colour, group ? 0.8 : 1.4, dashed);
  const filled = (points: Point[], opacity: number): Shape => ({
    kind: 'path',
    points: [[points[0][0], yOf(0)], ...points, [points.at(-1)![0], yOf(0)]],
    fill: colour,
    opacity,
  });

  if (type === 'points') {
    const points = indices(values.length)
      .filter(has(values))
      .map((index): Point => [series.x ? xOf(series.x[index]) : xAt(index), yOf(values[index]!)]);
    return [{ kind: 'dots', points, radius: points.length > 500 ? 0.9 : 1.9, fill: colour }];
  }
  if (type === 'band') {
    return runsOf(count, (index) => has(low)(index) && has(high)(index)).map((run) => {
      const points = [...along(run, high), ...along(run, low).reverse()];
      return run.length === 1
        ? line(points, colour, Math.min(8, pitch / 2))
        : { kind: 'path', points, fill: colour };
    });
  }
  if (type === 'steps') {
    // The last x only closes the last bin.
    return runsOf(count - 1, has(values)).flatMap((run) => {
      const points = run.flatMap((index) =>
        [index, index + 1].map((edge): Point => [xAt(edge), yOf(values[index]!)]),
      );
      return [filled(points, 0.55), line(points, colour, 0.6)];
    });
  }
  return runsOf(count, has(values))
    .map((run) => along(run, values))
    .flatMap((points) => [...(type === 'area' ? [filled(points, 0.15)] : []), stroked(points)]);
}

function barsOf(
  slot: Series[],
  chart: ChartExhibit,
  { yOf, size }: Plot,
  xAt: (index: number) => number,
  width: number,
): Shape[] {
  const footings = footingsOf(slot);
  const write = stepWriter(chart);
  return slot.flatMap(({ type, colour, values, low, high, base, quartiles }, layer) =>
    values.flatMap((value, index): Shape[] => {
      if (!isKnown(value) || index >= chart.x.values.length) return [];
      const middle = xAt(index);
      const [bottom, top] = [low?.[index], high?.[index]];
      const reach: [Point, Point] | undefined =
        isKnown(bottom) && isKnown(top)
          ? [
              [middle, yOf(bottom)],
              [middle, yOf(top)],
            ]
          : undefined;
      if (type === 'box') {
        const [left, right] = [-1, 1].map((side) => middle + (side * Math.min(width, WIDEST_BAR / 2)) / 2);
        const [first, third] = quartiles![index];
        return [
          ...(reach ? [line(reach, colour, 0.6)] : []),
          rectangle([left, yOf(first)], [right, yOf(third)], tint(colour, 0.7), colour),
          line(
            [
              [left, yOf(value)],
              [right, yOf(value)],
            ],
            colour,
            1.4,
          ),
        ];
      }
      const footing = footings[layer][index];
      const above: Point = [middle, yOf(footing + Math.max(0, value)) - 3];
      return [
        rectangle([middle - width / 2, yOf(footing)], [middle + width / 2, yOf(footing + value)], colour),
        ...(reach ? whisker(...reach, values.length > 40 ? 0 : 2.5) : []),
        ...(base ? [label(write(value, footing), above, { size, align: 'center' })] : []),
      ];
    }),
  );
}
