import * as v from 'valibot';
import { storedRecordsSchema } from '../records/stored';
import { LEARNING_ENTRIES } from './learning/schema';

/** The options that differ from their defaults. They are checked when they are used. */
const options = v.optional(v.record(v.string(), v.unknown()));

const largeClaimsSchema = v.strictObject({
  claims: v.optional(storedRecordsSchema),
  movements: v.optional(storedRecordsSchema),
  /** Only the synthetic sample has it: what each claim will really cost. */
  truth: v.optional(storedRecordsSchema),
  scope: options,
  stateModel: options,
  ...LEARNING_ENTRIES,
});

export type LargeClaims = v.InferOutput<typeof largeClaimsSchema>;

export const CLAIMS_PROJECT_ENTRIES = { largeClaims: v.optional(largeClaimsSchema) };
