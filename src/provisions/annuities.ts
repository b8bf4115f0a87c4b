import { InputError } from '../input-error';
import { indices, sum } from '../numerics/statistics';
import { figure } from '../phrases';
import type { Discounting } from './curve';
import { weighted } from './flows';
import { filledRows, given, inPercent, rowError } from './line';
import type { Inputs } from './schema';

interface LifeRow {
  age: number;
  survivors: number;
}

/** The first row that cannot be in a life table, and why. */
export function lifeTableFault(table: readonly LifeRow[]): { index: number; fault: string } | undefined {
  for (const [index, { age, survivors }] of table.entries()) {
    const before = table[index - 1];
    if (!Number.isInteger(age) || (before && age !== before.age + 1))
      return { index, fault: `age ${age} is out of sequence. Give every whole age once, youngest first.` };
    if (survivors < 0) return { index, fault: 'the number of survivors is negative.' };
    if (before && survivors > before.survivors)
      return {
        index,
        fault: `survivors rise from ${figure(before.survivors)} to ${figure(survivors)} at age ${age}. A life table gives the number still alive, which never rises.`,
      };
  }
  return undefined;
}

export interface Annuities {
  annuitants: { row: number; age: number; yearly: number; term: number | null; amount: number }[];
  /** Expected payments with their loading, on the valuation date and each anniversary. */
  flows: number[];
  amount: number;
  basis: string;
  warnings: string[];
}

/** More than this share of an annuitant's chance of life is not lost in the rounding of a table. */
const MANY_SURVIVORS = 0.005;

/** The annuity provision (PM). `entered` is what 1 stands for in the project's data. */
export function annuitiesOf(inputs: Inputs<'annuities'>, entered: number): Annuities {
  const { indexation = 0, loading = 0, inAdvance = false, scale = 1 } = inputs;
  const table = filledRows(inputs.table, 'the life table', { age: 'age', survivors: 'number of survivors' });
  const wrong = lifeTableFault(table);
  if (wrong) throw rowError(table[wrong.index].row, 'the life table', wrong.fault);
  const people = filledRows(inputs.annuitants, 'the annuitants', { age: 'age', amount: 'yearly amount' });
  if (table.length === 0) throw new InputError('Import or type a life table.');
  if (people.length === 0) throw new InputError('Import or type the annuitants.');
  const interest = given(inputs.interest, 'Type the technical interest rate.');

  const first = inAdvance ? 0 : 1;
  const cutShort: number[] = [];
  const lives = people.map(({ row, age, amount, term = null }) => {
    const start = age - table[0].age;
    const alive = table[start]?.survivors;
    if (!(alive > 0))
      throw rowError(
        row,
        'the annuitants',
        `the life table has nobody aged ${age}. Give a whole age from ${table[0].age} to ${table.findLast(({ survivors }) => survivors > 0)?.age ?? table[0].age}.`,
      );
    if (term !== null && !(Number.isInteger(term) && term > 0))
      throw rowError(
        row,
        'the annuitants',
        'the term is a whole number of payments. Leave it empty for life.',
      );
    if (amount < 0) throw rowError(row, 'the annuitants', 'the yearly amount is negative.');
    const end = first + (term ?? Infinity);
    if (start + end > table.length && table.at(-1)!.survivors > MANY_SURVIVORS * alive) cutShort.push(row);
    const yearly = (amount * scale) / entered;
    const flows = indices(Math.min(end, table.length - start)).map((year) =>
      year < first
        ? 0
        : ((yearly * (1 + loading) * table[start + year].survivors) / alive) * (1 + indexation) ** year,
    );
    const value = sum(flows.map((flow, year) => flow / (1 + interest) ** year));
    return { flows, annuitant: { row, age, yearly, term, amount: value } };
  });
  const annuitants = lives.map(({ annuitant }) => annuitant);
  return {
    annuitants,
    flows: weighted(lives.map(({ flows }) => [1, flows])),
    amount: sum(annuitants.map(({ amount }) => amount)),
    basis: `Annuities: yearly in ${inAdvance ? 'advance' : 'arrears'}; interest ${inPercent(interest)}, indexation ${inPercent(indexation)}, loading ${inPercent(loading)}`,
    warnings:
      cutShort.length > 0
        ? [
            `The life table stops at age ${table.at(-1)!.age} with people still alive, so annuities are cut short there, first in row ${cutShort[0]}.`,
          ]
        : [],
  };
}

/** The same flows on the risk-free curve instead of the technical rate. */
export function annuitiesOnCurve({ flows }: Annuities, discounting: Discounting): number {
  return sum(flows.map((flow, year) => flow * discounting.price(year)));
}
