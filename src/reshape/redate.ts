import { InputError } from '../input-error';
import { addMonths, isoMonthEnd, type Month } from '../triangle/calendar';
import { agesToDate, cellEnd, checkFrame, regularFrame, type Frame } from '../triangle/frame';
import { endsOnDiagonal, hasLaterOutcomes } from './resize';
import type { SegmentData } from '../triangle/segment';

export type Dating = Pick<Frame, 'start' | 'originMonths' | 'firstAge' | 'yearEnd'>;

/** Says anew when the same cells fall. Every cell keeps its row, column and diagonal, and origins get new labels. */
export function redate(frame: Frame, { start, originMonths, firstAge, yearEnd }: Dating): Frame {
  const stepsPerOrigin = frame.originMonths / frame.developmentMonths;
  const developmentMonths = originMonths / stepsPerOrigin;
  if (!Number.isInteger(developmentMonths)) {
    throw new InputError(
      `Each origin here lasts ${stepsPerOrigin} development periods, which does not divide into whole months. Choose a longer origin grain.`,
    );
  }
  const dated = regularFrame(start, frame.origins.length, originMonths, {
    ages: frame.ages,
    developmentMonths,
    firstAge,
    yearEnd,
  });
  const diagonals = (frame.valuation - cellEnd(frame, 0, 0)) / frame.developmentMonths;
  const valuation = addMonths(cellEnd(dated, 0, 0), Math.ceil(diagonals * developmentMonths));
  const keepsLabels =
    frame.dated && start === frame.start && originMonths === frame.originMonths && yearEnd === frame.yearEnd;
  const result = { ...dated, valuation, origins: keepsLabels ? frame.origins : dated.origins };
  checkFrame(result);
  if (frame.origins.some((_, origin) => agesToDate(result, origin) !== agesToDate(frame, origin))) {
    throw new InputError(
      `A first age of ${firstAge} months would change which cells lie in the future. Choose one of at most ${developmentMonths}.`,
    );
  }
  return result;
}

/**
 * Moves the valuation date. An earlier diagonal hides the later cells and deletes nothing. A date inside the
 * last period says that the last diagonal is short.
 */
export function revalue(data: SegmentData, valuation: Month): Frame {
  const frame = { ...data.frame, valuation };
  checkFrame(frame);
  if (!endsOnDiagonal(frame) && hasLaterOutcomes({ ...data, frame })) {
    const steps = Math.max(0, Math.floor((valuation - cellEnd(frame, 0, 0)) / frame.developmentMonths));
    throw new InputError(
      `The triangle has no amounts as at ${isoMonthEnd(valuation)}. Choose the end of a diagonal, such as ${isoMonthEnd(cellEnd(frame, 0, steps))}.`,
    );
  }
  const leavesShortDiagonal =
    Math.ceil((valuation - cellEnd(frame, 0, 0)) / frame.developmentMonths) !==
    Math.ceil((data.frame.valuation - cellEnd(frame, 0, 0)) / frame.developmentMonths);
  if (!endsOnDiagonal(data.frame) && leavesShortDiagonal) {
    throw new InputError(
      'The last diagonal is short, and from another period it would pass for a full one. Remove it, or complete it first.',
    );
  }
  return frame;
}
