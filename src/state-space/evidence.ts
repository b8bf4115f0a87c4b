import { excludedIncrements } from '../development/development';
import { InputError } from '../input-error';
import type { Study } from '../methods/method';
import { premiumsOf, type Premiums } from '../methods/prior/premiums';
import { indices, mean, sum } from '../numerics/statistics';
import type { Frame } from '../triangle/frame';
import type { StateSpaceOptions } from './options';
import { INCURRED, PAID, sidesOf } from './sides';
import { volumesOf, type Volumes } from './volumes';

/** An origin's movement from one known cell to a later one. The first starts from nothing, at age −1. */
export interface Step {
  origin: number;
  from: number;
  to: number;
}

/** What the model is fitted to. Amounts are in `unit`s, so that their scale changes nothing. */
export interface Evidence {
  frame: Frame;
  origins: number;
  ages: number;
  latestAge: Int32Array;
  /** The names of the triangles read, paid first, and which of them is predicted. */
  measures: string[];
  target: number;
  /** The mean latest amount, with the sign of the total. */
  unit: number;
  /** By side, row by row. */
  cumulative: Float64Array[];
  /** The last age of each band of ages, and the band of each age. */
  bandEnds: number[];
  bandOf: number[];
  steps: Step[];
  premiums: Premiums;
  volumes: Volumes;
  warnings: string[];
}

/** More ages than this are pooled in bands: a late month alone is mostly zeros, and says little. */
const MOST_BANDS = 20;
const FEWEST_ORIGINS = 3;
const FEWEST_MOVEMENTS = 3;

/** Single ages at first, then ever wider. */
export function bandEndsOf(ages: number): number[] {
  const ends: number[] = [];
  for (let left = Math.min(ages, MOST_BANDS), covered = 0; left > 0; left--) {
    const growth = (ages / Math.max(1, covered)) ** (1 / left);
    covered = ages <= MOST_BANDS ? covered + 1 : Math.max(covered + 1, Math.round(covered * growth));
    ends.push(covered - 1);
  }
  return ends;
}

export function evidenceOf(study: Study, options: StateSpaceOptions): Evidence {
  const { frame, origins, ages, latestAge, latest, kind } = study.development.cells;
  const sides = sidesOf(study, options);
  const premiums = premiumsOf(options.premium ? study.data : { ...study.data, series: [] }, origins, kind);
  const volumes = volumesOf(sides.cells, premiums);
  const active = indices(origins).filter((origin) => !volumes.dormant[origin]);
  const sizes = sides.cells.map(({ cumulative }) =>
    mean(active.map((origin) => Math.abs(cumulative[origin * ages + latestAge[origin]]))),
  );
  const unit = Math.max(...sizes) * (sum(latest) < 0 && sides.cells.length === 1 ? -1 : 1);
  if (!unit) throw new InputError('Needs a latest amount that is not zero. Choose another triangle.');

  const bandEnds = bandEndsOf(ages);
  const bandOf = indices(ages).map((age) => bandEnds.findIndex((end) => age <= end));
  const excluded = excludedIncrements(study.development);
  const steps = active.flatMap((origin) => {
    const isExcluded = (age: number) => age < ages && excluded[origin * ages + age] === 1;
    const stops = indices(latestAge[origin] + 1).filter(
      (age) =>
        (age === bandEnds[bandOf[age]] ||
          age === latestAge[origin] ||
          isExcluded(age) ||
          isExcluded(age + 1)) &&
        sides.cells.every(({ cumulative }) => !Number.isNaN(cumulative[origin * ages + age])),
    );
    return stops
      .map((to, place) => ({ origin, from: stops[place - 1] ?? -1, to }))
      .filter(
        ({ from, to }) => !excluded.subarray(origin * ages + from + 1, origin * ages + to + 1).includes(1),
      );
  });
  const movements = steps.filter(({ from, to }) => from >= 0 && bandOf[from + 1] === bandOf[to]);
  if (active.length < FEWEST_ORIGINS || movements.length < FEWEST_MOVEMENTS) {
    throw new InputError(
      `Needs at least ${FEWEST_ORIGINS} origins with claims or premium, and ${FEWEST_MOVEMENTS} known movements from one age to the next that are not excluded. Use Chain-Ladder or a method with a prior.`,
    );
  }
  return {
    frame,
    origins,
    ages,
    latestAge,
    measures: sides.cells.map(({ measure }) => measure),
    target: sides.target,
    unit,
    cumulative: sides.cells.map(({ cumulative }) => cumulative.map((amount) => amount / unit)),
    bandEnds,
    bandOf,
    steps,
    premiums,
    volumes,
    warnings: [...sides.warnings, ...volumes.warnings],
  };
}

export const isJoint = ({ cumulative }: Evidence) => cumulative.length > 1;

export function amountAt({ cumulative, ages }: Evidence, side: number, origin: number, age: number): number {
  return age < 0 ? 0 : cumulative[side][origin * ages + age];
}

export function movementOf(evidence: Evidence, side: number, { origin, from, to }: Step): number {
  return amountAt(evidence, side, origin, to) - amountAt(evidence, side, origin, from);
}

export function caseReserveAt(evidence: Evidence, origin: number, age: number): number {
  return amountAt(evidence, INCURRED, origin, age) - amountAt(evidence, PAID, origin, age);
}
