import './outcome.css';
import { useMemo, type ReactNode } from 'react';
import { useStore } from 'zustand';
import { Button } from '../controls/Button';
import { Message } from '../controls/Message';
import type { Work } from './use-work';

interface Props<Request, Value> {
  work: Work<Request, Value>;
  /** Shown under an error: what she can do about it. */
  remedy?: ReactNode;
  children: (value: Value, request: Request) => ReactNode;
}

/** Shows an answer, or why there is none. An answer that is out of date fades and cannot be exported. */
export function Outcome<Request, Value>({ work, remedy, children }: Props<Request, Value>) {
  const { answer, error, cancelled, slow } = work;
  // A new request draws nothing again until it has its answer.
  const shown = useMemo(() => answer && children(answer.value, answer.request), [answer, children]);
  if (error) {
    return (
      <Message tone="error">
        <p>{error}</p>
        {remedy}
      </Message>
    );
  }
  if (cancelled) {
    return (
      <Message tone="info">
        <div className="row">
          Cancelled, so there is no result for these settings.
          <Button onClick={work.restart}>Run again</Button>
        </div>
      </Message>
    );
  }
  return (
    <div className="outcome" aria-busy={!answer || slow}>
      {slow && <Progress work={work} />}
      <div className={slow ? 'stack stale' : 'stack'} inert={slow}>
        {shown}
      </div>
    </div>
  );
}

export function Progress({ work }: { work: Pick<Work<unknown, unknown>, 'progress' | 'cancel'> }) {
  const percent = useStore(work.progress, ({ share }) => (share === null ? null : Math.floor(100 * share)));
  return (
    <div className="progress">
      <progress aria-label="Progress" max={100} value={percent ?? undefined} />
      <span>{percent === null ? 'Working' : `${percent}%`}</span>
      <Button onClick={work.cancel}>Cancel</Button>
    </div>
  );
}
