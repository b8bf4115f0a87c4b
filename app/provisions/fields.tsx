import { Plus, Trash2 } from 'lucide-react';
import { inDataUnit, inUnits, SCALE_NAMES } from '../../src/exhibits/format';
import { figure } from '../../src/phrases';
import { inPercent } from '../../src/provisions/line';
import type { Inputs, Section } from '../../src/provisions/schema';
import { Button } from '../controls/Button';
import { Checkbox, NumberField, SelectField, type Choices } from '../controls/fields';
import { useStore } from '../store/store';
import { changeSection, SECTION_NAMES, setSection, useIsAdded, useSection } from './sections';

/** The fields of a section that hold such a value. */
export type FieldOf<Name extends Section, Value> = {
  [Key in keyof Inputs<Name>]-?: NonNullable<Inputs<Name>[Key]> extends Value ? Key : never;
}[keyof Inputs<Name>];

interface Bound<Name extends Section, Value> {
  section: Name;
  field: FieldOf<Name, Value>;
  label: string;
}

function useField<Name extends Section, Value>({ section, field, label }: Bound<Name, Value>) {
  const value = useSection(section)[field] as Value | undefined;
  const set = (to: Value | undefined, words: string) =>
    changeSection(section, `set “${label}” to ${words} in ${SECTION_NAMES[section]}`, {
      [field]: to,
    } as Partial<Inputs<Name>>);
  return [value, set] as const;
}

export const useAmountUnits = () => ({
  units: useStore((state) => state.project.units),
  kind: 'amount' as const,
});

interface NumberProps<Name extends Section> extends Bound<Name, number> {
  /** An amount is shown and typed in the display unit. */
  as?: 'percent' | 'amount';
  /** What stands while the field is empty: a value, or words. */
  otherwise?: number | string;
  hint?: string;
}

export function NumberInput<Name extends Section>({ as, otherwise = '', hint, ...bound }: NumberProps<Name>) {
  const [value, set] = useField<Name, number>(bound);
  const scaled = useAmountUnits();
  const { shown, locale } = scaled.units;
  const isAmount = as === 'amount';
  const inView = (number: number) => (isAmount ? inUnits(number, 'amount', scaled) : number);
  const style = as === 'percent' ? 'percent' : 'decimal';
  return (
    <NumberField
      label={isAmount && shown !== 1 ? `${bound.label} (${SCALE_NAMES[shown]})` : bound.label}
      hint={hint}
      percent={as === 'percent'}
      width={isAmount ? 13 : 10}
      value={value === undefined ? undefined : inView(value)}
      placeholder={
        typeof otherwise === 'string'
          ? otherwise
          : inView(otherwise).toLocaleString(locale, { style, maximumSignificantDigits: 6 })
      }
      onCommit={(typed) => {
        if (typed === undefined) return set(undefined, 'its default');
        const stored = isAmount ? inDataUnit(typed, scaled) : typed;
        set(stored, as === 'percent' ? inPercent(stored) : figure(stored, 15));
      }}
    />
  );
}

/** The first choice is the default. An empty value stands for no choice. */
export function ChoiceInput<Name extends Section>({
  choices,
  otherwise = choices[0][0],
  hint,
  ...bound
}: Bound<Name, string | number> & {
  choices: Choices<string | number>;
  otherwise?: string | number;
  hint?: string;
}) {
  const [value = otherwise, set] = useField<Name, string | number>(bound);
  return (
    <SelectField
      label={bound.label}
      hint={hint}
      value={value}
      // A triangle that she chose may since have been removed.
      choices={choices.some(([each]) => each === value) ? choices : [...choices, [value, `${value} (gone)`]]}
      onChange={(chosen) =>
        set(chosen === otherwise ? undefined : chosen, `“${choices.find(([each]) => each === chosen)![1]}”`)
      }
    />
  );
}

export function SwitchInput<Name extends Section>(bound: Bound<Name, boolean>) {
  const [value = false, set] = useField<Name, boolean>(bound);
  return (
    <Checkbox
      label={bound.label}
      checked={value}
      onChange={(checked) => set(checked || undefined, checked ? 'yes' : 'no')}
    />
  );
}

export const SCALES: Choices<number> = [
  [1, 'Currency units'],
  [1e3, 'Thousands'],
  [1e6, 'Millions'],
];

/** One button for both, so that it keeps the focus. */
export function AddOrRemove<Name extends Section>({
  section,
  start,
}: {
  section: Name;
  start?: Inputs<Name>;
}) {
  const isAdded = useIsAdded(section);
  const name = SECTION_NAMES[section];
  const toggle = () =>
    isAdded
      ? setSection(section, `remove ${name}`, undefined)
      : setSection(section, `add ${name}`, start ?? ({} as Inputs<Name>));
  return (
    <Button
      look={isAdded ? 'quiet' : 'primary'}
      icon={isAdded ? Trash2 : Plus}
      aria-label={`${isAdded ? 'Remove' : 'Add'} ${name}`}
      onClick={toggle}
    >
      {isAdded ? 'Remove' : 'Add'}
    </Button>
  );
}
