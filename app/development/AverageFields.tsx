import {
  DEFAULT_CHOICES,
  toggleExclusions,
  type Average,
  type RatioAddress,
} from '../../src/development/choices';
import type { DevelopmentReview } from '../../src/development/review';
import { InputError } from '../../src/input-error';
import { LIMITS } from '../../src/limits';
import { diagonalLabel, diagonalOf } from '../../src/triangle/frame';
import { Button } from '../controls/Button';
import { Checkbox, NumberField, SelectField } from '../controls/fields';
import { Menu } from '../controls/Menu';
import { useWorkspace } from '../store/workspace';
import { changeChoices } from './change-choices';

export function AverageFields({ review }: { review: DevelopmentReview }) {
  const { choices } = useWorkspace().input;
  const { average } = choices;
  const changeAverage = (changes: Partial<Average>) =>
    changeChoices('change the average', (current) => ({
      ...current,
      average: { ...current.average, ...changes },
    }));
  const changeWindow = (latest: number | undefined) => {
    if (latest !== undefined && !(Number.isInteger(latest) && latest >= 1 && latest <= LIMITS.periods)) {
      throw new InputError(`Type a whole number from 1 to ${LIMITS.periods}, or nothing for all ratios.`);
    }
    changeAverage({ latest });
  };
  return (
    <div className="card fields">
      <SelectField
        label="Average"
        value={average.weighting}
        choices={[
          ['volume', 'Volume-weighted'],
          ['simple', 'Simple mean'],
          ['regression', 'Regression through the origin'],
        ]}
        onChange={(weighting) => changeAverage({ weighting })}
      />
      <NumberField label="Latest ratios" placeholder="all" value={average.latest} onCommit={changeWindow} />
      <Checkbox
        label="Without highest and lowest"
        checked={average.trimmed ?? false}
        onChange={(trimmed) => changeAverage({ trimmed })}
      />
      <span className="push" />
      <Menu label="Exclude a diagonal" groups={[diagonalCommands(review)]} />
      <Button
        disabled={choices === DEFAULT_CHOICES}
        onClick={() => changeChoices('reset the factors', () => DEFAULT_CHOICES)}
      >
        Reset all
      </Button>
    </div>
  );
}

/** A ratio belongs to the diagonal it ends on. */
function diagonalCommands({ frame, ratios }: DevelopmentReview) {
  const diagonals = new Map<number, (RatioAddress & { excluded: boolean })[]>();
  ratios.forEach((byOrigin, age) =>
    byOrigin.forEach((ratio, origin) => {
      if (!ratio) return;
      const diagonal = diagonalOf(frame, origin, age + 1);
      if (!diagonals.has(diagonal)) diagonals.set(diagonal, []);
      diagonals
        .get(diagonal)!
        .push({ origin: frame.origins[origin], age, excluded: ratio.status === 'excluded' });
    }),
  );
  return [...diagonals]
    .sort(([a], [b]) => b - a)
    .map(([diagonal, members]) => ({
      label: diagonalLabel(frame, diagonal),
      hint: members.every(({ excluded }) => excluded) ? 'Excluded: restore' : undefined,
      run: () =>
        changeChoices('exclude or restore a diagonal', (choices) => toggleExclusions(choices, members)),
    }));
}
