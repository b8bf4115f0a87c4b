import type { ExhibitContext } from '../../src/exhibits/exhibit';
import { Figures, type Figure } from '../controls/Figures';
import { pendingClass } from '../work/Outcome';
import type { Work } from '../work/use-work';
import type { ReactNode } from 'react';

interface Props<Request, Value> {
  work: Work<Request, Value>;
  figuresOf: (value: Value, request: Request) => Figure[];
  /** At the far end. */
  children?: ReactNode;
}

/** A tab's headline figures, in a place that keeps its height while they are worked out. */
export function Answer<Request, Value extends { about: { context: ExhibitContext } }>({
  work,
  figuresOf,
  children,
}: Props<Request, Value>) {
  const { answer } = work;
  return (
    <div className="experience-answer">
      <div className={pendingClass(work)}>
        {work.error && <h2 className="muted">Not computed yet: the message below says why</h2>}
        {answer && (
          <Figures context={answer.value.about.context} figures={figuresOf(answer.value, answer.request)} />
        )}
      </div>
      {children}
    </div>
  );
}
