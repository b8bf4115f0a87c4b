import { availableParallelism } from 'node:os';
import { explain, InputError } from '../../src/input-error';
import { isMethodId, METHOD_IDS, methodOf, type MethodId } from '../../src/methods/registry';
import { startMethod } from '../../src/methods/run';
import { dataOf } from '../../src/project/data';
import { assumptionsOf, optionsOf } from '../../src/project/project';
import type { Segment } from '../../src/project/schema';
import { defaultMeasure } from '../../src/triangle/segment';
import { spawnInNode } from '../../workers/spawn-node';
import { Workers } from '../../workers/workers';
import { INPUT_FLAGS, readInput } from './input';
import { entryOf, FORMATS, printable, type Entry } from './report';
import { applySettings, parseSettings, type Settings } from './settings';
import { choiceFlag, parseFlags, UsageError, wholeFlag } from './usage';

export async function run(args: string[]): Promise<number> {
  const { values, positionals } = parseFlags({
    args,
    allowPositionals: true,
    options: {
      method: { type: 'string' },
      set: { type: 'string', multiple: true, default: [] },
      format: { type: 'string', default: 'table' },
      workers: { type: 'string', default: String(Math.min(64, availableParallelism())) },
      scenario: { type: 'string' },
      ...INPUT_FLAGS,
    },
  });
  if (positionals.length !== 1) throw new UsageError('run takes one FILE');
  const { method = '' } = values;
  if (!isMethodId(method)) {
    throw new UsageError(
      `${method ? `There is no method "${method}"` : 'run needs --method'}. The methods are ${METHOD_IDS.join(', ')}`,
    );
  }
  const format = choiceFlag('format', values.format, ['table', 'json', 'csv']);
  const settings = parseSettings(method, values.set);
  const workers = new Workers(
    spawnInNode(new URL(/* @vite-ignore */ './worker.js', import.meta.url)),
    wholeFlag('workers', values.workers, 1, 64),
  );

  const { segments, notes } = await readInput(positionals[0], values, values.scenario);
  if (segments.length === 0)
    throw new InputError(`${positionals[0]} holds no segment. Add data to it in the workbench.`);
  for (const note of notes) console.error(`Note: ${printable(note)}`);
  const entries: Entry[] = [];
  for (const segment of segments) {
    const entry =
      'error' in segment
        ? { segment: segment.name, error: segment.error }
        : await reserve(workers, segment, method, settings);
    const messages =
      'error' in entry
        ? [entry.error]
        : format === 'json'
          ? []
          : entry.warnings.map((warning) => `Warning: ${warning}`);
    for (const message of messages) console.error(printable(`${entry.segment}: ${message}`));
    entries.push(entry);
  }
  workers.close();
  process.stdout.write(FORMATS[format](entries));
  return entries.some((entry) => 'error' in entry) ? 1 : 0;
}

async function reserve(
  workers: Workers,
  segment: Segment,
  method: MethodId,
  { common, own }: Settings,
): Promise<Entry> {
  try {
    const data = dataOf(segment);
    const measure = common.measure ?? defaultMeasure(data);
    const assumptions = assumptionsOf(segment, measure);
    const input = { data, measure, choices: applySettings(assumptions.choices, common) };
    const options = { ...optionsOf(assumptions, method), ...own };
    // Nothing waits on this thread, so only a simulation is worth sending to others.
    const started = startMethod(methodOf(method), input, options);
    const result = 'result' in started ? started.result : await workers.method({ method, input, options });
    return entryOf(segment.name, method, { ...common, measure }, result);
  } catch (error) {
    return { segment: segment.name, error: explain(error) };
  }
}
