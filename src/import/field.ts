import { readAge } from './age';
import { Ambiguity, answer, type Role } from './choices';
import type { ColumnType } from './columns';
import { readPeriod } from './period';
import type { Cell } from './sheet';
import type { Column } from './table';

/** A column with the part that it plays. */
export interface Field extends Column {
  sample: Cell[];
  type: ColumnType;
  role: Role;
  /** What the role would be without the analyst's corrections. */
  guess: Role;
  corrected: boolean;
}

export function withRole(fields: readonly Field[], ...roles: Role[]): Field[] {
  return fields.filter(({ role }) => roles.includes(role));
}

export function holdsAges({ sample }: Field): boolean {
  return sample.length > 0 && sample.filter((cell) => readAge(cell)).length >= 0.8 * sample.length;
}

export function holdsTime({ type }: Field): boolean {
  return type === 'periods' || type === 'dates';
}

export function holdsDays({ sample }: Field): boolean {
  return sample.some((cell) => readPeriod(cell)?.day);
}

/** Asks which column plays a part that none was found for. */
export function askForColumn(role: Role, text: string, candidates: readonly Field[]): Ambiguity {
  const options = candidates.slice(0, 8).map(({ name }) => answer(name, { columns: { [name]: role } }));
  return new Ambiguity('columns', text, options);
}
