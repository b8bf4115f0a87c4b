import { InputError } from '../input-error';
import { sum } from '../numerics/statistics';
import { named } from '../phrases';
import { assumptionsOf } from '../project/project';
import { sameValue } from '../scenarios/differences';
import { reserveMeasure, staleOrigins } from '../selection/measure';
import { completeOrigins, selectedFigures, type SelectedOrigin } from '../selection/selected';
import { runSources, type Position } from '../selection/sources';
import { cellsOf } from '../triangle/cells';
import { frameToDate, valuationLabel, type Frame } from '../triangle/frame';
import { triangleOf } from '../triangle/segment';
import { actualAndExpected, type ActualAndExpected } from './actual-and-expected';
import { requireAlignment, type Alignment } from './alignment';
import { lockedPosition } from './closing';
import { restatements, type Restatement } from './restatements';
import type { Closing } from './schema';
import { firstOrigins, restatedData, withFactorsHeld } from './stages';

/** The causes of a change in an ultimate, in the order in which they are applied. */
const CAUSES = ['restated', 'experience', 'factors', 'judgement', 'selection', 'unsplit'] as const;
export type Cause = (typeof CAUSES)[number];

const FIELDS = [
  'openingUltimate',
  'opening',
  'paid',
  'restatedPaid',
  ...CAUSES,
  'newExposure',
  'removed',
  'closing',
  'closingUltimate',
  'boniMali',
] as const;

/**
 * opening − paid − restatedPaid + the causes + newExposure + removed = closing, all in reserves.
 * `boniMali` is the fall in the ultimate of an origin that both dates have.
 */
export type Change = Record<(typeof FIELDS)[number], number>;

export interface OriginChange extends Change {
  origin: string;
  status: 'kept' | 'new' | 'removed';
}

export interface Movement {
  /** The later frame, cut to its valuation date. */
  frame: Frame;
  measure: string;
  /** Whether time has passed since the closing. */
  moved: boolean;
  origins: OriginChange[];
  total: Change;
  /** Merz and Wüthrich's error of the boni/mali, as seen at the closing. Only if it applies, and a year has passed. */
  oneYearSe?: number;
  experience: ActualAndExpected[];
  restated: Restatement[];
  warnings: string[];
}

const changeOf = (value: (field: keyof Change) => number) =>
  Object.fromEntries(FIELDS.map((field) => [field, value(field)])) as Change;
const NO_CHANGE = changeOf(() => 0);

/**
 * Explains the change from a closing to today's position, or to a later closing. The selection is run again
 * with one thing changed at a time, and each cause is the step between two runs, so the causes add up.
 */
export function movementSince(closing: Closing, to: Position | Closing): Movement {
  const now = 'data' in to ? to : lockedPosition(to);
  const { data } = now;
  const frame = frameToDate(data.frame);
  const alignment = comparable(closing, now);
  const { shift } = alignment;
  const moved = alignment.valuation < frame.valuation;
  const closed = 'data' in to ? completeOrigins(selectedFigures(now)) : to.origins;

  const locked = lockedPosition(closing);
  const history = { ...locked, data: restatedData(locked.data, data, alignment) };
  const restated = restatements(locked.data, data, shift, moved);
  const known = history.data.frame.origins.length;
  const isRestated =
    restated.length > 0 ||
    shift !== 0 ||
    known !== closing.origins.length ||
    history.data.frame.ages !== closing.frame.ages;
  const prior = firstOrigins(data, known);
  // Holding the factors is itself a change to a method that draws its own lines, so experience is measured from here.
  const held = moved ? run(withFactorsHeld(history, history.data)) : [];
  const stages = {
    restated: isRestated ? run(history) : undefined,
    // New origins stay out of experience and come in with the factors, unless a method runs only the other way.
    experience: moved
      ? eitherRun(withFactorsHeld(history, prior), withFactorsHeld(history, data))
      : undefined,
    factors: moved ? eitherRun({ ...locked, data }, { ...locked, data: prior }) : undefined,
    judgement: sameValue(locked.assumptions, now.assumptions)
      ? undefined
      : run({ ...now, selection: locked.selection }),
  };
  const paidThen = cellsOf(history.data.frame, triangleOf(history.data, closing.measure)).latest;

  const failures = new Map<string, string[]>();
  const changes = closed.map(({ origin, paid, ultimate }, row): OriginChange => {
    const end = { origin, closing: ultimate - paid, closingUltimate: ultimate };
    const old = closing.origins[row - shift] as Closing['origins'][number] | undefined;
    if (!old) return { ...NO_CHANGE, ...end, status: 'new', newExposure: ultimate - paid };

    const causes = { ...NO_CHANGE };
    let reached = old.ultimate;
    let rest: Cause = 'selection';
    for (const cause of ['restated', 'experience', 'factors', 'judgement'] as const) {
      const stage = cause === 'experience' && held[row]?.error ? held[row] : stages[cause]?.[row];
      if (!stage) continue;
      if (stage.ultimate === null) {
        // Past experience, all that is left is a change of assumptions, and the next run takes this one's share.
        const isLost = cause === 'restated' || cause === 'experience';
        const note = `${isLost ? 'cannot be split by cause' : 'cannot be split among the assumptions'}, since the selection of ${closing.name} no longer runs. ${stage.error}`;
        failures.set(note, [...new Set([...(failures.get(note) ?? []), origin])]);
        if (!isLost) continue;
        rest = 'unsplit';
        break;
      }
      const from = cause === 'experience' ? held[row].ultimate! : reached;
      causes[cause] = stage.ultimate - from;
      reached = from === reached ? stage.ultimate : reached + causes[cause];
    }
    const restatedPaid = Number.isNaN(paidThen[row]) ? 0 : paidThen[row] - old.paid;
    return {
      ...causes,
      ...end,
      status: 'kept',
      openingUltimate: old.ultimate,
      opening: old.ultimate - old.paid,
      paid: paid - old.paid - restatedPaid,
      restatedPaid,
      [rest]: ultimate - reached,
      boniMali: old.ultimate - ultimate,
    };
  });
  const removed = closing.origins.flatMap(({ origin, paid, ultimate }, row): OriginChange[] =>
    closed[row + shift]
      ? []
      : [
          {
            ...NO_CHANGE,
            origin,
            status: 'removed',
            openingUltimate: ultimate,
            opening: ultimate - paid,
            removed: paid - ultimate,
          },
        ],
  );
  const older = Math.max(0, -shift);
  const origins = [...removed.slice(0, older), ...changes, ...removed.slice(older)];

  return {
    frame,
    measure: closing.measure,
    moved,
    origins,
    total: changeOf((field) => sum(origins.map((change) => change[field]))),
    ...(frame.valuation - alignment.valuation === 12 && oneYearError(locked, closing.measure)),
    experience: moved ? actualAndExpected(closing, history.data, data, shift) : [],
    restated,
    warnings: [
      ...Array.from(failures, ([note, labels]) => `The change for ${named('origin', labels)} ${note}`),
      ...staleWarnings(closing, now),
      ...ageWarnings(closing, now),
    ],
  };
}

function comparable(closing: Closing, { data, selection }: Position): Alignment {
  const alignment = requireAlignment(closing, data.frame);
  if (alignment.valuation > data.frame.valuation) {
    throw new InputError(
      `${closing.name} is later than the valuation date, ${valuationLabel(data.frame)}. Move the date on, or compare with an earlier closing.`,
    );
  }
  const measure = reserveMeasure(data, selection);
  if (measure !== closing.measure) {
    throw new InputError(
      `${closing.name} cannot be compared: its reserves were counted from ${closing.measure}, and these from ${measure}. Its locked figures are unchanged.`,
    );
  }
  return alignment;
}

const run = (position: Position) => selectedFigures(position).origins;

function eitherRun(first: Position, second: Position): SelectedOrigin[] {
  const origins = run(first);
  if (!origins.some(({ error }) => error)) return origins;
  const others = run(second);
  return origins.map((origin, row) => (origin.error ? (others[row] ?? origin) : origin));
}

function oneYearError(position: Position, measure: string): { oneYearSe?: number } {
  const [outcome] = runSources(position, [{ measure, method: 'merz-wuthrich' }]).values();
  return 'result' in outcome ? { oneYearSe: outcome.result.total.oneYearSe } : {};
}

function staleWarnings({ patterns }: Closing, { data }: Position): string[] {
  return data.triangles.flatMap((triangle) => {
    if (!patterns.some(({ measure }) => measure === triangle.measure)) return [];
    const stale = staleOrigins(cellsOf(data.frame, triangle));
    return stale.length > 0
      ? [
          `The new ${triangle.measure} amount is missing for ${named('origin', stale)}, so the comparison stops at the last known one. Type it on the Data page.`,
        ]
      : [];
  });
}

/** What a longer triangle does to the end of the pattern. */
function ageWarnings(closing: Closing, now: Position): string[] {
  const steps = frameToDate(now.data.frame).ages - 1;
  if (steps < closing.frame.ages) return [];
  return closing.patterns.flatMap(({ measure, factors }) => {
    const { tail } = assumptionsOf(now, measure).choices;
    if (typeof tail === 'number' && tail !== 1 && tail === assumptionsOf(closing, measure).choices.tail)
      return [
        `The typed ${measure} tail is unchanged but now starts at a later age, so it may count the newest age’s development twice. Review it on the Development page.`,
      ];
    return measure === closing.measure && factors.length < steps
      ? [`The triangle now reaches an age that ${closing.name} had no factor for, so 1 was expected there.`]
      : [];
  });
}
