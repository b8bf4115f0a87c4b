import { averageName, explainSelection, selectFactor } from '../../src/development/choices';
import type { DevelopmentReview } from '../../src/development/review';
import { stepLabel } from '../../src/triangle/frame';
import { Button } from '../controls/Button';
import { TextField } from '../controls/fields';
import { plainNumber } from '../controls/typed-numbers';
import { useWorkspace } from '../store/workspace';
import { changeChoices } from './change-choices';

/** The ages that depart from the overall average, each with its reason. */
export function Selections({ review: { frame, selected } }: { review: DevelopmentReview }) {
  const { input, context } = useWorkspace();
  const selections = input.choices.selections.filter(({ age }) => age < selected.length);
  if (selections.length === 0) return null;
  return (
    <section className="card reasons" aria-label="Selections">
      <h2>Selections</h2>
      <p className="muted">A reason is printed on every export.</p>
      {selections.map(({ age, factor, reason = '' }) => (
        <div key={age}>
          <span>
            {stepLabel(frame, age)}:{' '}
            {typeof factor === 'number'
              ? `typed as ${plainNumber(factor, context.units.locale)}`
              : averageName(factor).toLowerCase()}
          </span>
          <TextField
            bare
            label={`Reason for ${stepLabel(frame, age)}`}
            placeholder="Reason"
            value={reason}
            onCommit={(text) =>
              changeChoices('give a reason', (choices) => explainSelection(choices, age, text.trim()))
            }
          />
          <Button
            onClick={() => changeChoices('clear a selection', (choices) => selectFactor(choices, age, null))}
          >
            Clear
          </Button>
        </div>
      ))}
    </section>
  );
}
