import type { ReactNode } from 'react';
import * as v from 'valibot';
import { learningOptionsSchema } from '../../../src/claims/learning/schema';
import { Button } from '../../controls/Button';
import { Message } from '../../controls/Message';
import { changeClaims, useClaims } from '../use-claims';

export function ResetLearning() {
  return (
    <Button onClick={() => changeClaims('reset the learning model', { learning: undefined })}>
      Reset the model
    </Button>
  );
}

/** A project edited by hand may hold options that no model takes. */
export function Accepted({ children }: { children: ReactNode }) {
  if (v.is(learningOptionsSchema, useClaims().saved.learning ?? {})) return children;
  return (
    <Message tone="error">
      <div className="row">
        This project has a setting for the learning model that Runoff does not accept. The claims are safe.
        <ResetLearning />
      </div>
    </Message>
  );
}
