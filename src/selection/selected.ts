import { InputError } from '../input-error';
import { lacksPaid } from '../methods/study';
import { sum } from '../numerics/statistics';
import { capitalised, named } from '../phrases';
import { cellsOf } from '../triangle/cells';
import type { Frame } from '../triangle/frame';
import { triangleOf } from '../triangle/segment';
import type { Kind } from '../triangle/triangle';
import { claimsBasisOf, isOutdated } from './large-claims';
import { reserveMeasure, staleOrigins } from './measure';
import type { Blend, Rule } from './schema';
import { entryOf, isCarried, isTyped, sourceKey, standingBlend } from './selection';
import {
  comparableMeasures,
  runSources,
  sourceName,
  sourcesInUse,
  type Outcomes,
  type Position,
} from './sources';

/** Null stands for a figure that is unknown or does not apply. A total is null if any of its origins is. */
export interface SelectedFigures {
  /** The latest amount of the triangle that reserves are counted from. */
  paid: number | null;
  incurred: number | null;
  premium: number | null;
  ultimate: number | null;
  reserve: number | null;
  ibnr: number | null;
  lossRatio: number | null;
}

export interface SelectedOrigin extends SelectedFigures {
  origin: string;
  rule: Rule;
  /** It has no rule of its own. */
  isStanding: boolean;
  comment: string;
  /** Its ultimate was typed at another valuation date, and not confirmed since. */
  isCarried: boolean;
  /** Its ultimate was taken from the large claims, and they, their model or paid to date have changed since. */
  isOutdated?: boolean;
  /** Why it has no reserve. */
  error?: string;
}

export interface Selected {
  /** Cut to the valuation date. */
  frame: Frame;
  measure: string;
  kind: Kind;
  incurredMeasure?: string;
  /** There is no paid triangle, so reserves hold no case reserves. */
  isIbnrOnly: boolean;
  origins: SelectedOrigin[];
  total: SelectedFigures;
  /** Each reason for a missing reserve once, with its origins. */
  errors: string[];
  warnings: string[];
  /** What is left to review from an earlier valuation date. */
  reminders: string[];
  /** Those of the methods in use. */
  methodWarnings: string[];
  assumptions: string[];
}

/**
 * A segment's selected ultimates and reserves, for everything that starts from them. `outcomes` must hold
 * `sourcesInUse(position)`, which are run here if it is left out. A source that fails is never replaced by another.
 */
export function selectedFigures(
  position: Position,
  outcomes: Outcomes = runSources(position, sourcesInUse(position)),
): Selected {
  const { data, selection } = position;
  const measure = reserveMeasure(data, selection);
  const cells = cellsOf(data.frame, triangleOf(data, measure));
  const { frame, kind } = cells;
  const isIbnrOnly = lacksPaid(data, measure);
  const incurredMeasure = comparableMeasures(position).at(1);
  const incurred = incurredMeasure && cellsOf(data.frame, triangleOf(data, incurredMeasure));
  const premiums = kind === 'amount' ? data.series.find(({ name }) => name === 'premium')?.values : undefined;
  const standing = standingBlend(selection, measure);

  const origins = frame.origins.map((origin, row): SelectedOrigin => {
    const { rule: own, comment } = entryOf(selection, origin);
    const rule = own ?? standing;
    const paid = known(cells.latest[row]);
    const { ultimate, error } =
      paid === null
        ? {
            ultimate: null,
            error: `No ${measure} amount is known. Type it on the Data page, as 0 if there is none.`,
          }
        : isTyped(rule)
          ? { ultimate: rule.ultimate, error: undefined }
          : blended(rule, row, outcomes);
    return {
      origin,
      rule,
      isStanding: !own,
      comment,
      isCarried: isCarried(rule, frame, row),
      ...(isOutdated(rule, paid, position.claimsDigests) && { isOutdated: true }),
      ...(error && { error }),
      ...figuresOf(paid, incurred ? known(incurred.latest[row]) : null, premiums?.[row] ?? null, ultimate),
    };
  });
  const totalOf = (field: keyof SelectedFigures) => {
    const values = origins.map((figures) => figures[field]);
    return values.includes(null) ? null : sum(values as number[]);
  };
  const where = (test: (origin: SelectedOrigin) => boolean) =>
    origins.filter(test).map(({ origin }) => origin);
  const about = (labels: string[], sentence: (names: string) => string) =>
    labels.length > 0 ? [sentence(named('origin', labels))] : [];
  const used = sourcesInUse(position).flatMap((source) => {
    const outcome = outcomes.get(sourceKey(source));
    return outcome && 'result' in outcome ? [{ name: sourceName(source), ...outcome.result }] : [];
  });
  const stale = staleOrigins(cells);

  return {
    frame,
    measure,
    kind,
    ...(incurredMeasure && { incurredMeasure }),
    isIbnrOnly,
    origins,
    total: figuresOf(totalOf('paid'), totalOf('incurred'), totalOf('premium'), totalOf('ultimate')),
    errors: [...new Set(origins.flatMap(({ error }) => error ?? []))].map(
      (error) =>
        `${capitalised(
          named(
            'origin',
            where((each) => each.error === error),
          ),
        )}: ${error}`,
    ),
    warnings: [
      ...(isIbnrOnly
        ? [`There is no paid triangle, so the reserve is IBNR alone: the ultimate less ${measure} to date.`]
        : []),
      ...about(
        where((each) => each.isOutdated === true),
        (names) =>
          `The claim-by-claim reserve of ${names} is out of date: the large claims, their model or paid to date have changed since it was taken.`,
      ),
      ...[...new Set(origins.map(({ rule }) => claimsBasisOf(rule)))].flatMap((basis) =>
        about(
          where(({ rule }) => basis !== undefined && claimsBasisOf(rule) === basis),
          (names) => `The reserve of ${names} was taken from the ${basis}.`,
        ),
      ),
      ...about(
        stale,
        (names) =>
          `The ${measure} amount at the valuation date is unknown for ${names}, so the reserve includes whatever was paid since the last known one.`,
      ),
      ...about(
        incurred ? staleOrigins(incurred) : [],
        (names) =>
          `The ${incurredMeasure} amount at the valuation date is unknown for ${names}, so IBNR is counted from the last known one.`,
      ),
      ...about(
        where((each) => isNegative(each, 'reserve')),
        (names) => `The reserve is negative for ${names}: the ultimate is below ${measure} to date.`,
      ),
      ...about(
        where((each) => isNegative(each, 'ibnr')),
        (names) =>
          `IBNR is negative for ${names}: the ultimate is below incurred, which counts on case reserves being released.`,
      ),
    ],
    reminders: about(
      where((each) => each.isCarried),
      (names) =>
        `The typed ultimate of ${names} dates from another valuation. It stands until you confirm or change it.`,
    ),
    methodWarnings: used.flatMap(({ name, warnings }) => warnings.map((warning) => `${name}: ${warning}`)),
    assumptions: used.map(({ name, assumptions }) => `${name}: ${assumptions.join('; ')}`),
  };
}

/** Below zero by more than the rounding of a projection. */
export function isNegative(figures: SelectedFigures, field: 'reserve' | 'ibnr'): boolean {
  return (figures[field] ?? 0) < -1e-12 * Math.abs(figures.ultimate ?? 0);
}

export type CompleteOrigin = SelectedOrigin & { paid: number; ultimate: number; reserve: number };

/** The origins, for work that needs every one to have its reserve. */
export function completeOrigins({ origins, errors }: Selected): CompleteOrigin[] {
  if (errors.length > 0) throw new InputError(`The selection is not complete. ${errors.join(' ')}`);
  return origins as CompleteOrigin[];
}

const known = (amount: number) => (Number.isNaN(amount) ? null : amount);

function blended(blend: Blend, row: number, outcomes: Outcomes): { ultimate: number | null; error?: string } {
  const parts: number[] = [];
  for (const part of blend) {
    const outcome = outcomes.get(sourceKey(part));
    if (!outcome) throw new Error(`${sourceName(part)} was not run`);
    if ('error' in outcome)
      return { ultimate: null, error: `${sourceName(part)} does not apply. ${outcome.error}` };
    parts.push(part.weight * outcome.result.origins[row].ultimate);
  }
  return { ultimate: sum(parts) };
}

function figuresOf(
  paid: number | null,
  incurred: number | null,
  premium: number | null,
  ultimate: number | null,
): SelectedFigures {
  const less = (amount: number | null) => (ultimate === null || amount === null ? null : ultimate - amount);
  const lossRatio = ultimate === null || !premium ? null : ultimate / premium;
  return { paid, incurred, premium, ultimate, reserve: less(paid), ibnr: less(incurred), lossRatio };
}
