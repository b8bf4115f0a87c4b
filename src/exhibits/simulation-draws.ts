import { InputError } from '../input-error';
import { LIMITS } from '../limits';
import { indices } from '../numerics/statistics';
import { countOf } from '../phrases';
import { blockCount, drawBlock, runsPerBlock, type Simulation } from '../simulation/blocks';
import { diagonalLabel } from '../triangle/frame';
import { amount } from './columns';
import { writeCsv } from './csv';
import type { Context } from './exhibit';
import { dialectOf, exhibitCsv } from './export';
import { inUnits } from './format';
import type { Badge } from './reserves';
import { subjectOf, type Simulated } from './simulation';

/** Each run's total alone, or with its amounts by origin and by calendar period. */
export type DrawsLayout = 'totals' | 'full';

/** About 450 MB of text. */
const MOST_FIGURES = 5 * LIMITS.simulations;

/** A piece of the file takes a worker a few tens of milliseconds. */
const FIGURES_PER_PIECE = 100_000;

/** What stands before and after the runs in their CSV file, and how many pieces they come in. */
export function drawsFile(method: Badge, result: Simulated, layout: DrawsLayout, context: Context) {
  const { runs, periods, periodRuns } = result.detail;
  const parts = [
    ...context.frame.origins.map((label) => `Origin ${label}`),
    ...periods.map((_, period) => `Calendar ${diagonalLabel(context.frame, period + 1)}`),
  ];
  const headings = [`Total ${subjectOf(result)}`, ...(layout === 'full' ? parts : [])];
  if (runs * headings.length > MOST_FIGURES) {
    throw new InputError(
      `That file would be too large to use. Export the totals alone, or at most ${countOf(Math.floor(MOST_FIGURES / headings.length), 'run')}.`,
    );
  }
  const title = `${method.name} draws`;
  const empty = exhibitCsv({
    type: 'table',
    title,
    note:
      layout === 'full'
        ? `Origins add up to the total. Calendar periods hold the movements in ${context.measure} alone${periodRuns < runs ? `, for the first ${countOf(periodRuns, 'run')}` : ''}.`
        : undefined,
    context,
    assumptions: result.assumptions,
    columns: [{ heading: 'Run', format: 'whole' }, ...headings.map(amount)],
    rows: [],
  });
  const firstRow = empty.indexOf('\r\n\r\n') + 2;
  const pieces = Math.ceil((runs * (layout === 'full' ? headings.length : 4)) / FIGURES_PER_PIECE);
  return { title, before: empty.slice(0, firstRow), after: empty.slice(firstRow), pieces };
}

/** One piece's rows. The runs are drawn again from their seed, so no result has to keep them. */
export function drawsText(
  simulation: Simulation,
  layout: DrawsLayout,
  context: Context,
  piece: number,
  pieces: number,
): string {
  const dialect = dialectOf(context);
  const [first, end] = [piece, piece + 1].map((at) => Math.floor((at * blockCount(simulation)) / pieces));
  const blockText = (index: number) => {
    const { totals, originDraws, periodDraws } = drawBlock(simulation, index, {
      keptUpTo: layout === 'full' ? Infinity : 0,
    });
    const rows = indices(totals.length).map((run) => {
      const row = [index * runsPerBlock(simulation) + run + 1];
      for (const draws of [totals, originDraws, periodDraws]) {
        for (let at = run; at < draws.length; at += totals.length)
          row.push(inUnits(draws[at], 'amount', context));
      }
      return row;
    });
    return writeCsv(rows, dialect);
  };
  return indices(end - first)
    .map((block) => blockText(first + block))
    .join('');
}
