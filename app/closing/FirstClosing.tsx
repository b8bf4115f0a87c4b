import { valuationLabel } from '../../src/triangle/frame';
import { linkTo } from '../shell/route';
import { useWorkspace } from '../store/workspace';
import { LockButton } from './LockButton';

export function FirstClosing() {
  const { name, frame } = useWorkspace().input.data;
  return (
    <section className="card stack first-closing">
      <h2>{name} has no closing yet</h2>
      <ol>
        <li>
          <a href={linkTo('selection')}>Select the ultimates</a> at {valuationLabel(frame)}, and lock them
          here.
        </li>
        <li>Next period, bring in the new diagonal. Exclusions and selections stay on their cells.</li>
        <li>This page then shows actual against expected, and what moved the reserve.</li>
      </ol>
      <div>
        <LockButton />
      </div>
      <p className="muted">
        To try it on the data you have, move the valuation date back in the top bar, lock, and move on again.
      </p>
    </section>
  );
}
