import { Pencil, X } from 'lucide-react';
import { useState } from 'react';
import { finalChart, finalTable } from '../../src/exhibits/experience/final-table';
import type { FinalTable } from '../../src/experience/final-table';
import type { Decrement, DecrementKey } from '../../src/experience/schema';
import { percentage } from '../../src/experience/wording';
import { InputError } from '../../src/input-error';
import { Button } from '../controls/Button';
import { Dialog } from '../controls/Dialog';
import { NumberField, TextField } from '../controls/fields';
import type { Figure } from '../controls/Figures';
import { Warnings } from '../controls/Message';
import { ExhibitCard } from '../exhibits/ExhibitCard';
import { Outcome } from '../work/Outcome';
import { Answer } from './Answer';
import { changerOf, useDecrementKey, useExperience } from './document';
import { DecrementSwitch } from './fields';
import { ImportRates } from './imports';
import { NeedsRates } from './NeedsData';
import { useRatesWork, type Rates } from './work';

type Override = Decrement['overrides'][number];

export default function FinalTab() {
  return (
    <NeedsRates stage="final">
      <Final />
    </NeedsRates>
  );
}

function Final() {
  const key = useDecrementKey();
  const { label, final, overrides } = useExperience()[key];
  const work = useRatesWork('final', (tasks, basis) => tasks.finalTableOf(basis));
  const [edited, setEdited] = useState<Partial<Override>>();
  const change = changerOf(key);
  const remove = (age: number) =>
    change(`remove the override at age ${age} (${label})`, {
      overrides: overrides.filter((each) => each.age !== age),
    });
  return (
    <>
      <Answer work={work} figuresOf={figuresOf}>
        <DecrementSwitch />
      </Answer>
      <div className="card stack experience-controls">
        <div className="row">
          <Button icon={Pencil} onClick={() => setEdited({})}>
            Override a rate
          </Button>
          <span className="push muted">{final && `This table is imported from ${final.file}.`}</span>
          <ImportRates decrement={key} table="final" />
          {final && (
            <Button
              look="quiet"
              onClick={() => change(`remove the imported final table (${label})`, { final: undefined })}
            >
              Remove
            </Button>
          )}
        </div>
        {overrides.map((override) => (
          <div key={override.age} className="row">
            <Button
              look="quiet"
              icon={Pencil}
              title={`Edit the override at age ${override.age}`}
              onClick={() => setEdited(override)}
            />
            <Button
              look="quiet"
              icon={X}
              title={`Remove the override at age ${override.age}`}
              onClick={() => remove(override.age)}
            />
            Age {override.age}: {percentage(override.rate)} <span className="muted">{override.comment}</span>
          </div>
        ))}
      </div>
      <Outcome work={work}>{draw}</Outcome>
      {edited && <OverrideDialog decrement={key} initial={edited} onClose={() => setEdited(undefined)} />}
    </>
  );
}

interface DialogProps {
  decrement: DecrementKey;
  initial: Partial<Override>;
  onClose: () => void;
}

function OverrideDialog({ decrement, initial, onClose }: DialogProps) {
  const { label, overrides } = useExperience()[decrement];
  const [age, setAge] = useState(initial.age);
  const [rate, setRate] = useState(initial.rate);
  const [comment, setComment] = useState(initial.comment ?? '');
  const run = () => {
    if (age === undefined || rate === undefined) throw new InputError('Type an age and a rate.');
    if (rate < 0 || rate > 1) throw new InputError('Type a rate from 0 to 100%.');
    const others = overrides.filter((each) => each.age !== age && each.age !== initial.age);
    changerOf(decrement)(`override the rate at age ${age} with ${percentage(rate)} (${label})`, {
      overrides: [...others, { age, rate, comment: comment.trim() }].sort((a, b) => a.age - b.age),
    });
  };
  return (
    <Dialog title={`Override a rate: ${label}`} action={{ label: 'Override', run }} onClose={onClose}>
      <div className="fields">
        <NumberField label="Age" value={age} onCommit={setAge} />
        <NumberField label="Retained rate" percent value={rate} onCommit={setRate} />
      </div>
      <TextField label="Why" hint="It is printed with the table." value={comment} onCommit={setComment} />
    </Dialog>
  );
}

function figuresOf({ result: { rates, label }, colour }: Rates<FinalTable>): Figure[] {
  const ranked = rates.toSorted((a, b) => a.retained - b.retained);
  const extreme = (name: string, { age, retained }: (typeof rates)[number]): Figure => ({
    label: name,
    value: retained,
    format: 'percent',
    note: `at ${age}`,
  });
  const count = (...ways: string[]) => rates.filter(({ how }) => ways.includes(how)).length;
  return [
    { label: 'Ages', value: `${rates[0].age} to ${rates.at(-1)!.age}`, format: 'text', note: label, colour },
    extreme('Lowest rate', ranked[0]),
    extreme('Highest rate', ranked.at(-1)!),
    { label: 'Filled or clipped', value: count('held', 'interpolated', 'clipped'), format: 'whole' },
    { label: 'Overridden', value: count('overridden'), format: 'whole' },
  ];
}

function draw({ result, about, colour }: Rates<FinalTable>) {
  return (
    <>
      <Warnings warnings={about.warnings} />
      <ExhibitCard exhibit={finalTable(result, about)} height={380} />
      <ExhibitCard exhibit={finalChart(result, colour, about)} />
    </>
  );
}
