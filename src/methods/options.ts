import * as v from 'valibot';
import { InputError } from '../input-error';
import { LIMITS } from '../limits';
import { figure, listOf } from '../phrases';
import type { Method } from './method';

export function choice<const Values extends readonly [string, ...string[]]>(
  values: Values,
  description: string,
) {
  return v.optional(
    v.pipe(v.picklist(values, `one of ${values.join(', ')}`), v.description(description)),
    values[0] as Values[0],
  );
}

export function flag(fallback: boolean, description: string) {
  return v.optional(v.pipe(v.boolean('true or false'), v.description(description)), fallback);
}

export function between(least: number, most: number, description: string) {
  const remedy = `a number from ${figure(least)} to ${figure(most)}`;
  return v.pipe(
    v.number(remedy),
    v.minValue(least, remedy),
    v.maxValue(most, remedy),
    v.description(description),
  );
}

export function wholeBetween(least: number, most: number, description: string) {
  const remedy = `a whole number from ${figure(least, 12)} to ${figure(most, 12)}`;
  return v.pipe(
    v.number(remedy),
    v.integer(remedy),
    v.minValue(least, remedy),
    v.maxValue(most, remedy),
    v.description(description),
  );
}

export const distributionOption = choice(
  ['log-normal', 'normal'],
  'The law fitted to the reserve and its error, for quantiles',
);

export const simulationsOption = v.optional(wholeBetween(100, LIMITS.simulations, 'Number of runs'), 10_000);
export const seedOption = v.optional(wholeBetween(0, 2 ** 32 - 1, 'The same seed gives the same result'), 1);

/** Fills in the defaults. The messages in a schema complete the sentence "… must be". */
export function parseOptions<Options>(
  method: Pick<Method<Options>, 'name' | 'options'>,
  given: unknown,
): Options {
  const parsed = v.safeParse(method.options, given ?? {});
  if (parsed.success) return parsed.output;

  const [issue] = parsed.issues;
  const path = v.getDotPath(issue) ?? '';
  const known = Object.keys(method.options.entries);
  if (!known.includes(path.split('.')[0])) {
    const offered =
      known.length === 0 ? 'It has none of its own.' : `Its options are ${listOf(known, known.length)}.`;
    throw new InputError(`${method.name} has no option "${path}". ${offered}`);
  }
  throw new InputError(`The option ${path} must be ${issue.message}, not ${JSON.stringify(issue.input)}.`);
}
