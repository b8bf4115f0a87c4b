import { alignmentOf, closingAt, closingBefore } from '../../src/closing/alignment';
import type { Closing } from '../../src/closing/schema';
import { ruleName } from '../../src/exhibits/selection';
import { capitalised, named } from '../../src/phrases';
import { isTyped, select, shiftByAge, typedRule } from '../../src/selection/selection';
import { Button } from '../controls/Button';
import { Message } from '../controls/Message';
import { linkTo } from '../shell/route';
import { useSegment } from '../store/workspace';
import type { Board } from './board';
import { changeSelection } from './position';

/** What a new valuation date leaves her to decide: last time's typed ultimates, and the origins that are new. */
export function SinceClosing({ board: { selected, position } }: { board: Board }) {
  const { frame, origins } = selected;
  const closings = useSegment((segment) => segment.closings);
  const [previous, locked] = [closingBefore(closings, frame), closingAt(closings, frame)];
  const known = previous ? previous.origins.length + alignmentOf(previous, frame)!.shift : origins.length;
  const unchosen = locked ? [] : origins.slice(known).filter(({ isStanding }) => isStanding);
  const shifted = shiftByAge(position.selection, frame.origins, Math.max(1, origins.length - known));
  const canShift =
    unchosen.length > 0 && origins.some(({ isStanding, rule }) => !isStanding && !isTyped(rule));
  const carried = origins.flatMap(({ origin, rule, isCarried }, row) =>
    isCarried && isTyped(rule) ? [{ origin, rule, row }] : [],
  );
  const labels = carried.map(({ origin }) => origin);

  const confirm = () =>
    changeSelection('confirm typed ultimates', (selection) =>
      carried.reduce(
        (all, { origin, rule, row }) => select(all, [origin], { rule: typedRule(frame, row, rule.ultimate) }),
        selection,
      ),
    );
  if (unchosen.length === 0 && carried.length === 0) return null;
  return (
    <Message tone="info">
      {unchosen.length > 0 && (
        <div className="row">
          {capitalised(
            named(
              'origin',
              unchosen.map(({ origin }) => origin),
            ),
          )}{' '}
          came after {previous!.name}, on the standing choice: {ruleName(unchosen[0].rule)}.
          {canShift && (
            <Button
              title="Each origin takes the methods that the origin of its age had"
              onClick={() => changeSelection('move the choices on', () => shifted)}
            >
              Move the choices on by age
            </Button>
          )}
        </div>
      )}
      {carried.length > 0 && (
        <div className="row">
          Typed at another valuation date and still held: {named('origin', labels)}.
          <Button onClick={confirm}>Confirm</Button>
          <Button
            onClick={() =>
              changeSelection('drop typed ultimates', (selection) =>
                select(selection, labels, { rule: undefined }),
              )
            }
          >
            Return to the standing choice
          </Button>
        </div>
      )}
    </Message>
  );
}

/** Says so when the figures on screen are no longer those locked at this date. */
export function Drift({ board: { selected } }: { board: Board }) {
  const { frame, origins } = selected;
  const locked = useSegment((segment) => closingAt(segment.closings, frame));
  const holds = ({ ultimate, paid }: Closing['origins'][number], row: number) => {
    const now = origins[row];
    return (
      now.ultimate !== null &&
      now.paid === paid &&
      Math.abs(now.ultimate - ultimate) <= 1e-9 * Math.abs(ultimate)
    );
  };
  if (!locked || (locked.origins.length === origins.length && locked.origins.every(holds))) return null;
  return (
    <Message tone="info">
      <p>
        These figures differ from those locked as {locked.name}.{' '}
        <a href={linkTo('closing')}>Compare with that closing</a>.
      </p>
    </Message>
  );
}
