import { INK } from '../../exhibits/colours';
import type { Series } from '../../exhibits/exhibit';

export type Values = Series['values'];

/** Of an axis. */
export type Ends = [number, number];

/** Error bars up and down from each value. */
export interface Reach {
  minus: Values;
  plus: Values;
  colour: string;
  /** In points. */
  width: number;
  hasCaps?: boolean;
}

/** A series as PowerPoint knows them. Values are still in the unit of the data. */
export interface NativeSeries {
  kind: 'area' | 'bar' | 'line' | 'scatter';
  name: string;
  values: Values;
  /** Of a scatter series. */
  x?: readonly number[];
  /** The fill of a bar or an area. Without any colour, a series only carries others, or its error bars. */
  fill?: string;
  fills?: string[];
  opacity?: number;
  stroke?: string;
  width?: number;
  dashed?: boolean;
  /** The colour and size of a dot on each value. */
  dot?: { colour: string; size: number };
  reach?: Reach;
  labels?: { index: number; text: string; side: 't' | 'l' | 'r' }[];
  inLegend?: boolean;
}

export interface NativeChart {
  /** None when x is numeric. */
  categories?: string[];
  series: NativeSeries[];
  isStacked?: boolean;
  areAreasStacked?: boolean;
  /** Between categories, as a percentage of a bar. */
  gap?: number;
  /** Lines run on across empty cells. */
  spansGaps?: boolean;
}

export const WHISKER = { colour: INK, width: 0.75, hasCaps: true };

/** How far each of `upper` lies above `lower`. */
export const differences = (upper: Values, lower: Values): Values =>
  upper.map((value, index) =>
    value === null || (lower[index] ?? null) === null ? null : value - lower[index]!,
  );

/** A line or its points, in either kind of chart. */
export function curveOf({ name, type, colour, values, dashed, group }: Series): Omit<NativeSeries, 'kind'> {
  if (type === 'points') return { name, values, dot: { colour, size: values.length > 500 ? 2 : 5 } };
  const isLone = values.filter((value) => value !== null).length === 1;
  return {
    name,
    values,
    stroke: colour,
    width: group ? 1 : 2.25,
    dashed,
    dot: isLone ? { colour, size: 5 } : undefined,
  };
}
