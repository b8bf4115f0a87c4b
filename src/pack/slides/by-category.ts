import { tint } from '../../exhibits/colours';
import type { ChartExhibit, Marker, Series } from '../../exhibits/exhibit';
import { indices } from '../../numerics/statistics';
import { footingsOf, isKnown, slotsOf, stepWriter } from '../layout/marks';
import {
  curveOf,
  differences,
  WHISKER,
  type Ends,
  type NativeChart,
  type NativeSeries,
  type Values,
} from './native';

/**
 * A chart over categories in PowerPoint's terms. It has one group of bars, either side by side or stacked, so
 * for several stacks each category is spread over a row for each and one between.
 */
export function byCategory(chart: ChartExhibit, ends: Ends): NativeChart {
  const { series, markers = [] } = chart;
  const count = chart.x.values.length;
  const slots = slotsOf(
    series.map((each): Series => (each.type === 'steps' ? { ...each, type: 'bar' } : each)),
  );
  const isStacked = slots.some((slot) => slot.length > 1 || slot[0].base || slot[0].type === 'box');
  const stride = isStacked && slots.length > 1 ? slots.length + 1 : 1;
  const middle = Math.floor((stride - 1) / 2);
  const placed =
    (offset: number) =>
    (native: NativeSeries): NativeSeries => {
      const spread = (values: Values) =>
        indices(count * stride).map((row) =>
          row % stride === offset ? (values[Math.floor(row / stride)] ?? null) : null,
        );
      const { values, reach, labels } = native;
      return {
        ...native,
        values: spread(values),
        reach: reach && { ...reach, minus: spread(reach.minus), plus: spread(reach.plus) },
        labels: labels?.map((each) => ({ ...each, index: each.index * stride + offset })),
      };
    };

  const bands = series.filter(({ type }) => type === 'band');
  const layers = stride === 1 ? nestedLayers(bands, count) : undefined;
  const canFill = stride === 1 && bands.length === 0;
  const others = series.flatMap((each): NativeSeries[] => {
    const { type, name, colour, values } = each;
    if (type === 'band') return layers ? [] : edgesOf(each);
    if (type === 'points' && each.x) return pointLayers(each, count);
    if (type === 'area' && canFill && values.every(isKnown))
      return [
        {
          kind: 'area',
          name,
          values,
          fill: colour,
          opacity: 0.2,
          stroke: colour,
          width: 1.5,
          inLegend: true,
        },
      ];
    return ['line', 'area', 'points'].includes(type)
      ? [{ kind: 'line', ...curveOf(each), inLegend: true }]
      : [];
  });
  return {
    categories: indices(count * stride).map((row) =>
      row % stride === middle ? String(chart.x.values[Math.floor(row / stride)]) : '',
    ),
    series: [
      ...(layers ?? []),
      ...slots.flatMap((slot, place) => barsOf(slot, chart).map(placed(stride === 1 ? 0 : place))),
      ...[...others, ...markers.map((marker) => markerOf(marker, count, ends))].map(placed(middle)),
    ],
    isStacked,
    areAreasStacked: bands.length > 0,
    gap:
      stride > 1
        ? 15
        : series.some(({ type }) => type === 'steps')
          ? 0
          : count < 6 || slots[0]?.[0].type === 'box'
            ? 110
            : 45,
    spansGaps: stride > 1,
  };
}

/** A bar from one level to another is a clear bar to stand on, a part above zero and a part below. */
function floating(name: string, from: Values, to: Values) {
  const part = (pick: (low: number, high: number) => number) =>
    from.map((start, index) =>
      isKnown(start) && isKnown(to[index])
        ? pick(Math.min(start, to[index]), Math.max(start, to[index]))
        : null,
    );
  const below = part((low, high) => Math.min(low, 0) - Math.min(high, 0));
  const above = part((low, high) => Math.max(high, 0) - Math.max(low, 0));
  return {
    footing: part((low, high) => (low > 0 ? low : Math.min(high, 0))),
    parts: [
      { name, values: above },
      ...(below.some(Boolean) ? [{ name: `${name}, below zero`, values: below }] : []),
    ],
  };
}

function barsOf(slot: Series[], chart: ChartExhibit): NativeSeries[] {
  if (slot[0].type === 'box') return boxOf(slot[0]);
  if (!slot.some(({ base }) => base)) {
    const footings = footingsOf(slot);
    return slot.map(({ name, values, colour, colours, low, high }, layer) => {
      const ends = values.map((value, index) => (value === null ? null : value + footings[layer][index]));
      const reach = low &&
        high && { ...WHISKER, minus: differences(ends, low), plus: differences(high, ends) };
      return { kind: 'bar', name, values, fill: colour, fills: colours, reach, inLegend: true };
    });
  }
  const footings = footingsOf(slot);
  const write = stepWriter(chart);
  const bars = slot.map(({ name, values }, layer) =>
    floating(
      name,
      footings[layer],
      values.map((value, index) => (value === null ? null : footings[layer][index] + value)),
    ),
  );
  const steps = indices(chart.x.values.length).map((index) => {
    const layer = slot.findIndex(({ values }) => isKnown(values[index]));
    return layer < 0
      ? null
      : { layer, index, value: slot[layer].values[index]!, base: footings[layer][index] };
  });
  return [
    {
      kind: 'bar',
      name: 'Base (not drawn)',
      values: steps.map((step) => step && bars[step.layer].footing[step.index]),
    },
    ...bars.flatMap(({ parts }, layer) =>
      parts.map((part, order): NativeSeries => ({
        kind: 'bar',
        ...part,
        fill: slot[layer].colour,
        inLegend: order === 0,
      })),
    ),
    {
      kind: 'line',
      name: 'Top of each bar (for its label)',
      values: steps.map((step) => step && step.base + Math.max(0, step.value)),
      labels: steps.flatMap((step) =>
        step ? [{ index: step.index, text: write(step.value, step.base), side: 't' as const }] : [],
      ),
    },
  ];
}

/** Two bars that meet at the median, stacked outwards from zero, with whiskers from the quartiles. */
function boxOf({ name, colour, values, low = [], high = [], quartiles = [] }: Series): NativeSeries[] {
  const [first, third] = [0, 1].map((end) =>
    values.map((value, index) => (value === null ? null : quartiles[index][end])),
  );
  const halves = [
    floating(`${name}, first quartile to median`, first, values),
    floating(`${name}, median to third quartile`, values, third),
  ];
  const drawn = { kind: 'bar', fill: tint(colour, 0.7), stroke: colour, width: 1 } as const;
  const whiskers = (part: string, from: Values, minus: Values, plus: Values): NativeSeries => ({
    kind: 'line',
    name: `${name}, ${part}`,
    values: from,
    reach: { minus, plus, colour, width: 1 },
  });
  return [
    { kind: 'bar', name: `${name}, base (not drawn)`, values: floating(name, first, third).footing },
    ...halves.map(({ parts }, half) => ({
      ...drawn,
      ...parts[0],
      ...(half === 1 && { name, inLegend: true }),
    })),
    ...halves.toReversed().flatMap(({ parts }) => parts.slice(1).map((part) => ({ ...drawn, ...part }))),
    whiskers(
      'first quartile',
      first,
      differences(first, low),
      first.map(() => 0),
    ),
    whiskers(
      'third quartile',
      third,
      third.map(() => 0),
      differences(high, third),
    ),
  ];
}

/** Bands that lie one within another, as stacked areas. Nothing if they cross or have gaps, which areas would draw as zeros. */
function nestedLayers(bands: Series[], count: number): NativeSeries[] | undefined {
  if (bands.length === 0) return [];
  const edges = [...bands.map(({ low }) => low!), ...bands.map(({ high }) => high!).reverse()];
  const layers = edges.slice(1).map((edge, index) => differences(edge, edges[index]));
  if (
    count < 2 ||
    layers.some((layer) => layer.length < count || layer.some((depth) => depth === null || depth < 0))
  )
    return undefined;
  return [
    { kind: 'area', name: `${bands[0].name}, low (not drawn)`, values: edges[0] },
    ...layers.map((values, index): NativeSeries => {
      const { name, colour } = bands[Math.min(index, layers.length - 1 - index)];
      const inLegend = index < bands.length;
      return { kind: 'area', name: inLegend ? name : `${name}, upper part`, values, fill: colour, inLegend };
    }),
  ];
}

/** Any other band is its two edges, with a stroke between them at each category. */
function edgesOf({ name, colour, low = [], high = [] }: Series): NativeSeries[] {
  const edge = { kind: 'line', stroke: colour, width: 2.25 } as const;
  const reach = { minus: differences(high, low), plus: high.map(() => 0), colour, width: 2.25 };
  return [
    { ...edge, name: `${name}, low`, values: low },
    { ...edge, name, values: high, reach, inLegend: true },
  ];
}

/** A series has one value for each category, so points that share one are dealt out among several. */
function pointLayers(series: Series, count: number): NativeSeries[] {
  const piles = indices(count).map((): number[] => []);
  series.values.forEach((value, index) => isKnown(value) && piles[series.x![index]]?.push(value));
  return indices(Math.max(1, ...piles.map((pile) => pile.length))).map((layer) => ({
    kind: 'line',
    ...curveOf(series),
    values: piles.map((pile) => pile[layer] ?? null),
    inLegend: layer === 0,
  }));
}

function markerOf({ x, y, label, colour }: Marker, count: number, [bottom, top]: Ends): NativeSeries {
  if (x === undefined) {
    const labels = [{ index: Math.min(1, count - 1), text: label, side: 't' as const }];
    return {
      kind: 'line',
      name: label,
      values: indices(count).map(() => y!),
      stroke: colour,
      width: 1,
      dashed: true,
      labels,
    };
  }
  const level = y ?? bottom + 0.96 * (top - bottom);
  const only = (value: number) => indices(count).map((index) => (index === x ? value : null));
  return {
    kind: 'line',
    name: label,
    values: only(level),
    dot: y === undefined ? undefined : { colour, size: 8 },
    reach: { minus: only(level - bottom), plus: only(top - level), colour, width: 0.75 },
    labels: [{ index: x, text: label, side: x > 0.7 * count ? 'l' : 'r' }],
  };
}
