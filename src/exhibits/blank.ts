import type { ChartExhibit } from './exhibit';

/** What to say in place of a chart that would be bare axes. Nothing if it has something to draw. */
export function blankNote({ series }: ChartExhibit): string | undefined {
  // A live series may be about to leave zero, and needs its axes to do so.
  if (series.some(({ live }) => live)) return undefined;
  const figures = series.flatMap(({ values, low = [], high = [], base = [] }) => [values, low, high, base]);
  if (figures.some((list) => list.some(Boolean))) return undefined;
  return figures.some((list) => list.includes(0))
    ? 'Nothing to draw: every figure is zero.'
    : 'Nothing to draw: no figure can be worked out from this data.';
}
