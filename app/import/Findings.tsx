import type { Choices, Corrections, Notice } from '../../src/import/choices';
import type { Reading } from '../../src/import/read';
import { countOf } from '../../src/phrases';
import { Button } from '../controls/Button';
import { Message } from '../controls/Message';

export interface Correcting {
  reading: Reading;
  correct: (change: Corrections) => void;
}

/** As much as a reading of triangles and one of records share. */
interface Found {
  reading: Pick<Reading, 'question' | 'error' | 'segments' | 'notices'>;
  correct: (change: Choices) => void;
}

const FAULTS_IN_VIEW = 3;

/** What she must see before importing: a question, what could not be read, and the assumptions that matter. */
export function Findings({ reading: { question, error, segments, notices }, correct }: Found) {
  if (question) {
    return (
      <div className="import-question card stack" role="group" aria-label="Question">
        <h2>{question.text}</h2>
        <div className="row">
          {question.options.map(({ label, choices }) => (
            <Button key={label} onClick={() => correct(choices)}>
              {label}
            </Button>
          ))}
        </div>
      </div>
    );
  }
  const unread = segments.filter((segment) => 'error' in segment);
  const warnings = notices.filter(({ tone }) => tone === 'warning');
  return (
    <>
      {error && <Message tone="error">{error}</Message>}
      {unread.length > 0 && (
        <Message tone="error">
          {unread.length < segments.length && (
            <strong>{countOf(unread.length, 'segment')} cannot be read and will be left out.</strong>
          )}
          {unread.slice(0, FAULTS_IN_VIEW).map((fault) => (
            <p key={fault.name}>{segments.length > 1 ? `${fault.name}: ${fault.error}` : fault.error}</p>
          ))}
          {unread.length > FAULTS_IN_VIEW && <p>And {unread.length - FAULTS_IN_VIEW} more.</p>}
        </Message>
      )}
      {warnings.length > 0 && (
        <Message tone="warning">
          {warnings.map((notice) => (
            <NoticeLine key={notice.text} notice={notice} correct={correct} />
          ))}
        </Message>
      )}
    </>
  );
}

/** What was skipped, and the smaller assumptions. */
export function Notes({ reading, correct }: Found) {
  const notes = reading.notices.filter(({ tone }) => tone === 'note');
  if (notes.length === 0 || reading.question) return null;
  return (
    <div className="import-notes muted" role="note">
      {notes.map((notice) => (
        <NoticeLine key={notice.text} notice={notice} correct={correct} />
      ))}
    </div>
  );
}

function NoticeLine({ notice: { text, remedy }, correct }: { notice: Notice } & Pick<Found, 'correct'>) {
  return (
    <div className="import-notice">
      <p>{text}</p>
      {remedy && <Button onClick={() => correct(remedy.choices)}>{remedy.label}</Button>}
    </div>
  );
}
