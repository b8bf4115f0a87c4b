import type { Context } from '../../src/exhibits/exhibit';
import { drawsText, type DrawsLayout } from '../../src/exhibits/simulation-draws';
import { calendarSpreads } from '../../src/methods/calendar-spreads';
import type { Method, MethodInput } from '../../src/methods/method';
import { methodOf, type MethodId } from '../../src/methods/registry';
import { startMethod } from '../../src/methods/run';

interface Job {
  method: MethodId;
  input: MethodInput;
  options: unknown;
}

export const calendarOf = ({ method, input, options }: Job) =>
  calendarSpreads(methodOf(method) as Method, input, options);

/** A piece of the CSV file of a simulation's runs. As a blob, so that the text never passes through the page. */
export function drawsPiece(
  job: Job,
  layout: DrawsLayout,
  context: Context,
  piece: number,
  pieces: number,
): Blob {
  const run = startMethod(methodOf(job.method), job.input, job.options);
  if ('result' in run) throw new Error(`${job.method} draws no runs`);
  return new Blob([drawsText(run.simulation, layout, context, piece, pieces)]);
}
