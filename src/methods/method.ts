import type * as v from 'valibot';
import type { DevelopmentChoices } from '../development/choices';
import type { Development } from '../development/development';
import type { Simulation } from '../simulation/blocks';
import type { Distribution } from '../simulation/distribution';
import type { SimulationSummary } from '../simulation/summary';
import type { Spread } from '../simulation/totals';
import type { SegmentData } from '../triangle/segment';

/** Everything a method depends on, apart from its own options. Plain data, so that it can go to a worker. */
export interface MethodInput {
  data: SegmentData;
  measure: string;
  choices: DevelopmentChoices;
}

/** The input, worked up once into what every method starts from. */
export interface Study {
  data: SegmentData;
  development: Development;
  /**
   * By origin, the part of the reserve that the triangle already holds: case reserves on incurred, 0 on paid.
   * A method adds it to the development it projects.
   */
  outstanding: number[];
}

export interface Figures {
  latest: number;
  ultimate: number;
  /** The ultimate less paid to date; less the latest amount where paid is not known. */
  reserve: number;
  /** On incurred, the ultimate less the latest amount. */
  ibnr?: number;
  se?: number;
  /** The error of the claims development result over the next year. */
  oneYearSe?: number;
}

export interface Errors {
  origins: number[];
  total: number;
}

/** What a method works out. The reserves include `Study.outstanding`. */
export interface Estimate<Detail> {
  reserves: number[];
  /** Prediction errors, to ultimate and over one year. */
  errors?: Errors;
  oneYearErrors?: Errors;
  /** Of the total reserve. */
  distribution?: Distribution;
  /** Of next year’s payments plus the reserve then. */
  oneYearDistribution?: Distribution;
  warnings: string[];
  /** What an auditor needs to reproduce the figures, a line each. Printed on every export. */
  assumptions: string[];
  /** The method’s own expected increments, row by row, where they do not follow the selected pattern. */
  future?: Float64Array | (() => Float64Array);
  /** A closed form’s movement over some future periods, counted from 0, up to the last age. */
  overPeriods?: (first: number, last: number) => Spread;
  detail: Detail;
}

export interface MethodResult<Options = unknown, Detail = unknown> {
  options: Options;
  origins: (Figures & { origin: string })[];
  total: Figures & { distribution?: Distribution; oneYearDistribution?: Distribution };
  /** The selected Chain-Ladder's reserve by origin, which every method is shown against. Null only under a method that `standsAlone`. */
  chainLadder: number[] | null;
  warnings: string[];
  assumptions: string[];
  /** Only in the thread that ran the method. */
  readonly future?: Float64Array;
  readonly overPeriods?: Estimate<Detail>['overPeriods'];
  detail: Detail;
}

/** A method's answer when it needs runs first. They may be drawn in any worker. */
export interface Simulated<Detail> {
  simulation: Simulation;
  conclude(summary: SimulationSummary): Estimate<Detail>;
}

export interface Method<Options = unknown, Detail = unknown> {
  name: string;
  /** Its colour in every chart, as #rrggbb. */
  colour: string;
  /** What it does and when to use it, in a sentence or two. */
  summary: string;
  /** An object schema in which every entry has a default or is optional, and a description. */
  options: v.GenericSchema<unknown, Options> & { entries: v.ObjectEntries };
  /** Options that stop the estimate at the triangle’s last age and origin, which is all that a back-test can score. */
  withinTriangle?: Partial<Options>;
  /** It can do without link ratios, so it is tried even where Chain-Ladder has no reserve. */
  standsAlone?: boolean;
  /** Pure. Throws an `InputError` that says what it needs when it cannot apply. */
  estimate(study: Study, options: Options): Estimate<Detail> | Simulated<Detail>;
}
