import type { ChartExhibit, Marker, Series } from '../../exhibits/exhibit';
import { axisTitle, xScale, yScale, type Scale } from '../../exhibits/ticks';
import { sum } from '../../numerics/statistics';
import { isBar, isKnown, marksOf, whisker, type Plot } from './marks';
import {
  label,
  line,
  PRINT,
  rectangle,
  shorten,
  wrap,
  type Box,
  type Measure,
  type Point,
  type Shape,
} from './shapes';

const SIZE = 8;
const MUTED = { size: SIZE, colour: PRINT.muted };
const ROW_HEIGHT = 17;
const MOST_NAMES = 14;

/** Bars on a numeric axis need room beyond the first and the last x. */
export function widenedScale(chart: ChartExhibit): Scale | undefined {
  const scale = xScale(chart);
  if (!scale || chart.x.log || !chart.series.some(isBar)) return scale;
  const margin = leastGap(chart.x.values as number[]) / 2;
  return { ...scale, domain: [scale.domain[0] - margin, scale.domain[1] + margin] };
}

export function leastGap(values: readonly number[]): number {
  const gaps = values.slice(1).map((value, index) => Math.abs(value - values[index]));
  return gaps.some(Boolean) ? Math.min(...gaps.filter(Boolean)) : 1;
}

/** Series of one group share an entry. */
export const legendOf = ({ series }: ChartExhibit) =>
  new Map(series.map((each) => [each.group ?? each.name, each]));

function placer({ domain }: Scale, log: boolean | undefined, from: number, to: number) {
  const [low, high] = log ? domain.map(Math.log) : domain;
  return (value: number) => {
    const share =
      high === low ? 0.5 : ((log ? Math.log(Math.max(value, domain[0])) : value) - low) / (high - low);
    return from + share * (to - from);
  };
}

/** "10^−6" with a raised exponent. */
const tickText = ({ write }: Scale, tick: number) =>
  write(tick).replace(/\^(.*)/, (_, power: string) =>
    power.replace(/./g, (character) => (character === '−' ? '⁻' : '⁰¹²³⁴⁵⁶⁷⁸⁹'[Number(character)])),
  );

/** The height that suits a chart, given the usual one. */
export function chartHeight(chart: ChartExhibit, usual: number, width: number, measure: Measure): number {
  if (chart.horizontal) return 36 + ROW_HEIGHT * chart.x.values.length;
  return usual + 1.5 * SIZE * (legendRows(chart, width, measure).length - 1);
}

export function chartShapes(chart: ChartExhibit, box: Box, measure: Measure): Shape[] {
  return chart.horizontal ? horizontal(chart, box, measure) : upright(chart, box, measure);
}

/** Every so many of the labels along the foot, so that none touches the next. */
function spaced(labels: { text: string; x: number }[], y: number, measure: Measure): Shape[] {
  const needed = SIZE * (1 + Math.max(0, ...labels.map(({ text }) => measure(text))));
  const stride = labels.length < 2 ? 1 : Math.ceil(needed / (labels[1].x - labels[0].x));
  return labels
    .filter((_, index) => index % stride === 0)
    .map(({ text, x }) => label(text, [x, y], { ...MUTED, align: 'center' }));
}

function upright(chart: ChartExhibit, box: Box, measure: Measure): Shape[] {
  const { x, y, context, markers = [] } = chart;
  const [across, up] = [widenedScale(chart), yScale(chart)];
  const legend = legendRows(chart, box.width, measure);
  const left = box.left + SIZE * (2.4 + Math.max(0, ...up.ticks.map((tick) => measure(tickText(up, tick)))));
  const right = box.left + box.width - (across ? 16 : 2);
  const step = (right - left) / Math.max(1, x.values.length);

  // Periods can be told from their neighbours. Names cannot, so each is shown, on several lines if need be.
  const names = x.values.map(String);
  const isNamed = !across && names.length <= MOST_NAMES && names.some((name) => /^\D{3}/.test(name));
  const nameSize = Math.max(
    5.5,
    Math.min(
      SIZE,
      (step - 2) / Math.max(...names.flatMap((name) => name.split(/ |(?<=-)/).map((word) => measure(word)))),
    ),
  );
  const nameLines = isNamed ? names.map((name) => wrap(name, (step - 2) / nameSize, measure)) : [];
  const depth = Math.max(1, ...nameLines.map((lines) => lines.length));
  const top = box.top + 11;
  const bottom = Math.max(top + 40, box.top + box.height - SIZE * (1.5 * legend.length + 1.2 * depth + 2.6));

  const xOf = across ? placer(across, x.log, left, right) : (index: number) => left + step * (index + 0.5);
  const yOf = placer(up, y.log, bottom, top);
  const pitch = across ? leastGap((x.values as number[]).map(xOf)) : step;
  const plot: Plot = { xOf, yOf, pitch: across && x.values.length < 2 ? step : pitch, size: SIZE };
  const under = bottom + 1.4 * SIZE;
  const ticks = across
    ? across.ticks.map((tick) => ({ text: tickText(across, tick), x: xOf(tick) }))
    : names.map((name, index) => ({ text: shorten(name, 16, measure), x: xOf(index) }));
  const area = { left, top, width: right - left, height: bottom - top };
  return [
    ...up.ticks.flatMap((tick) => [
      line(
        [
          [left, yOf(tick)],
          [right, yOf(tick)],
        ],
        tick === 0 ? PRINT.rule : PRINT.faint,
      ),
      label(tickText(up, tick), [left - 4, yOf(tick) + 0.33 * SIZE], { ...MUTED, align: 'right' }),
    ]),
    line(
      [
        [left, bottom],
        [right, bottom],
      ],
      PRINT.rule,
    ),
    ...(isNamed
      ? nameLines.flatMap((lines, index) =>
          lines.map((text, row) =>
            label(text.trim(), [xOf(index), under + 1.2 * nameSize * row], {
              ...MUTED,
              size: nameSize,
              align: 'center',
            }),
          ),
        )
      : spaced(ticks, under, measure)),
    label(axisTitle(x, context), [(left + right) / 2, under + SIZE * (1.2 * depth + 0.3)], {
      ...MUTED,
      align: 'center',
    }),
    {
      ...label(axisTitle(y, context), [box.left + SIZE, (top + bottom) / 2], { ...MUTED, align: 'center' }),
      turned: true,
    },
    ...marksOf(chart, plot),
    ...markers.flatMap((marker, order) => markerShapes(marker, order, plot, area, measure)),
    ...legend.flatMap((entries, row) =>
      legendShapes(entries, box, box.top + box.height - 1.5 * SIZE * (legend.length - row - 1) - 2),
    ),
  ];
}

function markerShapes(
  { x, y, label: text, colour }: Marker,
  order: number,
  plot: Plot,
  area: Box,
  measure: Measure,
): Shape[] {
  const at: Point = [x === undefined ? area.left : plot.xOf(x), y === undefined ? area.top : plot.yOf(y)];
  const rule: Point[] =
    x === undefined
      ? [at, [area.left + area.width, at[1]]]
      : [
          [at[0], area.top],
          [at[0], area.top + area.height],
        ];
  const width = SIZE * measure(text, 'bold');
  const left = at[0] + width + 8 > area.left + area.width ? at[0] - 5 - width : at[0] + 5;
  const baseline =
    y === undefined ? area.top + SIZE * (1 + 1.3 * order) : at[1] + (at[1] < area.top + 14 ? 12 : -5);
  return [
    line(rule, colour, 0.7, true),
    ...(x !== undefined && y !== undefined
      ? [{ kind: 'dots' as const, points: [at], radius: 3, fill: colour }]
      : []),
    {
      ...rectangle(
        [left - 1, baseline - 0.85 * SIZE],
        [left + width + 1, baseline + 0.25 * SIZE],
        PRINT.paper,
      ),
      opacity: 0.8,
    },
    label(text, [left, baseline], { size: SIZE, face: 'bold' }),
  ];
}

interface LegendEntry {
  name: string;
  series: Series;
  width: number;
}

function legendRows(chart: ChartExhibit, room: number, measure: Measure): LegendEntry[][] {
  const rows: LegendEntry[][] = [[]];
  for (const [whole, series] of legendOf(chart)) {
    const name = shorten(whole, room / SIZE - 4, measure);
    const width = SIZE * (measure(name) + 3.6);
    if (sum(rows.at(-1)!.map((entry) => entry.width)) + width > room) rows.push([]);
    rows.at(-1)!.push({ name, series, width });
  }
  return rows;
}

function legendShapes(entries: LegendEntry[], box: Box, baseline: number): Shape[] {
  const middle = baseline - 0.32 * SIZE;
  const start = box.left + (box.width - sum(entries.map(({ width }) => width))) / 2 + 0.7 * SIZE;
  return entries.flatMap(({ name, series: { type, colour, dashed } }, index) => {
    const left = start + sum(entries.slice(0, index).map(({ width }) => width));
    const key: Shape =
      type === 'line'
        ? line(
            [
              [left, middle],
              [left + 13, middle],
            ],
            colour,
            1.4,
            dashed,
          )
        : type === 'points'
          ? { kind: 'dots', points: [[left + 10, middle]], radius: 2.2, fill: colour }
          : rectangle([left + 6, middle - 3.5], [left + 13, middle + 3.5], colour);
    return [key, label(name, [left + 17, baseline], { size: SIZE })];
  });
}

function horizontal(chart: ChartExhibit, box: Box, measure: Measure): Shape[] {
  const [{ values, low, high, colour, colours }] = chart.series;
  const scale = yScale(chart);
  const pitch = (box.height - 36) / Math.max(1, chart.x.values.length);
  const size = Math.min(SIZE + 0.5, 0.9 * pitch);
  const names = chart.x.values.map((name) => shorten(String(name), (0.42 * box.width) / size, measure));
  const left = box.left + 8 + size * Math.max(0, ...names.map((name) => measure(name)));
  const right = box.left + box.width - 22;
  const [top, bottom] = [box.top + 6, box.top + box.height - 30];
  const xOf = placer(scale, chart.y.log, left, right);
  return [
    ...scale.ticks.map((tick) =>
      line(
        [
          [xOf(tick), top],
          [xOf(tick), bottom],
        ],
        tick === 0 ? PRINT.rule : PRINT.faint,
      ),
    ),
    ...spaced(
      scale.ticks.map((tick) => ({ text: tickText(scale, tick), x: xOf(tick) })),
      bottom + 1.4 * SIZE,
      measure,
    ),
    label(axisTitle(chart.y, chart.context), [(left + right) / 2, bottom + 2.9 * SIZE], {
      ...MUTED,
      align: 'center',
    }),
    ...names.flatMap((name, index) => {
      const middle = top + pitch * (index + 0.5);
      const [value, from, to] = [values[index], low?.[index], high?.[index]];
      const half = 0.33 * pitch;
      return [
        label(name, [left - 6, middle + 0.33 * size], { size, align: 'right' }),
        ...(isKnown(value)
          ? [rectangle([xOf(0), middle - half], [xOf(value), middle + half], colours?.[index] ?? colour)]
          : []),
        ...(isKnown(from) && isKnown(to) ? whisker([xOf(from), middle], [xOf(to), middle], half / 2) : []),
      ];
    }),
  ];
}
