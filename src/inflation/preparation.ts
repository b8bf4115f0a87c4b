import type { DevelopmentChoices } from '../development/choices';
import type { Development } from '../development/development';
import { InputError, isInputError } from '../input-error';
import type { MethodInput, Study } from '../methods/method';
import { isIncurred, lacksPaid, paidMeasureOf, studyOf } from '../methods/study';
import { figure } from '../phrases';
import { triangleOf } from '../triangle/segment';
import type { Triangle } from '../triangle/triangle';
import { diagonalLevels, restatedFlows, restatedIncurred } from './as-if';
import { fastClosed } from './fast-close';
import { paymentPattern } from './patterns';
import type { InflationSettings, PriceIndex } from './schema';
import { Spreading } from './spreading';

/** Everything that a reserve with inflation depends on. Plain data, so that it can go to a worker. */
export interface InflationInput extends MethodInput {
  /** The judgement on the paid triangle, which gives an incurred model its payment pattern. */
  paidChoices: DevelopmentChoices;
  index?: PriceIndex;
  settings: InflationSettings;
}

/** A triangle ready to project, in nominal money or in today's. */
export interface Prepared {
  study: Study;
  /** The payments, in the same money. It is the study's own development on a paid model. */
  paid: Development;
  /** Only an incurred model needs one: a paid model's increments are its payments. */
  spreading?: Spreading;
  /** By triangle, what the fast close adds to the early first ratios. */
  shifts: string[];
}

export function requireIndex(index: PriceIndex | undefined, purpose: string): PriceIndex {
  if (index) return index;
  throw new InputError(`${purpose} needs a price index. Import or choose one under Price indices.`);
}

/** The paid triangle that goes with the measure: itself, unless it is incurred. */
export function paymentsMeasureOf({ data, measure }: MethodInput): string {
  const triangle = triangleOf(data, measure);
  if (triangle.kind !== 'amount' || measure === 'case')
    throw new InputError(
      `Inflation applies to payments, and ${measure} is not one. Work on paid or incurred.`,
    );
  if (lacksPaid(data, measure)) {
    throw new InputError(
      `Inflation on ${measure} needs the paid triangle too, to know what is left to pay and when. Add it on the Data page.`,
    );
  }
  return isIncurred(triangle) ? paidMeasureOf(data, measure) : measure;
}

export function prepare(input: InflationInput, asIf = input.settings.asIf): Prepared {
  const { data, measure, choices, settings } = input;
  const paidMeasure = paymentsMeasureOf(input);
  const isPaid = paidMeasure === measure;
  const paidChoices = isPaid ? choices : input.paidChoices;
  const shifts: string[] = [];
  const closed = (name: string, { exclusions }: DevelopmentChoices) => {
    if (!settings.fastClose) return triangleOf(data, name);
    const { triangle, shift } = fastClosed(
      data.frame,
      triangleOf(data, name),
      exclusions,
      settings.fastClose.origin,
    );
    shifts.push(`${figure(shift)} on ${name}`);
    return triangle;
  };
  const studiesOf = (own: Triangle, payments: Triangle) => {
    const both = { ...data, triangles: isPaid ? [own] : [own, payments] };
    const study = studyOf({ data: both, measure, choices });
    const paid = isPaid ? study : studyOf({ data: both, measure: paidMeasure, choices: paidChoices });
    return { study, paid: paid.development };
  };
  const own = closed(measure, choices);
  const payments = isPaid ? own : closed(paidMeasure, paidChoices);
  let { study, paid } = studiesOf(own, payments);

  if (asIf) {
    const nominal = study;
    const levels = diagonalLevels(data.frame, requireIndex(input.index, 'As-if'));
    const flows = (triangle: Triangle) => restatedFlows(data.frame, triangle, levels);
    const isFlow = isPaid || settings.indexesIncurred;
    const restated = isFlow ? flows(own) : restatedIncurred(data.frame, own, payments, levels);
    ({ study, paid } = studiesOf(restated, isPaid ? restated : flows(payments)));
    if (settings.nominalDiagonal) {
      study = { ...nominal, development: { ...study.development, cells: nominal.development.cells } };
    }
  }
  return { study, paid, shifts, ...(!isPaid && { spreading: spreadingOf(study, paid, settings) }) };
}

function spreadingOf({ development }: Study, paid: Development, { pattern }: InflationSettings): Spreading {
  try {
    return new Spreading(development.cells, paymentPattern(paid, pattern));
  } catch (error) {
    if (!isInputError(error)) throw error;
    throw new InputError(`There is no payment pattern from ${paid.cells.measure}. ${error.message}`);
  }
}

/** By origin, what has been paid, in the money of the study. */
export function paidToDate({ development, outstanding }: Study): Float64Array {
  return development.cells.latest.map((latest, origin) => latest - outstanding[origin]);
}
