import { explainExclusions, toggleExclusions, type Exclusion } from '../../src/development/choices';
import type { DevelopmentReview } from '../../src/development/review';
import { listOf } from '../../src/phrases';
import { stepLabel } from '../../src/triangle/frame';
import { Button } from '../controls/Button';
import { TextField } from '../controls/fields';
import { useWorkspace } from '../store/workspace';
import { changeChoices } from './change-choices';

/** The excluded ratios, those with one reason together, so that a diagonal is explained once. */
export function Exclusions({ review: { frame, ratios } }: { review: DevelopmentReview }) {
  const { exclusions } = useWorkspace().input.choices;
  const groups = new Map<string, Exclusion[]>();
  for (const exclusion of exclusions.filter(
    ({ origin, age }) => ratios[age]?.[frame.origins.indexOf(origin)],
  )) {
    groups.set(exclusion.reason, [...(groups.get(exclusion.reason) ?? []), exclusion]);
  }
  if (groups.size === 0) return null;
  return (
    <section className="card reasons" aria-label="Exclusions">
      <h2>Exclusions</h2>
      <p className="muted">
        A reason is printed on every export. Type it after each batch of exclusions to keep them apart.
      </p>
      {Array.from(groups, ([reason, members]) => {
        const names = listOf(members.map(({ origin, age }) => `${origin} at ${stepLabel(frame, age)}`));
        return (
          <div key={names}>
            <span>{names}</span>
            <TextField
              bare
              label={`Reason for ${names}`}
              placeholder="Reason"
              value={reason}
              onCommit={(text) =>
                changeChoices('give a reason', (choices) => explainExclusions(choices, members, text.trim()))
              }
            />
            <Button
              onClick={() => changeChoices('restore ratios', (choices) => toggleExclusions(choices, members))}
            >
              Restore
            </Button>
          </div>
        );
      })}
    </section>
  );
}
