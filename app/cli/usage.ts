import { parseArgs, type ParseArgsConfig } from 'node:util';

/** A mistake in how the command was called. It exits with status 2. */
export class UsageError extends Error {}

export function parseFlags<const Config extends ParseArgsConfig>(
  config: Config,
): ReturnType<typeof parseArgs<Config>> {
  try {
    return parseArgs(config);
  } catch (error) {
    throw new UsageError((error as Error).message.split(/\.\s/)[0]);
  }
}

export function wholeFlag(name: string, text: string, least: number, most: number): number {
  const value = /^\d+$/.test(text) ? Number(text) : NaN;
  if (value >= least && value <= most) return value;
  throw new UsageError(`--${name} takes a whole number from ${least} to ${most}, not "${text}"`);
}

export function choiceFlag<const Choice extends string>(
  name: string,
  text: string,
  choices: readonly Choice[],
): Choice {
  if (choices.includes(text as Choice)) return text as Choice;
  throw new UsageError(`--${name} takes one of ${choices.join(', ')}, not "${text}"`);
}
