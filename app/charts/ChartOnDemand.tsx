import { onDemand } from '../shell/on-demand';

const LEGEND_HEIGHT = 21;

/** Keeps a chart's place, so that the page does not jump when it is drawn. */
export const roomFor = (height: number, isBusy?: boolean) => (
  <div aria-busy={isBusy} style={{ height: height + LEGEND_HEIGHT }} />
);

export const ChartOnDemand = onDemand(
  () => import('./Chart'),
  ({ height }) => roomFor(height, true),
);
