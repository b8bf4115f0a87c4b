import type { ChartExhibit } from '../../src/exhibits/exhibit';

/** The same hue for a dark ground: ink turns light, a pale tint turns dim, and what stood out still does. */
const onDark = (colour: string) => `oklch(from ${colour} min(1.04 - 0.56 * l, 1.84 - 1.6 * l) c h)`;

export function chartOnDark(chart: ChartExhibit): ChartExhibit {
  return {
    ...chart,
    series: chart.series.map((series) => ({
      ...series,
      colour: onDark(series.colour),
      colours: series.colours?.map(onDark),
    })),
    markers: chart.markers?.map((marker) => ({ ...marker, colour: onDark(marker.colour) })),
  };
}
