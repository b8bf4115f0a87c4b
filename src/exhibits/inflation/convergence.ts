import type { TotalsSummary } from '../../simulation/totals';
import { ACCENT, INK, tint } from '../colours';
import type { ChartExhibit } from '../exhibit';

/** The standard deviation as runs are added, against the Merz-Wüthrich error where that applies. */
export function convergencePlot(
  { convergence, sdError, runs }: TotalsSummary,
  closedForm?: number,
): Pick<ChartExhibit, 'type' | 'x' | 'y' | 'series' | 'markers'> {
  const edge = (z: number) =>
    convergence.map((at) => Math.max(0, at.sd + z * sdError * Math.sqrt(runs / at.runs)));
  const [low, high] = [edge(-1.96), edge(1.96)];
  return {
    type: 'chart',
    x: { label: 'Runs', format: 'whole', log: true, values: convergence.map((at) => at.runs) },
    y: { label: 'Standard deviation', format: 'amount', domain: [Math.min(...low), Math.max(...high)] },
    series: [
      { name: '95% Monte Carlo interval', type: 'band', colour: tint(ACCENT, 0.78), values: [], low, high },
      {
        name: 'Standard deviation so far',
        type: 'line',
        colour: ACCENT,
        values: convergence.map(({ sd }) => sd),
      },
    ],
    markers: closedForm ? [{ y: closedForm, label: 'Merz-Wüthrich', colour: INK }] : [],
  };
}
