import type * as v from 'valibot';
import { InputError } from '../../src/input-error';
import { figure } from '../../src/phrases';

/** A value that a schema has refused. It is shown at the control, so it says only what to type there. */
export class RefusedValue extends InputError {
  /** The same for a field in per cent, whose bounds the schema holds as fractions. */
  readonly inPercent: string;

  /** The issue's message completes "Type …". */
  constructor({ type, message, requirement }: v.BaseIssue<unknown>) {
    super(`Type ${message}.`);
    const side = {
      min_value: 'at least',
      max_value: 'at most',
      gt_value: 'more than',
      lt_value: 'less than',
    }[type];
    this.inPercent = side ? `Type ${side} ${figure(100 * Number(requirement))}%.` : this.message;
  }
}
