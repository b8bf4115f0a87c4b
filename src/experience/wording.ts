import { figure, listOf } from '../phrases';

/** A fraction in running text: "2.5%". */
export const percentage = (fraction: number, digits = 6) => `${figure(100 * fraction, digits)}%`;

/** "age 30", "ages 23 to 27 and 66". The ages are whole and rising. */
export function agesNamed(ages: readonly number[]): string {
  const runs: number[][] = [];
  for (const age of ages) {
    if (runs.at(-1)?.at(-1) === age - 1) runs.at(-1)!.push(age);
    else runs.push([age]);
  }
  const parts = runs.flatMap((run) => (run.length > 2 ? `${run[0]} to ${run.at(-1)}` : run.map(String)));
  return `${ages.length === 1 ? 'age' : 'ages'} ${listOf(parts)}`;
}

/** One sentence about the ages of the rows that pass `test`, or none if no row does. */
export function aboutAges<Row extends { age: number }>(
  rows: readonly Row[],
  test: (row: Row, index: number) => boolean,
  sentence: (ages: string) => string,
): string[] {
  const ages = rows.filter(test).map(({ age }) => age);
  return ages.length === 0 ? [] : [sentence(agesNamed(ages))];
}
