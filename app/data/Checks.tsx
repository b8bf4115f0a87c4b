import { CircleCheck } from 'lucide-react';
import type { Check, Finding } from '../../src/checks/checks';
import { capitalised, countOf } from '../../src/phrases';
import { cellName, type Frame } from '../../src/triangle/frame';
import type { Place } from '../grid/range';

const NOUNS: Record<Check, [string, string?]> = {
  outlier: ['outlier'],
  'paid-above-incurred': ['cell with paid above incurred', 'cells with paid above incurred'],
  negative: ['negative increment'],
  unknown: ['unknown cell'],
};

/** The grid marks them all. */
const MOST_LISTED = 100;

export function Checks({
  findings,
  frame,
  onGo,
}: {
  findings: Finding[];
  frame: Frame;
  onGo: (place: Place) => void;
}) {
  const groups = Object.entries(NOUNS)
    .map(([check, noun]) => ({ noun, found: findings.filter((finding) => finding.check === check) }))
    .filter(({ found }) => found.length > 0);
  return (
    <section className="card data-panel checks" aria-label="Data checks">
      <header className="row">
        <h2>Data checks</h2>
      </header>
      {groups.length === 0 && (
        <p className="row muted">
          <CircleCheck aria-hidden /> No unknown cell, negative increment, paid above incurred or outlier.
        </p>
      )}
      <div>
        {groups.map(({ noun, found }) => (
          <details key={noun[0]} open={found.length <= 5}>
            <summary>{countOf(found.length, ...noun)}</summary>
            {found.slice(0, MOST_LISTED).map(({ origin, age, message }) => (
              <button
                key={`${origin} ${age}`}
                type="button"
                onClick={() => onGo({ row: origin, column: age })}
              >
                <span>{capitalised(cellName(frame, origin, age))}</span> {message}
              </button>
            ))}
            {found.length > MOST_LISTED && (
              <p className="muted">The other {found.length - MOST_LISTED} are marked in the grid.</p>
            )}
          </details>
        ))}
      </div>
    </section>
  );
}
