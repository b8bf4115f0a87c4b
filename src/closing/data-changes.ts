import { capitalised, countOf, figure, named } from '../phrases';
import type { Segment } from '../project/schema';
import { cellName, valuationLabel, type Frame } from '../triangle/frame';
import type { Entry } from '../triangle/triangle';
import type { Noted } from './judgement-changes';
import { restatements } from './restatements';

/** More cells than this in one change are counted, not listed. */
const MOST_CELLS_LISTED = 5;

/** Whether the same cells have only been given other dates. */
export function isRelabelled(before: Segment, after: Segment): boolean {
  return (
    before.triangles === after.triangles &&
    before.frame.origins.length === after.frame.origins.length &&
    before.assumptions !== after.assumptions &&
    before.frame !== after.frame
  );
}

const span = ({ origins }: Frame) => `${origins[0]} to ${origins.at(-1)}`;
const amount = (entry: Entry) => (entry === null ? 'unknown' : figure(entry, 15));
const cellSubject = (measure: string, frame: Frame, origin: number, age?: number) =>
  `${capitalised(measure)}, ${age === undefined ? `origin ${frame.origins[origin]}` : cellName(frame, origin, age)}`;

/** What each triangle, formula and series is. */
const contentsOf = ({ triangles, formulas, series }: Segment) =>
  new Map([
    ...triangles.map(({ measure, basis }) => [measure, `${basis} triangle`] as const),
    ...formulas.map(({ measure, formula }) => [measure, `= ${formula}`] as const),
    ...series.map(({ name }) => [name, 'series'] as const),
  ]);

export function dataChanges(before: Segment, after: Segment): Noted[] {
  const fields = ['name', 'frame', 'triangles', 'formulas', 'series', 'comments'] as const;
  if (fields.every((field) => before[field] === after[field])) return [];
  const changeIn = (what: string, words: (segment: Segment) => string): Noted[] =>
    words(before) === words(after) ? [] : [{ what, from: words(before), to: words(after) }];
  const [held, holds] = [contentsOf(before), contentsOf(after)];
  return [
    ...changeIn('Name', ({ name }) => name),
    ...changeIn('Valuation date', ({ frame }) => valuationLabel(frame)),
    ...changeIn('Triangle', ({ frame }) => `origins ${span(frame)}, ${countOf(frame.ages, 'age')}`),
    ...[...new Set([...held.keys(), ...holds.keys()])].flatMap((name) =>
      changeIn(capitalised(name), (segment) => (segment === before ? held : holds).get(name) ?? 'none'),
    ),
    ...(isRelabelled(before, after) ? [] : [...cellChanges(before, after), ...commentChanges(before, after)]),
  ];
}

function cellChanges(before: Segment, after: Segment): Noted[] {
  const { frame } = after;
  const first = before.frame.origins.findIndex((label) => frame.origins.includes(label));
  if (first < 0) return [];
  const edited = {
    ...before,
    // A triangle that is read on the other basis has an entry already, and its stored amounts are the same.
    triangles: before.triangles.filter(({ rows }) => !after.triangles.some((other) => other.rows === rows)),
  };
  const shift = frame.origins.indexOf(before.frame.origins[first]) - first;
  const cells = restatements(edited, after, shift, frame.valuation > before.frame.valuation);
  return [...new Set(cells.map(({ measure }) => measure))].flatMap((measure): Noted[] => {
    const own = cells.filter((cell) => cell.measure === measure);
    if (own.length <= MOST_CELLS_LISTED)
      return own.map(({ origin, age, from, to }) => ({
        what: cellSubject(measure, frame, origin, age),
        from: amount(from),
        to: amount(to),
      }));
    const origins = named('origin', [...new Set(own.map(({ origin }) => frame.origins[origin]))]);
    return [
      {
        what: `${capitalised(measure)}, ${origins}`,
        from: '',
        to: `${countOf(own.length, 'figure')} changed`,
      },
    ];
  });
}

function commentChanges(before: Segment, after: Segment): Noted[] {
  if (before.comments === after.comments) return [];
  const { frame } = after;
  const [old, now] = [before, after].map(
    ({ comments }) =>
      new Map(
        comments
          .filter(({ origin }) => frame.origins.includes(origin))
          .map(({ measure, origin, age, text }) => [
            cellSubject(measure, frame, frame.origins.indexOf(origin), age),
            text,
          ]),
      ),
  );
  return [...new Set([...old.keys(), ...now.keys()])]
    .filter((what) => old.get(what) !== now.get(what))
    .map((what) => ({ what, reason: now.get(what) ?? '', replaced: old.get(what) ?? '' }));
}
