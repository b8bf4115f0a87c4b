import type { LearningOptions } from '../../../src/claims/learning/schema';
import { variantName } from '../../../src/claims/learning/variants';
import { Checklist } from '../../controls/Checklist';
import { Checkbox, NumberField, Segmented, SelectField, type Choices } from '../../controls/fields';
import { changeLearning } from './setup';

interface Props {
  options: LearningOptions;
}

type KeysOf<Value> = {
  [Key in keyof LearningOptions]-?: LearningOptions[Key] extends Value ? Key : never;
}[keyof LearningOptions];

export function VariantFields({ options }: Props) {
  const choose = (changes: Partial<LearningOptions>) =>
    changeLearning(`choose ${variantName({ ...options, ...changes }).toLowerCase()}`, changes);
  return (
    <>
      <Segmented
        label="Learner"
        value={options.learner}
        choices={[
          ['forest', 'Random forest'],
          ['boosting', 'Boosting'],
        ]}
        onChange={(learner) => choose({ learner })}
      />
      <Segmented
        label="Learn from"
        value={options.training}
        choices={[
          ['all', 'All claims'],
          ['closed', 'Closed claims only'],
        ]}
        onChange={(training) => choose({ training })}
      />
      <Segmented
        label="Structure"
        value={options.structure}
        choices={[
          ['single', 'One model'],
          ['two-part', 'Below and above the threshold'],
        ]}
        onChange={(structure) => choose({ structure })}
      />
    </>
  );
}

/** Only those that bear on the chosen variant. */
export function OptionFields({ options, features }: Props & { features: readonly string[] }) {
  const { learner, training, structure, routing, ignored } = options;
  const set = (label: string, key: keyof LearningOptions, value: unknown, shown = value) =>
    changeLearning(`set “${label}” of the learning model to ${String(shown)}`, { [key]: value });
  const number = (key: KeysOf<number | undefined>, label: string, placeholder?: string) => (
    <NumberField
      label={label}
      placeholder={placeholder}
      width={placeholder ? 13 : undefined}
      value={options[key]}
      onCommit={(value) => set(label, key, value, value ?? placeholder)}
    />
  );
  const select = <Key extends KeysOf<string>>(
    key: Key,
    label: string,
    choices: Choices<LearningOptions[Key]>,
  ) => (
    <SelectField
      label={label}
      value={options[key]}
      choices={choices}
      onChange={(value) => set(label, key, value)}
    />
  );
  const tick = (key: KeysOf<boolean>, label: string) => (
    <Checkbox
      label={label}
      checked={options[key]}
      onChange={(value) => set(label, key, value, value ? 'on' : 'off')}
    />
  );
  const used = features.filter((name) => !ignored.includes(name));
  return (
    <div className="card claims-controls">
      <div className="fields">
        {learner === 'boosting' && (
          <>
            {number('rounds', 'Rounds', 'cross-validated')}
            {number('depth', 'Depth')}
            {number('learningRate', 'Learning rate')}
            {number('leastGain', 'Least gain')}
          </>
        )}
        {(learner === 'forest' || (structure === 'two-part' && routing === 'probability')) && (
          <>
            {number('trees', 'Trees')}
            {number('featuresPerSplit', 'Features a split')}
            {select('resampling', 'Each tree draws', [
              ['claims', 'Whole claims'],
              ['views', 'Yearly views'],
            ])}
          </>
        )}
        {structure === 'two-part' &&
          select('routing', 'The two parts are', [
            ['probability', 'Weighted by their chances'],
            ['incurred', 'Chosen by incurred'],
          ])}
        {number('seed', 'Seed')}
      </div>
      {training === 'all' && (
        <div className="fields">
          {select('pseudoUltimates', 'Pseudo-ultimates', [
            ['allocated', 'Share out the Chain-Ladder reserve'],
            ['factor', 'Latest amount times its factor'],
            ['factor-by-view', 'Each view times its factor'],
          ])}
          {select('cohorts', 'Triangle by', [
            ['crossing', 'Crossing year'],
            ['accident', 'Accident year'],
          ])}
          {select('pseudoBasis', 'Triangle of', [
            ['paid', 'Paid'],
            ['incurred', 'Incurred'],
          ])}
        </div>
      )}
      <div className="row learning-ticks">
        <Checklist
          label={`Features: ${used.length} of ${features.length}`}
          title="Features to learn from"
          choices={features.map((name) => [name, name] as const)}
          chosen={used}
          onChange={(chosen) =>
            changeLearning('choose the learning model’s features', {
              ignored: features.filter((name) => !chosen.includes(name)),
            })
          }
        />
        {tick('floorAtPaid', 'No ultimate below paid')}
        {tick('closingViews', 'Learn from the year of closure too')}
        {training === 'closed' && tick('censoringWeights', 'Weigh up claims that were slow to close')}
      </div>
    </div>
  );
}
