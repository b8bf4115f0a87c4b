import { availableParallelism } from 'node:os';
import { explain, InputError } from '../../src/input-error';
import type { MethodInput } from '../../src/methods/method';
import { methodOf, type MethodId } from '../../src/methods/registry';
import { startMethod } from '../../src/methods/run';
import { dataOf } from '../../src/project/data';
import { assumptionsOf, optionsOf } from '../../src/project/project';
import type { Project, Segment } from '../../src/project/schema';
import { defaultMeasure } from '../../src/triangle/segment';
import { spawnInNode } from '../../workers/spawn-node';
import { Workers } from '../../workers/workers';
import { readInput, type Input } from './input';
import { INPUT_FLAGS } from './input-flags';
import { entryOf, FORMATS, printable, type Entry, type Reported } from './report';
import { RUNNABLE_IDS, runnableOf } from './runnables';
import { applySettings, parseSettings, type Settings } from './settings';
import { choiceFlag, parseFlags, UsageError, wholeFlag } from './usage';

interface Order {
  id: string;
  settings: Settings;
  workers: Workers;
}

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
      claims: { type: 'string' },
      ...INPUT_FLAGS,
    },
  });
  const { method: id = '', set, format: formatName, workers: threads, scenario, claims, ...flags } = values;
  if (positionals.length !== 1) throw new UsageError('run takes one FILE');
  const [file] = positionals;
  const method = runnableOf(id);
  if (!method) {
    throw new UsageError(
      `${id ? `There is no method "${id}"` : 'run needs --method'}. The methods are ${RUNNABLE_IDS.join(', ')}`,
    );
  }
  const readsClaims = 'ofClaims' in method;
  if (readsClaims ? scenario !== undefined : claims !== undefined)
    throw new UsageError(`${id} does not take --${readsClaims ? 'scenario' : 'claims'}`);
  const format = choiceFlag('format', formatName, ['table', 'json', 'csv']);
  const settings = parseSettings(method, set);
  const workers = new Workers(
    spawnInNode(new URL(/* @vite-ignore */ './worker.js', import.meta.url)),
    wholeFlag('workers', threads, 1, 64),
  );

  let entries: Entry[];
  try {
    entries = readsClaims
      ? await method.ofClaims({ file, claims, flags, given: settings.own, workers })
      : await reserveEach(file, await readInput(file, flags, scenario), { id, settings, workers });
  } finally {
    workers.close();
  }
  for (const entry of entries) {
    const messages =
      'error' in entry
        ? [entry.error]
        : format === 'json'
          ? []
          : entry.warnings.map((warning) => `Warning: ${warning}`);
    for (const message of messages) console.error(printable(`${entry.segment}: ${message}`));
  }
  process.stdout.write(FORMATS[format](entries));
  return entries.some((entry) => 'error' in entry) ? 1 : 0;
}

async function reserveEach(
  file: string,
  { project, segments, notes }: Input,
  order: Order,
): Promise<Entry[]> {
  if (segments.length === 0)
    throw new InputError(`${file} holds no segment. Add data to it in the workbench.`);
  for (const note of notes) console.error(`Note: ${printable(note)}`);
  const entries: Entry[] = [];
  for (const segment of segments)
    entries.push(
      'error' in segment
        ? { segment: segment.name, error: segment.error }
        : await reserve(project, segment, order),
    );
  return entries;
}

async function reserve(project: Project, segment: Segment, order: Order): Promise<Entry> {
  const {
    id,
    settings: { common, own },
    workers,
  } = order;
  try {
    const data = dataOf(segment);
    const measure = common.measure ?? defaultMeasure(data);
    const input = { data, measure, choices: applySettings(assumptionsOf(segment, measure).choices, common) };
    const method = runnableOf(id)!;
    const isOverridden = Object.values(common).some((value) => value !== undefined);
    const result =
      'ofSegment' in method
        ? await method.ofSegment({ project, segment, input, isOverridden, given: own, workers })
        : await estimate(segment, input, order);
    return entryOf(segment.name, id, { ...common, measure }, result);
  } catch (error) {
    return { segment: segment.name, error: explain(error) };
  }
}

async function estimate(
  segment: Segment,
  input: MethodInput,
  { id, settings, workers }: Order,
): Promise<Reported> {
  const method = id as MethodId;
  const options = { ...optionsOf(assumptionsOf(segment, input.measure), method), ...settings.own };
  // Nothing waits on this thread, so only a simulation is worth sending to others.
  const started = startMethod(methodOf(method), input, options);
  return 'result' in started ? started.result : workers.method({ method, input, options });
}
