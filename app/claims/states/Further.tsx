import { useMemo, type ReactNode } from 'react';
import type { StateSummary } from '../../../src/claims/state/summary';
import type { About } from '../../../src/exhibits/claims/common';
import { Outcome } from '../../work/Outcome';
import type { Task } from '../../work/runner';
import { useWork } from '../../work/use-work';
import { useClaims } from '../use-claims';
import type { Fitted } from './fitted';

interface Props<Value> extends Fitted {
  task: Task<Fitted, Value>;
  children: (value: Value, summary: StateSummary, about: About) => ReactNode;
}

/** Further work on a fitted model, shown with the model that it was done on. */
export function Further<Value>({ summary, request, task, children }: Props<Value>) {
  const { contextOf } = useClaims();
  const work = useWork(
    useMemo(() => ({ summary, request }), [summary, request]),
    task,
  );
  return (
    <Outcome work={work}>
      {(value, { summary: own }) =>
        children(value, own, {
          context: contextOf(own.valuation),
          assumptions: own.assumptions,
          warnings: own.warnings,
        })
      }
    </Outcome>
  );
}
