import { explain, isInputError } from '../../src/input-error';

export type Worked<Value> = { value: Value; error?: undefined } | { value?: undefined; error: string };

/** For arithmetic too light to need a worker: its result, or what is wrong with its inputs. */
export function worked<Value>(work: () => Value): Worked<Value> {
  try {
    return { value: work() };
  } catch (error) {
    if (isInputError(error)) return { error: explain(error) };
    throw error;
  }
}
