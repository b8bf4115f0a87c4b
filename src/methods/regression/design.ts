import { excludedIncrements, type Development } from '../../development/development';
import { InputError } from '../../input-error';
import { indices } from '../../numerics/statistics';
import { capitalised, figure, listOf, named } from '../../phrases';
import { originsWhere, type Cells } from '../../triangle/cells';
import { ageLabel, cellName } from '../../triangle/frame';
import { requireFullDiagonal } from '../study';

/**
 * How an origin or an age enters a model with one effect for each. A `nil` one never moved, and an `unseen`
 * one has no usable increment; neither has a parameter in the fit.
 */
export type Role = 'fitted' | 'nil' | 'unseen';

/** What a model does with a zero or negative increment. */
export type NonPositive = 'keep' | 'refuse' | 'omit';

/** The increments to fit, by origin and age. */
export interface Design {
  cells: Cells;
  /** Row by row. NaN outside the fit. */
  observed: Float64Array;
  originRoles: Role[];
  ageRoles: Role[];
  /** The fitted origins and ages. The first of each is the base, with an effect of zero. */
  rows: number[];
  columns: number[];
  observations: number;
  parameters: number;
  warnings: string[];
}

/** `name` starts a sentence. */
export function designOf(development: Development, name: string, nonPositive: NonPositive): Design {
  const { cells } = development;
  const { origins, ages, latestAge, latest } = cells;
  requireFullDiagonal(cells, name);
  const excluded = excludedIncrements(development);
  const observed = cells.incremental.map((amount, cell) =>
    excluded[cell] || cell % ages > latestAge[Math.floor(cell / ages)] ? NaN : amount,
  );
  const originRoles = indices(origins).map((origin) => roleOf(rowAt(observed, ages, origin)));
  const ageRoles = indices(ages).map((age) => roleOf(columnAt(observed, ages, age)));
  const dropped: number[] = [];
  observed.forEach((amount, cell) => {
    if (originRoles[Math.floor(cell / ages)] === 'nil' || ageRoles[cell % ages] === 'nil')
      observed[cell] = NaN;
    else if (amount <= 0 && nonPositive !== 'keep') dropped.push(cell);
  });
  if (dropped.length > 0 && nonPositive === 'refuse') {
    throw new InputError(
      `${name} needs positive increments, and finds zero or less at ${cellList(cells, dropped)}. Fit the positive increments only, or use the ODP GLM, which takes them as they are.`,
    );
  }
  for (const cell of dropped) observed[cell] = NaN;
  originRoles.forEach((role, origin) => {
    if (role !== 'nil' && rowAt(observed, ages, origin).length === 0)
      originRoles[origin] = latest[origin] === 0 || latestAge[origin] === ages - 1 ? 'nil' : 'unseen';
  });
  ageRoles.forEach((role, age) => {
    if (role === 'fitted' && columnAt(observed, ages, age).length === 0) ageRoles[age] = 'unseen';
  });

  const rows = indices(origins).filter((origin) => originRoles[origin] === 'fitted');
  const columns = indices(ages).filter((age) => ageRoles[age] === 'fitted');
  if (rows.length === 0) {
    throw new InputError(`${name} has nothing to fit: no usable increment is above zero.`);
  }
  const design = {
    cells,
    observed,
    originRoles,
    ageRoles,
    rows,
    columns,
    observations: observed.reduce((count, amount) => count + Number(!Number.isNaN(amount)), 0),
    parameters: rows.length + columns.length - 1,
    warnings: designWarnings(cells, originRoles, ageRoles, dropped),
  };
  requireConnected(design, name);
  requireLevels(design, name);
  return design;
}

/** The amounts that one origin has in the fit. */
export function rowAt(observed: Float64Array, ages: number, origin: number): Float64Array {
  return observed.subarray(origin * ages, (origin + 1) * ages).filter((amount) => !Number.isNaN(amount));
}

export function columnAt(observed: Float64Array, ages: number, age: number): Float64Array {
  const column = new Float64Array(observed.length / ages).map((_, origin) => observed[origin * ages + age]);
  return column.filter((amount) => !Number.isNaN(amount));
}

export function namedAges({ frame }: Cells, ages: readonly number[]): string {
  return named(
    'age',
    ages.map((age) => ageLabel(frame, age)),
  );
}

function roleOf(amounts: Float64Array): Role {
  return amounts.length === 0 ? 'unseen' : amounts.every((amount) => amount === 0) ? 'nil' : 'fitted';
}

function cellList({ frame, ages }: Cells, cells: readonly number[]): string {
  return listOf(
    cells.map((cell) => `(${cellName(frame, Math.floor(cell / ages), cell % ages)})`),
    4,
  );
}

/** Effects can be compared only along a chain of cells that share an origin or an age. */
function requireConnected({ cells, observed, rows, columns }: Design, name: string): void {
  const { ages } = cells;
  const reachedRows = new Set<number>();
  const reachedColumns = new Set([columns[0]]);
  for (const age of reachedColumns) {
    for (const origin of rows) {
      if (reachedRows.has(origin) || Number.isNaN(observed[origin * ages + age])) continue;
      reachedRows.add(origin);
      for (const other of columns)
        if (!Number.isNaN(observed[origin * ages + other])) reachedColumns.add(other);
    }
  }
  const apart = columns.filter((age) => !reachedColumns.has(age));
  if (apart.length === 0) return;
  throw new InputError(
    `${name} cannot compare ${namedAges(cells, apart)} with the other ages: no origin has usable increments in both groups. Fill unknown cells or restore excluded ratios.`,
  );
}

/** An origin without increments takes its level from its latest amount, over ages that the fit must know. */
function requireLevels({ cells, originRoles, ageRoles }: Design, name: string): void {
  const stuck = originsWhere(cells, (origin) => {
    if (originRoles[origin] !== 'unseen') return false;
    const behind = ageRoles.slice(0, cells.latestAge[origin] + 1);
    return cells.latest[origin] < 0 || behind.includes('unseen') || !behind.includes('fitted');
  });
  if (stuck.length === 0) return;
  throw new InputError(
    `${name} cannot set a level for ${named('origin', stuck)}: it needs a usable increment, or a positive latest amount over ages that other origins show. Fill unknown cells or restore excluded ratios.`,
  );
}

function designWarnings(cells: Cells, originRoles: Role[], ageRoles: Role[], dropped: number[]): string[] {
  const { ages, latestAge, incremental } = cells;
  const youngest = Math.min(...latestAge);
  const openOrigins = (role: Role) =>
    originsWhere(cells, (origin) => originRoles[origin] === role && latestAge[origin] < ages - 1);
  const agesAhead = (role: Role) => indices(ages).filter((age) => ageRoles[age] === role && age > youngest);
  const warnings: string[] = [];
  if (dropped.length > 0) {
    const total = dropped.reduce((amount, cell) => amount + incremental[cell], 0);
    warnings.push(
      `Zero and negative increments, adding up to ${figure(total)} as entered, are left out: ${cellList(cells, dropped)}. The model expects a positive amount in every such cell to come, so the reserve is biased upwards.`,
    );
  }
  if (openOrigins('nil').length > 0) {
    warnings.push(
      `No usable increment shows any movement for ${named('origin', openOrigins('nil'))}, so the model projects nothing there, with no standard error. Such an origin needs a method with a prior.`,
    );
  }
  if (openOrigins('unseen').length > 0) {
    warnings.push(
      `No increment is usable for ${named('origin', openOrigins('unseen'))}, so the level there comes from the latest cumulative amount.`,
    );
  }
  if (agesAhead('nil').length > 0) {
    warnings.push(
      `${capitalised(namedAges(cells, agesAhead('nil')))} never moved, so the model expects nothing there, with no standard error.`,
    );
  }
  if (agesAhead('unseen').length > 0) {
    warnings.push(
      `No increment is usable at ${namedAges(cells, agesAhead('unseen'))}, so the reserve holds nothing for development there.`,
    );
  }
  return warnings;
}
