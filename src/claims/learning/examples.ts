import { InputError } from '../../input-error';
import { countOf, listOf } from '../../phrases';
import { placesWhere } from '../places';
import type { Portfolio } from '../portfolio/portfolio';
import { viewFields } from '../portfolio/views';
import { requireClaims } from '../reserves';
import { binFeatures, MOST_LEVELS, type Binned, type Feature } from '../trees/bins';
import { groupsIn, type Lesson } from '../trees/forest';
import { pseudoUltimates } from './pseudo-ultimates';
import type { LearningOptions } from './schema';

/** A portfolio as a table to learn from: a row for each view from the year of crossing on. It holds no target. */
export interface Examples {
  portfolio: Portfolio;
  table: Binned;
  /** By row. */
  view: Int32Array;
  claim: Int32Array;
  /** The row of each open claim's latest view. */
  latest: Int32Array;
}

/** Fewer cannot be held out from one another. */
export const FEWEST_CLAIMS = 3;
const MOST_CENSORING_WEIGHT = 20;

/** Enough for the fits of one year end, which come one after another. */
let last: { key: string; examples: Examples } | undefined;

export function examplesOf(portfolio: Portfolio, { closingViews, ignored }: LearningOptions): Examples {
  const key = JSON.stringify([closingViews, ignored]);
  if (last?.examples.portfolio === portfolio && last.key === key) return last.examples;
  // First, so that its memory can serve the new one.
  last = undefined;
  last = { key, examples: tabulate(portfolio, closingViews, ignored) };
  return last.examples;
}

function viewsToLearnFrom({ views, crossingYear, isOpen }: Portfolio, closingViews: boolean): Int32Array {
  const isLast = (view: number) => view === views.start[views.claim[view] + 1] - 1;
  return placesWhere(views.claim.length, (each) => {
    const claim = views.claim[each];
    return views.year[each] >= crossingYear[claim] && (closingViews || isOpen[claim] === 1 || !isLast(each));
  });
}

function tabulate(portfolio: Portfolio, closingViews: boolean, ignored: readonly string[]): Examples {
  requireClaims(portfolio);
  const { views, open } = portfolio;
  const view = viewsToLearnFrom(portfolio, closingViews);
  const claim = view.map((each) => views.claim[each]);
  const lastRow = new Int32Array(portfolio.count);
  claim.forEach((each, row) => (lastRow[each] = row));
  const features = featuresOf(portfolio, view).filter(({ name }) => !ignored.includes(name));
  for (const feature of features) {
    if (!('levels' in feature) || feature.levels.length <= MOST_LEVELS) continue;
    throw new InputError(
      `${feature.name} has ${countOf(feature.levels.length, 'level')}, and a tree takes ${MOST_LEVELS} at most. Leave it out, or group its levels.`,
    );
  }
  const table = binFeatures(features, view.length);
  return { portfolio, table, view, claim, latest: open.map((each) => lastRow[each]) };
}

/** Those that vary over these views. An impairment that the movements date replaces the claims file's. */
function featuresOf(portfolio: Portfolio, view: Int32Array): Feature[] {
  const { views, covariates, firstReserve } = portfolio;
  const claim = view.map((each) => views.claim[each]);
  const features: (Feature & { at: Int32Array })[] = [
    ...viewFields(portfolio).map((field) => ({ ...field, at: view })),
    { name: 'First reserve', values: firstReserve, at: claim },
    ...(views.aipp ? [{ name: 'AIPP', values: views.aipp, at: view }] : []),
    ...covariates
      .filter(({ key }) => !(key === 'aipp' && views.aipp))
      .map((covariate) => ({ ...covariate, at: claim })),
  ];
  return features.filter(({ at, ...feature }) => {
    const values = 'levels' in feature ? feature.codes : feature.values;
    return at.some((each) => !Object.is(values[each], values[at[0]]));
  });
}

export function requireKnownFeatures(portfolio: Portfolio, ignored: readonly string[]): void {
  if (ignored.length === 0) return;
  const names = featureNames(portfolio);
  const unknown = ignored.find((name) => !names.includes(name));
  if (unknown !== undefined)
    throw new InputError(`No feature is called "${unknown}". They are ${listOf(names, Infinity)}.`);
}

function featureNames(portfolio: Portfolio): string[] {
  return featuresOf(portfolio, viewsToLearnFrom(portfolio, false)).map(({ name }) => name);
}

export interface Drawing {
  /** How many times each claim counts, in the pseudo-ultimates too. */
  copies?: Uint16Array;
  /** 1 for a claim that is not learned from. */
  withheld?: Uint8Array;
}

/** Every row has a target, a pseudo-ultimate if its claim is open, but only `rows` are learned from. */
export function lessonOf(
  examples: Examples,
  options: LearningOptions,
  { copies, withheld }: Drawing = {},
): Lesson {
  const { portfolio, table, view, claim } = examples;
  const { isOpen, paid } = portfolio;
  const pseudo = pseudoUltimates(portfolio, options, copies);
  const isClosedOnly = options.training === 'closed';
  const censoring = isClosedOnly && options.censoringWeights ? censoringWeigher(portfolio) : () => 1;
  const [targets, weights] = [new Float64Array(table.rows), new Float64Array(table.rows)];
  for (let row = 0; row < table.rows; row++) {
    targets[row] = isOpen[claim[row]] ? pseudo.ofView(view[row]) : paid[claim[row]];
    weights[row] = (copies?.[claim[row]] ?? 1) * censoring(view[row]);
  }
  const rows = placesWhere(
    claim.length,
    (row) => weights[row] > 0 && !withheld?.[claim[row]] && !(isClosedOnly && isOpen[claim[row]]),
  );
  const lesson = { table, rows, targets, weights, groups: claim, groupCount: portfolio.count };
  const count = groupsIn(lesson).length;
  if (count >= FEWEST_CLAIMS) return lesson;
  throw new InputError(
    `At the end of ${portfolio.valuation} there ${count === 1 ? 'is' : 'are'} ${countOf(count, isClosedOnly ? 'closed claim' : 'claim')} to learn from, and it takes at least ${FEWEST_CLAIMS}. ${isClosedOnly ? 'Learn from all claims, or lower' : 'Lower'} the threshold.`,
  );
}

/** A view at age d of a claim closed at D weighs G(d)/G(D), where G(k) is the share of claims old enough to reach age k. */
export function censoringWeigher({ views, reportYear, valuation }: Portfolio): (view: number) => number {
  const reaching: number[] = [];
  for (const year of reportYear)
    for (let age = 0; age <= valuation - year; age++) reaching[age] = (reaching[age] ?? 0) + 1;
  return (view) => {
    const closure = views.age[views.start[views.claim[view] + 1] - 1];
    return Math.min(MOST_CENSORING_WEIGHT, reaching[views.age[view]] / reaching[closure]);
  };
}
