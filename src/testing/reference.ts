import { existsSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { describe } from 'vitest';
import { segmentOf } from './triangles';
import { REFERENCE } from './announce-reference';

/** A suite on other people's data, which is not in the repository. It is skipped where the data is absent. */
export const describeReference = (title, suite) =>
  existsSync(REFERENCE)
    ? describe(title, suite)
    : describe(title, (it) => it.skip('needs ../shared/reference'));

export const referencePath = (path) => resolve(REFERENCE, path);

export const referenceText = (path) => readFileSync(referencePath(path), 'utf8');

export const referenceJson = (path) => JSON.parse(referenceText(path));

export const referenceRows = (path) =>
  referenceText(path)
    .trim()
    .split(/\r?\n/)
    .map((line) => line.split(','));

/** A clean wide file, read without the product's own reader. */
export function referenceTriangle(path) {
  const rows = referenceRows(path).slice(1);
  const amounts = rows.map((row) =>
    row
      .slice(1)
      .filter((cell) => cell !== '')
      .map(Number),
  );
  const developmentMonths = 12 / (amounts[0].length - amounts[1].length || 1);
  const origins = rows.map((row) => row[0]);
  return segmentOf(amounts, { origins, developmentMonths });
}

let schedule;

/** The 779 Schedule P segments by "line group", as full squares valued at the end of 1997. */
export function scheduleP(measure = 'paid') {
  const [header, ...rows] = (schedule ??= referenceRows('schedule-p/schedule-p-1988-1997.csv'));
  // Counted from the end, since a company's name may hold a comma.
  const [year, lag, amount] = ['accident_year', 'development_lag', measure].map(
    (name) => header.indexOf(name) - header.length,
  );
  const squares = new Map();
  for (const row of rows) {
    const key = `${row[0]} ${row[1]}`;
    if (!squares.has(key))
      squares.set(
        key,
        Array.from({ length: 10 }, () => []),
      );
    squares.get(key)[row.at(year) - 1988][row.at(lag) - 1] = Number(row.at(amount));
  }
  return new Map(
    Array.from(squares, ([key, square]) => [key, segmentOf(square, { diagonals: 10, measure })]),
  );
}
