import * as v from 'valibot';
import type { DevelopmentChoices } from '../../src/development/choices';
import { applyTailOptions, tailOptions } from '../../src/development/tail-options';
import { LIMITS } from '../../src/limits';
import type { Method } from '../../src/methods/method';
import { parseOptions, wholeBetween } from '../../src/methods/options';
import type { Analysis } from './analysis';
import { UsageError } from './usage';

/** What `--set` takes for every method. Unset, each follows the project, or the default shown. */
export const commonOptions = v.strictObject({
  measure: v.optional(
    v.pipe(
      v.string('the name of a triangle'),
      v.description('The triangle to work on: paid unless there is none'),
    ),
  ),
  average: v.optional(
    v.pipe(
      v.picklist(['volume', 'simple', 'regression'], 'one of volume, simple, regression'),
      v.description('How link ratios are averaged: volume by default'),
    ),
  ),
  latest: v.optional(wholeBetween(1, LIMITS.periods, 'Average only the latest so many ratios of each age')),
  trimmed: v.optional(
    v.pipe(v.boolean('true or false'), v.description('Leave out each age’s highest and lowest ratio')),
  ),
  ...tailOptions,
});

export interface Settings {
  common: v.InferOutput<typeof commonOptions>;
  own: Record<string, unknown>;
}

/** Sorts `key=value` pairs into common options and the method's own, and checks both before any file is read. */
export function parseSettings(method: Method | Analysis, pairs: readonly string[]): Settings {
  const entries = pairs.map((pair) => {
    const [, key, text] = /^([^=]+)=(.*)$/s.exec(pair) ?? [];
    if (key === undefined) throw new UsageError(`--set takes KEY=VALUE, not "${pair}"`);
    return [key, key === 'measure' ? text : valueOf(text)] as const;
  });
  const isCommon = ([key]: readonly [string, unknown]) =>
    !('ofClaims' in method) && Object.hasOwn(commonOptions.entries, key);
  const own = Object.fromEntries(entries.filter((entry) => !isCommon(entry)));
  try {
    parseOptions(method, own);
    return {
      own,
      common: parseOptions(
        { name: 'Runoff', options: commonOptions },
        Object.fromEntries(entries.filter(isCommon)),
      ),
    };
  } catch (error) {
    throw new UsageError((error as Error).message);
  }
}

/** A number, or JSON for anything with structure; otherwise the text itself. */
function valueOf(text: string): unknown {
  if (/^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i.test(text)) return Number(text);
  try {
    return JSON.parse(text);
  } catch {
    return text;
  }
}

export function applySettings(choices: DevelopmentChoices, common: Settings['common']): DevelopmentChoices {
  const { average, latest, trimmed } = common;
  const stored = choices.average;
  return {
    ...applyTailOptions(choices, common),
    average: {
      weighting: average ?? stored.weighting,
      latest: latest ?? stored.latest,
      trimmed: trimmed ?? stored.trimmed,
    },
  };
}
