import { InputError } from '../input-error';
import { capitalised, named } from '../phrases';
import { addAmounts } from '../triangle/amount';
import { agesToDate, cellEnd, cellName, checkFrame, type Frame } from '../triangle/frame';
import type { Series } from '../triangle/segment';
import type { Basis, Entry } from '../triangle/triangle';
import { answer, type Context } from './choices';
import { UNKNOWN } from './columns';
import { ageOf, frameOf } from './framing';
import type { Study } from './placement';
import { ABSENT, type Amounts } from './records';
import type { Timing } from './timing';

/** Above any month, so that a part and a month fit in one number. */
const PART = 2 ** 17;

/** One segment's records on its frame. */
export class Canvas {
  readonly frame: Frame;
  /** By member: the start of its origin as the file gave it. */
  private readonly starts: Int32Array;
  /** By member: its row of the frame. */
  private readonly origins: Int32Array;
  private lines?: number[][];

  constructor(
    private readonly study: Study,
    private readonly timing: Timing,
    private readonly members: Int32Array,
    private readonly context: Context,
  ) {
    const { origins } = study.records;
    this.starts = members.map((record) => timing.axis.starts.get(origins.codes[record])!);
    this.frame = frameOf(study, timing, members, this.starts, context);
    checkFrame(this.frame);
    this.origins = this.starts.map(
      (start) => (timing.periodOf(start) - this.frame.start) / timing.originMonths,
    );
  }

  /** Tells apart the rows of the file that are summed into one origin. */
  private lineOf(member: number): number {
    return (this.study.records.parts?.[this.members[member]] ?? 0) * PART + this.starts[member];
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
    const lines = isSparse ? [] : this.linesOf(values);
    let [firstBlank, firstUnknown, hasRecords] = [-1, -1, false];

    this.members.forEach((record, member) => {
      const value = values[record];
      const end = ends[record];
      const origin = this.origins[member];
      if (value === ABSENT || end < this.starts[member] || origin >= frame.origins.length) return;
      hasRecords = true;
      const isFigure = Number.isFinite(value);
      if (
        end > (isFigure ? timing.last : Math.min(timing.last, frame.valuation)) ||
        !(isFigure || timing.isOnGrid(end))
      )
        return;
      let age = ageOf(this.timing, frame.start + origin * frame.originMonths, end);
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
              this.expected(lines[origin], at, cellEnd(frame, origin, age) - frame.developmentMonths, basis),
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
    const isOneDiagonal =
      firstBlank < 0 && rows.every((row) => row.filter((value) => value !== null).length < 2);
    if (gaps > 0 && !isOneDiagonal && !this.context.choices.blanks) {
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

  /** By origin, the starts of the file's rows that are summed into it. Throws where two records are one cell. */
  private linesOf(values: Float64Array): number[][] {
    const { ends, weights } = this.study;
    const isComplete = !this.members.some((record) => values[record] === ABSENT);
    if (isComplete && this.lines) return this.lines;
    const seen = this.frame.origins.map(() => new Map<number, Map<number, number>>());
    this.members.forEach((record, member) => {
      const [end, origin, line] = [ends[record], this.origins[member], this.lineOf(member)];
      const isEmpty = weights[record] === 0 && (end > this.frame.valuation || !this.timing.isOnGrid(end));
      if (values[record] === ABSENT || isEmpty || end < this.starts[member] || !seen[origin]) return;
      const records = seen[origin].get(line) ?? seen[origin].set(line, new Map()).get(line)!;
      if (records.has(end)) throw this.repeated(records.get(end)!, member);
      records.set(end, record);
    });
    const lines = seen.map((own) => Array.from(own.keys(), (line) => line % PART));
    if (isComplete) this.lines = lines;
    return lines;
  }

  /** How many of the file's amounts make up a cell: a sum that lacks one of them is unknown, not small. */
  private expected(starts: readonly number[], at: number, after: number, basis: Basis): number {
    if (basis === 'cumulative') return starts.length < 2 ? 1 : starts.filter((start) => start <= at).length;
    let count = 0;
    for (let month = after + 1; month <= at; month++) {
      if (this.timing.isOnGrid(month)) count += starts.filter((start) => start <= month).length;
    }
    return count;
  }

  private repeated(first: number, member: number): InputError {
    const second = this.members[member];
    const age = ageOf(this.timing, this.timing.periodOf(this.starts[member]), this.study.ends[second]);
    const cell = cellName(this.frame, this.origins[member], age);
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
      const origin = this.origins[member];
      if (origin < series.length)
        series[origin] = addAmounts(series[origin] ?? 0, differing && isSparse ? sum : value);
    }
    const partial =
      isSparse || this.context.choices.blanks === 'zero'
        ? []
        : this.originsLacking(lines).filter((origin) => typeof series[origin] === 'number');
    for (const origin of partial) series[origin] = null;
    if (partial.length > 0) {
      const origins = named(
        'origin',
        partial.map((origin) => this.frame.origins[origin]),
      );
      this.context.warn(
        `The ${name} of ${origins} is unknown, since some of the rows summed into it have none.`,
        answer('Count empty cells as 0', { blanks: 'zero' }),
      );
    }
    return { name, values: series };
  }

  /** The origins into which a line with figures is summed that is not among `lines`. */
  private originsLacking(lines: ReadonlyMap<number, unknown>): number[] {
    const lacks = (member: number) =>
      this.study.weights[this.members[member]] === 2 && !lines.has(this.lineOf(member));
    return [...new Set(this.origins.filter((_, member) => lacks(member)))];
  }
}
