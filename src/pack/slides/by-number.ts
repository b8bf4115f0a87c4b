import { tint } from '../../exhibits/colours';
import type { ChartExhibit, Marker, Series } from '../../exhibits/exhibit';
import { indices } from '../../numerics/statistics';
import { leastGap } from '../layout/chart';
import { footingsOf, isKnown, slotsOf } from '../layout/marks';
import {
  curveOf,
  differences,
  WHISKER,
  type Ends,
  type NativeChart,
  type NativeSeries,
  type Values,
} from './native';

const STRIPS = 200;

/** The stroke that looks like `colour` on white and hides the least. Programs differ on which series lies on top. */
function seeThrough(colour: string): { stroke: string; opacity: number } {
  const inks = [1, 3, 5].map((at) => 255 - parseInt(colour.slice(at, at + 2), 16));
  const opacity = Math.max(0.25, ...inks.map((ink) => ink / 255));
  const channels = inks.map((ink) =>
    Math.round(255 - ink / opacity)
      .toString(16)
      .padStart(2, '0'),
  );
  return { stroke: `#${channels.join('')}`, opacity };
}

/** LibreOffice loses a series if one after it is longer, so the first is padded with empty cells. */
function withLongestFirst([first, ...rest]: NativeSeries[]): NativeSeries[] {
  if (!first) return [];
  const rows = indices(Math.max(first.values.length, ...rest.map(({ values }) => values.length)));
  const x = rows.map((row) => first.x![row] ?? first.x!.at(-1) ?? 1);
  return [{ ...first, x, values: rows.map((row) => first.values[row] ?? null) }, ...rest];
}

/**
 * A chart over a numeric x in PowerPoint's terms. Only its scatter chart has such an axis, and that has no bars or
 * areas, so whatever is filled is drawn with wide upright strokes.
 */
export function byNumber(chart: ChartExhibit, frame: { width: number; x: Ends; y: Ends }): NativeChart {
  const xs = chart.x.values as number[];
  const [warp, unwarp] = chart.x.log ? [Math.log, Math.exp] : [Number, Number];
  const [left, right] = frame.x.map((end) => warp(end));
  const pointsOf = (span: number) => (span * frame.width) / (right - left);
  const pitch = xs.length > 1 ? leastGap(xs.map((x) => warp(x))) : (right - left) / 6;
  const floor = xs.map(() => Math.max(0, frame.y[0]));

  const columns = (
    name: string,
    x: number[],
    from: Values,
    to: Values,
    colour: string,
    width: number,
  ): NativeSeries => {
    // Each stroke is two points, and an empty cell to lift the pen.
    const drawn = indices(x.length).filter(
      (at) => isKnown(from[at]) && isKnown(to[at]) && from[at] !== to[at],
    );
    return {
      kind: 'scatter',
      name,
      x: drawn.flatMap((at) => [x[at], x[at], x[at]]),
      values: drawn.flatMap((at) => [from[at], to[at], null]),
      ...seeThrough(colour),
      width,
    };
  };
  const strips = (name: string, low: Values, high: Values, colour: string): NativeSeries => {
    const [first, last] = [warp(xs[0]), warp(xs.at(-1)!)];
    const step = (last - first) / STRIPS;
    const at = indices(STRIPS).map((strip) => first + (strip + 0.5) * step);
    const along = (values: Values) =>
      at.map((x) => {
        const next = Math.max(
          1,
          xs.findIndex((each) => warp(each) >= x),
        );
        const [a, b] = [values[next - 1], values[next]];
        return isKnown(a) && isKnown(b)
          ? a + ((b - a) * (x - warp(xs[next - 1]))) / (warp(xs[next]) - warp(xs[next - 1]))
          : null;
      });
    return columns(
      `${name} (shading)`,
      at.map((x) => unwarp(x)),
      along(low),
      along(high),
      colour,
      pointsOf(step),
    );
  };
  const edge = (name: string, values: Values, colour: string, inLegend?: boolean): NativeSeries => ({
    kind: 'scatter',
    name,
    x: xs,
    values,
    stroke: colour,
    width: 2,
    inLegend,
  });

  const filled = chart.series.flatMap((series): NativeSeries[] => {
    const { type, name, colour, values, low = [], high = [] } = series;
    if (type === 'area') return [strips(name, floor, values, tint(colour, 0.85))];
    if (type === 'band')
      return [
        strips(name, low, high, colour),
        edge(`${name}, low`, low, colour),
        edge(name, high, colour, true),
      ];
    if (type !== 'steps') return [];
    const bins = indices(xs.length - 1);
    const centres = bins.map((bin) => (xs[bin] + xs[bin + 1]) / 2);
    const heights = bins.map((bin) => values[bin] ?? null);
    const outline = {
      x: bins.flatMap((bin) => [xs[bin], xs[bin + 1]]),
      values: heights.flatMap((height) => [height, height]),
    };
    return [
      columns(`${name} (shading)`, centres, floor, heights, tint(colour, 0.45), pointsOf(pitch)),
      { kind: 'scatter', name, ...outline, stroke: colour, width: 1, inLegend: true },
    ];
  });

  const slots = slotsOf(chart.series);
  const width = (0.76 * pitch) / Math.max(1, slots.length);
  const bars = slots.flatMap((slot, place) => {
    const x = xs.map((each) => unwarp(warp(each) + (place - (slots.length - 1) / 2) * width));
    const footings = footingsOf(slot);
    return slot.flatMap(({ type, name, colour, values, low, high, quartiles }, layer): NativeSeries[] => {
      const ends = values.map((value, index) => (value === null ? null : value + footings[layer][index]));
      const [from, to] =
        type === 'box' ? [0, 1].map((end) => quartiles!.map((each) => each[end])) : [footings[layer], ends];
      const reach = low &&
        high && { ...WHISKER, minus: differences(ends, low), plus: differences(high, ends) };
      // The small dot gives the legend its colour.
      const dot = { colour, size: type === 'box' ? 6 : 2 };
      return [
        columns(
          `${name} (bar)`,
          x,
          from,
          to,
          type === 'box' ? tint(colour, 0.7) : colour,
          Math.min(60, pointsOf(width)),
        ),
        { kind: 'scatter', name, x, values: ends, dot, reach, inLegend: true },
      ];
    });
  });

  const isCurve = ({ type }: Series) => ['line', 'area', 'points'].includes(type);
  const curves = chart.series.filter(isCurve).map((series): NativeSeries => ({
    kind: 'scatter',
    ...curveOf(series),
    x: series.x ?? xs,
    inLegend: true,
  }));

  const markerOf = ({ x, y, label, colour }: Marker, order: number): NativeSeries => {
    const rule = { kind: 'scatter', name: label, stroke: colour, width: 1, dashed: true } as const;
    if (x === undefined) {
      const inset = unwarp(left + 0.12 * (right - left));
      return {
        ...rule,
        x: [frame.x[0], inset, frame.x[1]],
        values: [y!, y!, y!],
        labels: [{ index: 1, text: label, side: 't' }],
      };
    }
    const side = warp(x) > left + 0.75 * (right - left) ? 'l' : 'r';
    if (y !== undefined)
      return {
        kind: 'scatter',
        name: label,
        x: [x],
        values: [y],
        dot: { colour, size: 9 },
        labels: [{ index: 0, text: label, side: 't' }],
      };
    const [bottom, top] = frame.y;
    return {
      ...rule,
      x: [x, x, x],
      values: [bottom, top - (0.04 + 0.06 * order) * (top - bottom), top],
      labels: [{ index: 1, text: label, side }],
    };
  };
  return {
    series: withLongestFirst([...filled, ...bars, ...curves, ...(chart.markers ?? []).map(markerOf)]),
  };
}
