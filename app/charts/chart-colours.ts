import type { ChartExhibit } from '../../src/exhibits/exhibit';
import { onDark } from '../shell/theme';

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
