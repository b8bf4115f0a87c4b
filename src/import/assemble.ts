import { InputError, isInputError } from '../input-error';
import { countOf } from '../phrases';
import { cellEnd } from '../triangle/frame';
import type { SegmentData } from '../triangle/segment';
import { cumulate, type Basis, type Triangle } from '../triangle/triangle';
import { basisOf, holdsBalances, isPayments, movementsOf } from './basis';
import { Ambiguity, MEASURES, type Context } from './choices';
import { Canvas } from './canvas';
import { FILE_LIMITS } from './limits';
import { checkOrigins, originPeriods } from './origins';
import { hasFarCorner, isWhole, outlineOf } from './outline';
import { isMonthEnd } from './period';
import { staircase, type Study } from './placement';
import { isMarked, kindOf, membersOf, type Amounts, type Records } from './records';
import { checkSteps, paddedSlopeOf, readSteps, slopeOf } from './steps';
import { timingOf } from './timing';

/** A segment that could not be read. The others still can. */
export interface Unread {
  name: string;
  error: string;
}

/** What a table's titles and notes say of it. */
export interface Stated {
  measure: string;
  basis?: Basis;
  /** Exported by Runoff, which marks every unknown cell and pads none. */
  isExported: boolean;
}

/** The segments of one table, in the file's order. Their names are the table's labels, or empty. */
export function assemble(
  records: Records,
  stated: Stated,
  context: Context,
  onBasis: (basis: Basis) => void,
): (SegmentData | Unread)[] {
  const { segments, faults } = records;
  const periods = originPeriods(records, context);
  const steps = readSteps(records, context);
  const members = membersOf(segments);
  const attempt = (codes: readonly number[], work: () => void) => {
    try {
      work();
    } catch (error) {
      if (!isInputError(error)) throw error;
      for (const code of codes) faults.set(code, error.message);
    }
  };

  const sorts = new Map<number, string>();
  members.forEach((own, code) => {
    if (own.length === 0 || faults.has(code)) return;
    attempt([code], () => {
      checkSteps(records, steps, own);
      sorts.set(code, checkOrigins(records, periods, own));
    });
  });

  const isAnyDay = steps.periods.some((period) => period?.day && period.day > 1 && !isMonthEnd(period));
  const hasDays = isAnyDay || periods.some((period) => period?.day && period.day > 1 && !isMonthEnd(period));
  const basis = sorts.size > 0 ? basisOf(records, steps, stated.basis, hasDays, context) : 'cumulative';
  onBasis(basis);
  const weights = weightsOf(records);
  if (stated.isExported)
    weights.forEach((_, record) => (weights[record] ||= Number(isMarked(records, record))));
  const isSparse = !records.wide && (basis === 'incremental' || records.claims !== undefined);
  const study: Study = {
    records,
    periods,
    steps,
    weights,
    isIncremental: basis === 'incremental',
    isSparse,
    isPayments: isSparse && isPayments(records),
    mayBePadded:
      !isSparse &&
      !stated.isExported &&
      !members.some((own) => hasFarCorner(records, steps.order, weights, own)),
    ends: new Int32Array(weights.length),
    usualSlope: once(() => {
      if (sorts.size < 2 || new Set(sorts.values()).size > 1) return undefined;
      const { stairs } = staircase(
        study,
        concatenated([...sorts.keys()].map((code) => members[code])),
        context,
      );
      return slopeOf(stairs, 12, isSparse) ?? (study.mayBePadded ? paddedSlopeOf(stairs, 12) : undefined);
    }),
  };
  const measures = records.amounts.map((amounts) => measureOf(study, amounts, basis, stated, context));

  // Segments are dated together, since one alone may be mostly zeros or have had no movement lately. Only a
  // triangle of another outline, such as a closed line beside open ones, shows dates of its own.
  const groups = new Map<string, number[]>();
  for (const [code, sort] of sorts) {
    const isTriangle = records.by === 'age' && (!isSparse || isWhole(records, members[code]));
    const key = isTriangle ? `${sort} ${outlineOf(records, steps.order, weights, members[code])}` : sort;
    groups
      .set(key, groups.get(key) ?? [])
      .get(key)!
      .push(code);
  }
  const built = new Map<number, SegmentData>();
  const questions: Ambiguity[] = [];
  let cells = 0;
  for (const codes of groups.values()) {
    try {
      attempt(codes, () => {
        const timing = timingOf(study, concatenated(codes.map((code) => members[code])), context);
        for (const code of codes) {
          attempt([code], () => {
            const canvas = new Canvas(study, timing, members[code], context);
            cells += canvas.frame.origins.length * canvas.frame.ages * measures.length;
            if (cells > FILE_LIMITS.cells) return;
            const triangles = measures.flatMap((measure) => measure(canvas) ?? []);
            const series = records.series.flatMap((amounts) => canvas.seriesOf(amounts) ?? []);
            built.set(code, { name: segments.values[code], frame: canvas.frame, triangles, series });
          });
        }
      });
    } catch (error) {
      if (!(error instanceof Ambiguity)) throw error;
      questions.push(...codes.map(() => error));
      for (const code of codes)
        faults.set(
          code,
          error.message.replace(/ If it is not a slip.*/, ' Correct it, or give the valuation date.'),
        );
    }
    if (cells > FILE_LIMITS.cells) {
      throw new InputError(
        `These triangles would pass the limit of ${countOf(FILE_LIMITS.cells, 'cell')}. Use a coarser grain or fewer segments.`,
      );
    }
  }
  // A doubt about a few segments of many is their own fault, and must not hold up the rest.
  if (questions.length > built.size) throw questions[0];
  return segments.values.flatMap(
    (name, code) => built.get(code) ?? (faults.has(code) ? { name, error: faults.get(code)! } : []),
  );
}

/** How to make one measure's triangle on a segment's canvas. */
function measureOf(
  study: Study,
  amounts: Amounts,
  usual: Basis,
  stated: Stated,
  context: Context,
): (canvas: Canvas) => Triangle | undefined {
  const { records, steps } = study;
  const measure = amounts.name ?? stated.measure;
  const isBalance = usual === 'incremental' && !records.wide && holdsBalances(amounts);
  if (isBalance)
    context.note('The case reserves are never negative, so they are read as balances rather than movements.');
  // Her choice is for the table's main amounts; a column headed with the other basis keeps it.
  const isOverruled =
    context.choices.basis && records.amounts.every(({ basis }) => basis !== context.choices.basis);
  const basis = isBalance ? 'cumulative' : isOverruled ? usual : (amounts.basis ?? usual);
  const head = { measure, kind: kindOf(measure), basis };

  if (basis === 'incremental' || !records.claims) {
    return (canvas) => {
      try {
        const rows = canvas.rowsOf(amounts, basis);
        return rows && { ...head, rows };
      } catch (error) {
        if (!isBalance || !isInputError(error)) throw error;
        context.warn(
          'The case reserves are left out: balances can only be summed by claim, and no column holds the claim.',
        );
        return undefined;
      }
    };
  }
  const values = movementsOf(records, records.claims(), steps, amounts.values);
  const isSnapshots = records.by === 'calendar' && !study.isPayments && usual === 'cumulative';
  const valued = once(() => new Set(study.ends));
  return (canvas) => {
    const { frame } = canvas;
    const isValued = (origin: number, age: number) => {
      const end = cellEnd(frame, origin, age);
      return (
        !isSnapshots ||
        valued().has(end) ||
        (end > frame.valuation && end - frame.developmentMonths < frame.valuation)
      );
    };
    const rows = canvas.rowsOf({ ...amounts, values }, 'incremental');
    return (
      rows && {
        ...head,
        rows: rows.map((row, origin) =>
          cumulate(row).map((value, age) => (isValued(origin, age) ? value : null)),
        ),
      }
    );
  };
}

function weightsOf({ amounts, series, segments }: Records): Uint8Array {
  const weights = new Uint8Array(segments.codes.length);
  // A column that was only guessed to hold amounts must not move the valuation date.
  const known = amounts.filter(({ name = 'paid' }) => MEASURES.some((measure) => measure === name));
  for (const { values } of [known, amounts, series].find(({ length }) => length > 0) ?? []) {
    for (let record = 0; record < values.length; record++) {
      if (Number.isFinite(values[record]))
        weights[record] = Math.max(weights[record], values[record] === 0 ? 1 : 2);
    }
  }
  return weights;
}

function concatenated(lists: readonly Int32Array[]): Int32Array {
  if (lists.length === 1) return lists[0];
  const all = new Int32Array(lists.reduce((count, list) => count + list.length, 0));
  let at = 0;
  for (const list of lists) {
    all.set(list, at);
    at += list.length;
  }
  return all;
}

function once<Value>(work: () => Value): () => Value {
  let result: [Value] | undefined;
  return () => (result ??= [work()])[0];
}
