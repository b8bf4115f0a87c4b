import { InputError } from '../input-error';
import { dayFromIso, isoDay, type Day } from '../records/day';
import { columnOf, labelsIn, numbersIn, placeOf, type Records } from '../records/records';
import { causeWordsOf, type CauseWord } from './causes';
import { OLDEST_AGE, type Cause, type Study } from './schema';

export const DAYS_A_YEAR = 365.25;

const MOST_CAUSE_WORDS = 40;

/** How a spell's observation ends. `running` is a spell that outlasts it. */
export const ENDINGS = ['entry', 'lapse', 'other', 'running'] as const;
export type Ending = (typeof ENDINGS)[number];

/** Each spell is at risk at the ages in (start, end]. */
export interface Spells {
  starts: Float64Array;
  ends: Float64Array;
  /** Places in `ENDINGS`. */
  endings: Uint8Array;
}

export interface Window {
  from: Day;
  to: Day;
}

export interface Screening {
  spells: Spells;
  words: CauseWord[];
  /** Only dated records have a window, and members in force at its end. */
  window?: Window;
  inForce: number[];
  /** Spells wholly outside the window. */
  unobservable: number;
  /** Exits that were observed and have no cause. */
  unexplained: number[];
  /** Why each rejected record is, by its index. */
  rejected: Map<number, string>;
}

/** The records on one time scale: days where they are dated, and otherwise years of age. */
interface Timeline {
  isDated: boolean;
  births: Float64Array;
  starts: Float64Array;
  /** NaN while a dated spell is open. */
  ends: Float64Array;
  ageAt: (index: number, time: number) => number;
  causeOf: (index: number) => Cause | undefined;
}

export const hasDates = (records: Records) =>
  columnOf(records, 'birth') !== undefined && columnOf(records, 'joined') !== undefined;

/** Sorts the records into rejected, unobservable and observed, and cuts the last to the window. */
export function screen(records: Records, study: Omit<Study, 'members'>): Screening {
  if (labelsIn(records, 'cause').levels.length > MOST_CAUSE_WORDS) {
    throw new InputError(
      `The cause column of ${records.file} holds more than ${MOST_CAUSE_WORDS} different texts. Import the file again and choose the column that says why each spell ended.`,
    );
  }
  const words = causeWordsOf(records, study.causes);
  const line = timelineOf(records, words);
  const rejected = faultsOf(records, line);
  rejectOverlaps(records, line, rejected);
  if (rejected.size === records.count) {
    const [first] = rejected;
    throw new InputError(
      first
        ? `No record can be used. ${placeOf(records, first[0])}: ${first[1]}`
        : 'The file has no records.',
    );
  }
  const window = line.isDated ? windowOf(line, study, rejected) : undefined;
  return { ...cut(line, window, rejected), words, window, rejected };
}

function timelineOf(records: Records, words: readonly CauseWord[]): Timeline {
  const isDated = hasDates(records);
  const births = numbersIn(records, 'birth');
  const { codes } = labelsIn(records, 'cause');
  return {
    isDated,
    births,
    starts: numbersIn(records, isDated ? 'joined' : 'startAge'),
    ends: numbersIn(records, isDated ? 'exit' : 'endAge'),
    ageAt: isDated ? (index, day) => (day - births[index]) / DAYS_A_YEAR : (_, age) => age,
    // A word of unknown meaning stops every rate, so what it counts as here is never seen.
    causeOf: (index) => (codes[index] < 0 ? undefined : (words[codes[index]].cause ?? 'none')),
  };
}

function faultsOf(records: Records, line: Timeline): Map<number, string> {
  const rejected = new Map<number, string>();
  const used = line.isDated ? ['birth', 'joined', 'exit'] : ['startAge', 'endAge'];
  for (const { index, key, text } of records.faults ?? []) if (used.includes(key)) rejected.set(index, text);
  const faultOf = line.isDated ? dateFault : ageFault;
  for (let index = 0; index < records.count; index++) {
    const fault = faultOf(line, index);
    if (fault && !rejected.has(index)) rejected.set(index, fault);
  }
  return rejected;
}

function dateFault({ births, starts, ends, ageAt, causeOf }: Timeline, index: number): string | undefined {
  const birth = births[index];
  const joined = starts[index];
  const exit = ends[index];
  if (Number.isNaN(birth)) return 'It has no birth date.';
  if (Number.isNaN(joined)) return 'It has no joining date.';
  if (joined < birth) return `It joins on ${isoDay(joined)}, before the birth on ${isoDay(birth)}.`;
  if (ageAt(index, joined) >= OLDEST_AGE) return `It joins past the age of ${OLDEST_AGE}.`;
  if (exit < joined) return `It exits on ${isoDay(exit)}, before it joins on ${isoDay(joined)}.`;
  if (exit === joined) return `It exits on the day it joins, ${isoDay(joined)}, so it is never at risk.`;
  if (Number.isNaN(exit) && (causeOf(index) ?? 'none') !== 'none') return 'It has a cause but no exit date.';
  return undefined;
}

function ageFault({ starts, ends }: Timeline, index: number): string | undefined {
  const [start, end] = [starts[index], ends[index]];
  if (Number.isNaN(start)) return 'It has no start age.';
  if (Number.isNaN(end)) return 'It has no end age.';
  if (end <= start) return `It ends at age ${end}, which is not after its start at ${start}.`;
  if (start < 0 || end > OLDEST_AGE)
    return `Its ages, ${start} to ${end}, are not within 0 to ${OLDEST_AGE}.`;
  return undefined;
}

/** Of two spells of one member that overlap, the one that starts later goes. */
function rejectOverlaps(records: Records, { starts, ends }: Timeline, rejected: Map<number, string>): void {
  const { levels, codes } = labelsIn(records, 'id');
  const spellCounts = new Int32Array(levels.length);
  for (let index = 0; index < codes.length; index++) if (codes[index] >= 0) spellCounts[codes[index]]++;
  const shared: number[] = [];
  codes.forEach((code, index) => {
    if (code >= 0 && spellCounts[code] > 1 && !rejected.has(index)) shared.push(index);
  });
  shared.sort((a, b) => codes[a] - codes[b] || starts[a] - starts[b] || a - b);

  let kept = -1;
  for (const index of shared) {
    const overlaps = codes[kept] === codes[index] && (Number.isNaN(ends[kept]) || starts[index] < ends[kept]);
    if (!overlaps) kept = index;
    else {
      const other = `${records.lineNoun} ${records.lines[kept]}`;
      rejected.set(index, `It overlaps the spell of member ${levels[codes[index]]} on ${other}.`);
    }
  }
}

/**
 * An end that she has not set is the file's own. An exit without a cause, such as 9999-12-31, may only mean "open".
 * The end date of a member still in force is that of the extract only if it follows closely on the file's other dates.
 */
function windowOf(line: Timeline, study: Omit<Study, 'members'>, rejected: Map<number, string>): Window {
  let [first, last] = [Infinity, -Infinity];
  const openEnds: number[] = [];
  line.starts.forEach((start, index) => {
    if (rejected.has(index)) return;
    const cause = line.causeOf(index);
    const isPossible = line.ageAt(index, line.ends[index]) <= OLDEST_AGE;
    if (isPossible && cause === 'none') openEnds.push(line.ends[index]);
    first = Math.min(first, start);
    last = Math.max(last, isPossible && cause !== undefined && cause !== 'none' ? line.ends[index] : start);
  });
  const horizon = last + DAYS_A_YEAR;
  for (const end of openEnds) if (end <= horizon) last = Math.max(last, end);
  const from = study.from === undefined ? first : dayFromIso(study.from)!;
  const to = study.to === undefined ? last : dayFromIso(study.to)!;
  if (to <= from) {
    throw new InputError(
      `The observation ends on ${isoDay(to)}, which is not after its start on ${isoDay(from)}. Change either date.`,
    );
  }
  return { from, to };
}

function cut(line: Timeline, window: Window | undefined, rejected: Map<number, string>) {
  const { from, to } = window ?? { from: -Infinity, to: Infinity };
  const total = line.starts.length;
  const [starts, ends, endings] = [new Float64Array(total), new Float64Array(total), new Uint8Array(total)];
  const inForce: number[] = [];
  const unexplained: number[] = [];
  let [count, unobservable] = [0, 0];
  for (let index = 0; index < total; index++) {
    if (rejected.has(index)) continue;
    const exit = Number.isNaN(line.ends[index]) ? Infinity : line.ends[index];
    const start = line.ageAt(index, Math.max(line.starts[index], from));
    const end = line.ageAt(index, Math.min(exit, to));
    if (end > OLDEST_AGE && end > start) {
      rejected.set(index, `It runs past the age of ${OLDEST_AGE}.`);
      continue;
    }
    const cause = line.causeOf(index);
    const outlasts = exit > to || (exit === to && cause === 'none');
    if (outlasts && line.starts[index] <= to) inForce.push(index);
    if (end <= start) {
      unobservable++;
      continue;
    }
    if (window && !outlasts && cause === undefined) unexplained.push(index);
    const censoring = outlasts || !window ? 'running' : 'other';
    const ending = outlasts || cause === undefined || cause === 'none' ? censoring : cause;
    starts[count] = start;
    ends[count] = end;
    endings[count++] = ENDINGS.indexOf(ending);
  }
  const spells = {
    starts: starts.subarray(0, count),
    ends: ends.subarray(0, count),
    endings: endings.subarray(0, count),
  };
  return { spells, inForce, unobservable, unexplained };
}
