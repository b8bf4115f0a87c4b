import type { Judgement, Line } from '../../src/construction/schema';
import { withDates } from '../../src/inflation/dating';
import { SelectField, type Choices } from '../controls/fields';
import type { LayersProps } from '../inflation/layers';
import { changeJudgement } from './edits';
import type { LineProps } from './OnLine';

/** What the editors of future inflation take. */
export function layersOf({ line, request }: LineProps): LayersProps {
  const { frame, closing } = request.input.views;
  const { layers } = line.judgement;
  return {
    value: layers,
    onChange: (label, changed, gesture) =>
      changeJudgement(line, label, { layers: withDates(layers, changed, frame) }, gesture),
    frame,
    years: 2 * frame.ages - 2,
    firstYear: closing + 1,
  };
}

interface ChoiceProps<Key extends keyof Judgement> {
  line: Line;
  label: string;
  field: Key;
  choices: Choices<Judgement[Key]>;
}

export function JudgementChoice<Key extends 'method' | 'latestYear' | 'separationVolume'>({
  line,
  label,
  field,
  choices,
}: ChoiceProps<Key>) {
  const nameOf = (value: Judgement[Key]) => choices.find(([choice]) => choice === value)![1];
  return (
    <SelectField
      label={label}
      value={line.judgement[field]}
      choices={choices}
      onChange={(value) => changeJudgement(line, `set “${label}” to “${nameOf(value)}”`, { [field]: value })}
    />
  );
}

/** The two choices that shape the PSNEM. */
export function ModelFields({ line }: { line: Line }) {
  return (
    <>
      <JudgementChoice
        line={line}
        label="PSNEM method"
        field="method"
        choices={[
          ['incremental', 'Incremental'],
          ['central', 'Central'],
          ['verbeek', 'Verbeek'],
        ]}
      />
      <JudgementChoice
        line={line}
        label="Latest opening year"
        field="latestYear"
        choices={[
          ['auto', 'Loss ratio, given premiums'],
          ['loss-ratio', 'Loss ratio'],
          ['chain-ladder', 'Chain-Ladder'],
        ]}
      />
    </>
  );
}
