import { rangeBars, rangesTable, type SegmentRange } from '../../exhibits/pack/across-segments';
import { InputError } from '../../input-error';
import { scaledRange } from '../../selection/range';
import { sourceKey } from '../../selection/selection';
import { rangeChoiceOf } from '../../selection/sources';
import type { Section } from './section';

export const ranges: Section<SegmentRange> = {
  study({ position, selected: { total }, context, outcomesOf }) {
    if (total.reserve === null) throw new InputError('There is no selected reserve, so there is no range.');
    const choice = rangeChoiceOf(position);
    return { context, ...scaledRange(total.reserve, choice, outcomesOf([choice]).get(sourceKey(choice))!) };
  },
  compose(findings, { context }) {
    const bars = rangeBars(findings, context);
    return { exhibits: [rangesTable(findings, context), ...(bars ? [bars] : [])] };
  },
};
