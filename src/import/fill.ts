import { InputError } from '../input-error';
import { LIMITS } from '../limits';
import { capitalised, countOf, named } from '../phrases';
import { addAmounts } from '../triangle/amount';
import { periodLabel, type Month } from '../triangle/calendar';
import { agesToDate, cellEnd, cellName, checkFrame, type Frame } from '../triangle/frame';
import type { Series } from '../triangle/segment';
import type { Basis, Entry } from '../triangle/triangle';
import { answer, type Context } from './choices';
import { UNKNOWN } from './columns';
import type { Study } from './placement';
import { ABSENT, isMarked, type Amounts } from './records';
import { quote } from './sheet';
import type { Timing } from './timing';

/** One segment's records on its frame. */
export class Canvas {
  readonly frame: Frame;
  /** By member: the start of its origin as the file gave it. */
  private readonly starts: Int32Array;

  constructor(
    private readonly study: Study,
    private readonly timing: Timing,
    private readonly members: Int32Array,
    private readonly context: Context,
  ) {
    const { origins } = study.records;
    this.starts = members.map((record) => timing.axis.starts.get(origins.codes[record])!);
    this.frame = this.frameOf();
    checkFrame(this.frame);
  }

  private frameOf(): Frame {
    const { records, ends, weights, isSparse } = this.study;
    const { axis, originMonths, developmentMonths, firstAge, yearEnd, valuation, last, periodOf } =
      this.timing;
    const present = new Set<number>();
    const atWidest = new Set<number>();
    let [widest, widestRecord] = [0, this.members[0]];
    this.members.forEach((record, member) => {
      const [start, end] = [this.starts[member], ends[record]];
      if (end < start && weights[record] === 2) {
        throw new InputError(
          `${capitalised(records.place(record))} is dated ${quote(records.steps.values[records.steps.codes[record]])}, before its origin, ${quote(records.origins.values[records.origins.codes[record]])}. Correct one of the two.`,
        );
      }
      const period = periodOf(start);
      if (start <= Math.max(valuation, last)) present.add(period);
      if (end > last || (weights[record] === 0 && !(end <= valuation && isMarked(records, record)))) return;
      const age = this.ageOf(period, end);
      if (age > widest) atWidest.clear();
      if (age > widest) [widest, widestRecord] = [age, record];
      if (age === widest) atWidest.add(period);
    });
    if (present.size === 0)
      throw new InputError('Every origin is after the valuation date. Choose a later date.');

    const start = axis.dated ? Math.min(...present) : 0;
    // A segment with no claim in the latest period of a list of transactions still has that origin.
    const newest = axis.daily
      ? periodOf([...axis.starts.values()].reduce((a, b) => Math.max(a, b)))
      : Math.max(...present);
    const count = (newest - start) / originMonths + 1;
    // A list of every cell, which stops at the same age for several origins, says nothing of later ages.
    const listed = [...present].reduce(
      (sum, month) => sum + Math.min(widest, this.ageOf(month, valuation)) + 1,
      0,
    );
    const isTrapezoid = records.by === 'age' && atWidest.size > 1 && this.members.length >= listed;
    const ages = 1 + (isSparse && !isTrapezoid ? Math.max(widest, this.ageOf(start, valuation)) : widest);
    if (Math.max(count, ages) > LIMITS.periods) {
      const oldest = this.members[this.starts.findIndex((month) => periodOf(month) === start)];
      throw new InputError(
        `This triangle would have ${count > LIMITS.periods ? countOf(count, 'origin') : countOf(ages, 'age')} and the limit is ${LIMITS.periods}. Look for a stray date at ${records.place(count > LIMITS.periods ? oldest : widestRecord)}, or use a coarser grain.`,
      );
    }
    const origins = Array.from({ length: count }, (_, origin) => {
      const month = start + origin * originMonths;
      return (
        (originMonths === axis.months && axis.labels.get(month)) ||
        periodLabel(month as Month, originMonths, yearEnd)
      );
    });
    const missing = origins.filter((_, origin) => !present.has(start + origin * originMonths));
    if (missing.length > 0 && !axis.daily) {
      this.context.warn(
        `The file has no row for ${named('origin', missing)}, taken as ${isSparse ? '0' : 'unknown'}.`,
      );
    }
    return {
      origins,
      ages,
      originMonths,
      developmentMonths,
      firstAge,
      start: start as Month,
      valuation: valuation as Month,
      yearEnd,
      dated: axis.dated,
    };
  }

  private ageOf(start: number, end: number): number {
    return Math.max(0, Math.ceil((end + 1 - start - this.timing.firstAge) / this.timing.developmentMonths));
  }

  private originOf(member: number): number {
    return (this.timing.periodOf(this.starts[member]) - this.frame.start) / this.frame.originMonths;
  }

  /** Tells apart the rows of the file that are summed into one origin. */
  private lineOf(member: number): number {
    return (this.study.records.parts?.[this.members[member]] ?? 0) * 2 ** 17 + this.starts[member];
  }

  /** The month at which a cell's amount is known. */
  private knownAt(origin: number, age: number): number {
    const end = cellEnd(this.frame, origin, age);
    return age < agesToDate(this.frame, origin) ? Math.min(end, this.frame.valuation) : end;
  }

  /** Undefined where the segment has no record of this measure. */
  rowsOf({ name, values }: Amounts, basis: Basis): Entry[][] | undefined {
    const { records, ends } = this.study;
    const { frame, timing } = this;
    const isSparse = basis === 'incremental' && this.study.isSparse;
    const blanks = this.context.choices.blanks ?? (isSparse ? 'zero' : 'unknown');
    const sums = new Float64Array(frame.origins.length * frame.ages);
    const counts = new Int32Array(sums.length);
    const marks = new Uint8Array(sums.length);
    const [IS_BLANK, IS_UNKNOWN] = [1, 2];
    const seen = new Map<number, number>();
    const lines = frame.origins.map(() => new Map<number, number>());
    let [firstBlank, firstUnknown, hasRecords] = [-1, -1, false];

    this.members.forEach((record, member) => {
      const [value, end, origin] = [values[record], ends[record], this.originOf(member)];
      if (value === ABSENT || end < this.starts[member] || origin >= frame.origins.length) return;
      hasRecords = true;
      const isFigure = Number.isFinite(value);
      if (
        end > (isFigure ? timing.last : Math.min(timing.last, frame.valuation)) ||
        !(isFigure || timing.isOnGrid(end))
      )
        return;
      let age = this.ageOf(frame.start + origin * frame.originMonths, end);
      if (!isSparse) {
        const line = this.lineOf(member);
        const ids = lines[origin];
        if (!ids.has(line)) ids.set(line, seen.size);
        const key = ids.get(line)! * 2 ** 13 + Math.min(2 ** 13 - 1, end - this.starts[member]);
        if (seen.has(key)) throw this.repeated(seen.get(key)!, record, cellName(frame, origin, age));
        seen.set(key, record);
      }
      if (basis === 'cumulative' && end !== this.knownAt(origin, age)) return;
      // A movement after the valuation date must stay out of the short cell that it shares with earlier ones.
      if (end > this.knownAt(origin, age)) age++;
      if (age >= frame.ages) return;
      const cell = origin * frame.ages + age;
      if (isFigure) {
        sums[cell] = addAmounts(sums[cell], value);
        counts[cell]++;
      } else {
        const isUnknown = value === UNKNOWN && !(isSparse && this.context.choices.blanks === 'zero');
        marks[cell] |= isUnknown ? IS_UNKNOWN : IS_BLANK;
        if (!isUnknown && firstBlank < 0) firstBlank = record;
        if (isUnknown && firstUnknown < 0) firstUnknown = record;
      }
    });
    if (!hasRecords) return undefined;

    let gaps = 0;
    const rows = frame.origins.map((_, origin) => {
      const toDate = agesToDate(frame, origin);
      const starts = Array.from(lines[origin].keys(), (line) => line % 2 ** 17);
      const row: Entry[] = [];
      for (
        let age = 0;
        age < frame.ages && (age < toDate || cellEnd(frame, origin, age) <= timing.last);
        age++
      ) {
        const cell = origin * frame.ages + age;
        const at = this.knownAt(origin, age);
        const expected = isSparse
          ? 0
          : Math.max(
              1,
              this.expected(starts, at, cellEnd(frame, origin, age) - frame.developmentMonths, basis),
            );
        const isGap = counts[cell] < expected || (marks[cell] & IS_BLANK) > 0;
        if (marks[cell] & IS_UNKNOWN) row.push(null);
        else if (!isGap) row.push(sums[cell]);
        else if (blanks === 'unknown' || age >= toDate) row.push(null);
        else if (basis === 'incremental' || name === 'case' || age === 0) row.push(sums[cell]);
        else row.push(counts[cell] === 0 ? row[age - 1] : null);
        if (isGap && age < toDate && !(marks[cell] & IS_UNKNOWN)) gaps++;
      }
      while (row.length > toDate && row.at(-1) === null) row.pop();
      return row;
    });
    if (isSparse && firstUnknown >= 0) {
      this.context.warn(
        `An amount is marked as unknown (${records.place(firstUnknown)}), so the sum that it belongs to is unknown.`,
        answer('Count it as 0', { blanks: 'zero' }),
      );
    }
    if (gaps > 0 && !this.context.choices.blanks) {
      const where = firstBlank < 0 ? '' : `, such as ${records.place(firstBlank)},`;
      this.context.warn(
        isSparse
          ? `Empty amounts${where} count as 0.`
          : `Empty cells on or before the latest diagonal${where} are taken as unknown.`,
        isSparse
          ? answer('Take them as unknown', { blanks: 'unknown' })
          : answer('Take them as no movement', { blanks: 'zero' }),
      );
    }
    return rows;
  }

  /** How many of the file's amounts make up a cell: a sum that lacks one of them is unknown, not small. */
  private expected(starts: readonly number[], at: number, after: number, basis: Basis): number {
    if (basis === 'cumulative') return starts.filter((start) => start <= at).length;
    let count = 0;
    for (let month = after + 1; month <= at; month++) {
      if (this.timing.isOnGrid(month)) count += starts.filter((start) => start <= month).length;
    }
    return count;
  }

  private repeated(first: number, second: number, cell: string): InputError {
    const { place, wide } = this.study.records;
    const remedy = wide ? '' : ', or read the amounts as incremental if they are to be summed';
    return new InputError(
      `${capitalised(place(first))} and ${place(second)} both give ${cell}. Remove one, split by the column that tells them apart${remedy}.`,
    );
  }

  /** A value that is repeated on each of an origin's rows counts once. */
  seriesOf({ name = '', values }: Amounts): Series | undefined {
    const { records, ends, isSparse } = this.study;
    const lines = new Map<number, { member: number; value: number; sum: number; differs: boolean }>();
    this.members.forEach((record, member) => {
      const value = values[record];
      if (!Number.isFinite(value)) return;
      const line =
        lines.get(this.lineOf(member)) ??
        lines.set(this.lineOf(member), { member, value, sum: 0, differs: false }).get(this.lineOf(member))!;
      line.sum = addAmounts(line.sum, value);
      if (value === 0 || ends[record] > this.frame.valuation) return;
      line.differs ||= line.value !== 0 && value !== line.value;
      if (line.value === 0 || ends[record] >= ends[this.members[line.member]])
        Object.assign(line, { member, value });
    });
    if (lines.size === 0) return undefined;
    const differing = [...lines.values()].find(({ differs }) => differs);
    if (differing) {
      this.context.warn(
        `The ${name} changes within an origin (${records.place(this.members[differing.member])}), so ${isSparse ? 'its rows are summed' : 'the latest is taken'}.`,
      );
    }
    const series: Entry[] = this.frame.origins.map(() => null);
    for (const { member, value, sum } of lines.values()) {
      const origin = this.originOf(member);
      if (origin < series.length)
        series[origin] = addAmounts(series[origin] ?? 0, differing && isSparse ? sum : value);
    }
    return { name, values: series };
  }
}
