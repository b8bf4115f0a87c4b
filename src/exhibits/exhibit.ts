import type { Units } from '../project/schema';
import type { Frame } from '../triangle/frame';
import type { Kind } from '../triangle/triangle';

/** Where an exhibit's figures come from. Printed on every export. */
export interface ExhibitContext {
  segment: string;
  source: string;
  /** Empty when the exhibit spans several triangles. */
  measure: string;
  kind: Kind;
  /** Cut to the valuation date. Absent when the exhibit rests on no triangle, or on several. */
  frame?: Frame;
  /** In place of the frame’s date. Empty leaves it out. */
  valuation?: string;
  units: Units;
  scenario: string;
}

/** The context of an exhibit of one triangle. */
export interface Context extends ExhibitContext {
  frame: Frame;
}

/**
 * `amount` follows the display unit and `entered` stays as in the data. `factor` has three decimals,
 * `number` four significant digits and `whole` no decimals.
 */
export type Format = 'text' | 'amount' | 'entered' | 'factor' | 'percent' | 'number' | 'whole';

export type Value = string | number | null;

export interface StyledCell {
  value: Value;
  format?: Format;
  /** From −1 to 1 on the blue to orange scale. */
  heat?: number;
  tone?: 'projected' | 'struck' | 'muted' | 'chosen' | 'flagged' | 'strong';
  /** Shown on hover. */
  note?: string;
  /** The page that has its working. On screen only. */
  link?: string;
}

export type Cell = Value | StyledCell;

export interface Column {
  heading: string;
  format: Format;
  /** Shows a plus sign too, for gaps and changes. */
  signed?: boolean;
  decimals?: number;
}

interface Described {
  title: string;
  /** How to read it, in a line. */
  note?: string;
  context: ExhibitContext;
  assumptions: readonly string[];
  /** For exports, which are read away from the warnings on the page. */
  warnings?: readonly string[];
}

export interface TableExhibit extends Described {
  type: 'table';
  /** The first column labels the rows. */
  columns: Column[];
  rows: Cell[][];
  /** Totals and the like, which stay in view under the rows. */
  footer?: Cell[][];
  /** It grows in both directions with the triangle, so only the cells in view are drawn. */
  matrix?: boolean;
  /** Further lines for a CSV's notes, as name and value. */
  facts?: [string, string][];
}

export interface Axis {
  label: string;
  format: Format;
  log?: boolean;
  /** The range to cover at least. A y axis otherwise covers its data and zero. */
  domain?: [number, number];
}

export interface Series {
  name: string;
  /** `steps` fills from each x to the next, for a histogram. `band` and `box` need `low` and `high`. */
  type: 'line' | 'bar' | 'area' | 'steps' | 'band' | 'box' | 'points';
  colour: string;
  /** A colour for each bar of a horizontal chart. */
  colours?: string[];
  /** One for each x. */
  values: (number | null)[];
  /** On a bar, error bars. On a box, the whiskers. */
  low?: (number | null)[];
  high?: (number | null)[];
  /** A box's own ends. */
  quartiles?: [number, number][];
  /** Points may lie at x values of their own. */
  x?: number[];
  /** Bars of one stack pile up. A bar with a `base` floats from it and shows its value, for a waterfall. */
  stack?: string;
  base?: (number | null)[];
  dashed?: boolean;
  /** Thin and out of the tooltip. Series of one group share an entry in the legend. */
  group?: string;
  /**
   * A line, bar or steps that follows a slider or a running simulation. Only such series and the markers are
   * drawn again while the rest is unchanged, so give the y axis a domain that holds it still.
   */
  live?: boolean;
}

/** A labelled rule at an x or a y, or a point at both. */
export interface Marker {
  x?: number;
  y?: number;
  label: string;
  colour: string;
}

export interface ChartExhibit extends Described {
  type: 'chart';
  /** Text values are categories. */
  x: Axis & { values: readonly string[] | readonly number[] };
  y: Axis;
  series: Series[];
  markers?: Marker[];
  /** One series of bars drawn across the page, for categories with long names. `x` still holds the categories. */
  horizontal?: boolean;
}

/** A table or chart as data. One description feeds the screen and every export, so they cannot disagree. */
export type Exhibit = TableExhibit | ChartExhibit;

export function styled(cell: Cell | undefined): StyledCell {
  return typeof cell === 'object' && cell !== null ? cell : { value: cell ?? null };
}

/** Null rather than NaN or infinity. */
export function ratio(top: number, bottom: number): number | null {
  return bottom === 0 ? null : top / bottom;
}
