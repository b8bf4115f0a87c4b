import { periodName } from '../kalman/factors';
import type { FilterHistory } from '../kalman/history';
import { kalman } from '../kalman/kalman';
import type { Patterns, Span } from '../kalman/patterns';
import { indices } from '../numerics/statistics';
import { ageLabel } from '../triangle/frame';
import { ACCENT, GREY, INK, PALE, ramp, tint } from './colours';
import { ageAxis, originAxis } from './columns';
import type { ChartExhibit, Context, Series } from './exhibit';

/** More lines than this are a smear, and slow to draw. */
const MOST_LINES = 24;

/** Every origin, or on a large triangle an even spread of them that ends with the newest. */
function drawnOrigins(count: number): { drawn: number[]; caveat: string } {
  const stride = Math.ceil(count / MOST_LINES);
  return {
    drawn: indices(count).filter((origin) => (count - 1 - origin) % stride === 0),
    caveat: stride > 1 ? ` One origin in ${stride} is drawn.` : '',
  };
}

const spanName = (first: string, last: string) => (first === last ? first : `${first} to ${last}`);

export function patternChart(patterns: Patterns, [first, last]: Span, context: Context): ChartExhibit {
  const { frame } = context;
  const { drawn, caveat } = drawnOrigins(frame.origins.length);
  const lines = drawn.map((origin): Series => {
    const isInGroup = origin >= first && origin <= last;
    return {
      name: frame.origins[origin],
      type: 'line',
      colour: isInGroup ? tint(kalman.colour, 0.6) : PALE,
      values: patterns.origins[origin],
      group: isInGroup ? 'Each of the group' : 'Each of the rest',
    };
  });
  return {
    type: 'chart',
    title: 'Payment patterns',
    note: `The share of the pilot ultimate reached. The filter assumes one pattern for all.${caveat}`,
    context,
    assumptions: patterns.assumptions,
    x: ageAxis(frame),
    y: { label: 'Share reached', format: 'percent' },
    series: [
      ...lines,
      { name: 'The rest', type: 'line', colour: INK, values: patterns.rest },
      {
        name: spanName(frame.origins[first], frame.origins[last]),
        type: 'line',
        colour: kalman.colour,
        values: patterns.group,
      },
    ],
  };
}

export function bandChart(patterns: Patterns, [first, last]: Span, context: Context): ChartExhibit {
  const { frame } = context;
  return {
    type: 'chart',
    title: 'Drift of the pattern',
    note: `The share of the pilot ultimate that falls at ${first === last ? 'age' : 'ages'} ${spanName(ageLabel(frame, first), ageLabel(frame, last))}. Where the two lines part, the pattern changed.`,
    context,
    assumptions: patterns.assumptions,
    x: originAxis(frame),
    y: { label: 'Share in the band', format: 'percent' },
    series: [
      { name: 'The origin', type: 'points', colour: GREY, values: patterns.own },
      { name: 'Origins before it', type: 'line', colour: ACCENT, values: patterns.before },
      { name: 'It and those after', type: 'line', colour: kalman.colour, values: patterns.after },
    ],
  };
}

const periodAxis = ({ paths }: FilterHistory, { frame }: Context): ChartExhibit['x'] => ({
  label: 'Valuation',
  format: 'text',
  values: paths.map((_, period) => periodName(frame, period)),
});

export function reserveHistory(history: FilterHistory, context: Context): ChartExhibit {
  return {
    type: 'chart',
    title: 'Reserve by valuation',
    note: 'Development to the last age, filtered with today’s parameters. It is not a back-test, which refits them.',
    context,
    assumptions: history.assumptions,
    x: periodAxis(history, context),
    y: { label: 'Still to come', format: 'amount' },
    series: [
      { name: 'As it looks today', type: 'line', dashed: true, colour: INK, values: history.hindsight },
      { name: 'As filtered then', type: 'line', colour: kalman.colour, values: history.reserves },
    ],
  };
}

export function pathChart(history: FilterHistory, followed: number, context: Context): ChartExhibit {
  const { origins } = context.frame;
  const { drawn, caveat } = drawnOrigins(origins.length);
  const pathOf = (origin: number) => ({
    name: origins[origin],
    type: 'line' as const,
    values: history.paths.map((states) => states.at(origin) ?? null),
  });
  return {
    type: 'chart',
    title: 'Paths of the ultimates',
    note: `Each origin’s filtered ultimate as the diagonals came in.${caveat}`,
    context,
    assumptions: history.assumptions,
    x: periodAxis(history, context),
    y: { label: 'Ultimate at the last age', format: 'amount' },
    series: [
      ...drawn
        .filter((origin) => origin !== followed)
        .map((origin) => ({
          ...pathOf(origin),
          colour: ramp(GREY, origin, origins.length),
          group: 'Other origins',
        })),
      { ...pathOf(followed), colour: kalman.colour },
    ],
  };
}
