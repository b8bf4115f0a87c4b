import * as v from 'valibot';
import { RUNNABLE_IDS, runnableOf } from './runnables';
import { commonOptions } from './settings';
import { choiceFlag, parseFlags } from './usage';

interface Option {
  name: string;
  default?: unknown;
  values?: readonly string[];
  description?: string;
}

export function methods(args: string[]): number {
  const { values } = parseFlags({ args, options: { format: { type: 'string', default: 'table' } } });
  const listed = RUNNABLE_IDS.map((id) => {
    const { name, options } = runnableOf(id)!;
    return { id, name, options: optionsIn(options.entries) };
  });
  if (choiceFlag('format', values.format, ['table', 'json']) === 'json') {
    console.log(JSON.stringify(listed, null, 2));
    return 0;
  }
  const sections = [
    ...listed.map(({ id, name, options }) => [`${id}  (${name})`, ...options.map(lineFor)]),
    ['Every method on a triangle also takes', ...optionsIn(commonOptions.entries).map(lineFor)],
  ];
  console.log(sections.map((lines) => lines.join('\n')).join('\n\n'));
  return 0;
}

function optionsIn(entries: v.ObjectEntries): Option[] {
  return Object.entries(entries).map(([name, entry]) => {
    const inner = ('wrapped' in entry ? entry.wrapped : entry) as v.GenericSchema & {
      options?: readonly string[];
    };
    return {
      name,
      default: v.getDefault(entry),
      values: inner.type === 'picklist' ? inner.options : undefined,
      description: v.getDescription(inner),
    };
  });
}

function lineFor({ name, default: fallback, values, description }: Option): string {
  const setting =
    fallback === undefined
      ? name
      : `${name}=${typeof fallback === 'string' ? fallback : JSON.stringify(fallback)}`;
  return `  ${setting.padEnd(24)}  ${description ?? ''}${values ? ` (${values.join(', ')})` : ''}`;
}
