import './outcome.css';
import { useMemo, type ReactNode } from 'react';
import { useStore } from 'zustand';
import { Button } from '../controls/Button';
import { Message, Refusal } from '../controls/Message';
import type { Work } from './use-work';

interface Props<Request, Value> {
  work: Work<Request, Value>;
  /** Shown under an error: what she can do about it. */
  remedy?: ReactNode;
  children: (value: Value, request: Request) => ReactNode;
}

/** Shows an answer, or why there is none. One that is out of date fades, and neither it nor a provisional one can be exported. */
export function Outcome<Request, Value>({ work, remedy, children }: Props<Request, Value>) {
  const { provisional, error, cancelled, slow } = work;
  const answer = provisional ?? work.answer;
  // A new request draws nothing again until it has its answer.
  const shown = useMemo(() => answer && children(answer.value, answer.request), [answer, children]);
  if (error) return <Refusal reason={error}>{remedy}</Refusal>;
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
  const isPending = slow || provisional !== undefined;
  return (
    <div className="outcome" aria-busy={!answer || isPending}>
      {isPending && <Progress work={work} provisional={provisional !== undefined} />}
      <div className={`stack ${pendingClass(work)}`}>{shown}</div>
    </div>
  );
}

/** The look of figures that are not the answer to what she has asked. */
export function pendingClass({
  provisional,
  slow,
}: Pick<Work<unknown, unknown>, 'provisional' | 'slow'>): string {
  return provisional ? 'provisional' : slow ? 'stale' : '';
}

interface ProgressProps {
  work: Pick<Work<unknown, unknown>, 'progress' | 'cancel'>;
  provisional?: boolean;
}

export function Progress({ work, provisional }: ProgressProps) {
  const percent = useStore(work.progress, ({ share }) => (share === null ? null : Math.floor(100 * share)));
  return (
    <div className={provisional ? 'progress aside' : 'progress'}>
      {provisional && <strong>Provisional figures</strong>}
      <progress aria-label="Progress" max={100} value={percent ?? undefined} />
      <span>{percent === null ? 'Working' : `${percent}%`}</span>
      <Button onClick={work.cancel}>Cancel</Button>
    </div>
  );
}
