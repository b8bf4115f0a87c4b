import { DECREMENTS } from '../../src/experience/schema';
import { percentage } from '../../src/experience/wording';
import { InputError } from '../../src/input-error';
import { figure } from '../../src/phrases';
import { NumberField, Segmented, SelectField, TextField, type Choices } from '../controls/fields';
import { useDecrementKey, useExperience, type Change } from './document';

type KeysOf<Part, Value> = {
  [Key in keyof Part]-?: NonNullable<Part[Key]> extends Value ? Key : never;
}[keyof Part];

interface Looks {
  /** What an empty field stands for. Without it the field must be filled. */
  placeholder?: string;
  hint?: string;
  width?: number;
}

/** "PASS" stays in capitals. */
const lowered = (label: string) => label.replace(/^\p{Lu}(?=\p{Ll})/u, (first) => first.toLowerCase());

/** Fields on one part of the document. Each change is named for undo and the audit trail, with its new value. */
export function fieldsOn<Part>(part: Part, change: Change<Part>) {
  const set = (key: keyof Part, label: string, value: unknown, shown: string | undefined) =>
    change(shown === undefined ? `clear “${label}”` : `set “${lowered(label)}” to ${shown}`, {
      [key]: value,
    } as Partial<Part>);
  const numeric =
    (percent: boolean) =>
    (key: KeysOf<Part, number>, label: string, looks: Looks = {}) => (
      <NumberField
        label={label}
        percent={percent}
        value={part[key] as number | undefined}
        onCommit={(value) =>
          set(
            key,
            label,
            value,
            value === undefined ? undefined : percent ? percentage(value) : figure(value, 12),
          )
        }
        {...looks}
      />
    );
  return {
    number: numeric(false),
    percent: numeric(true),
    /** Without a thousands separator. */
    year: (key: KeysOf<Part, number>, label: string, looks: Looks = {}) => (
      <TextField
        label={label}
        inputMode="decimal"
        width={6}
        value={String((part[key] as number | undefined) ?? '')}
        onCommit={(typed) => {
          const text = typed.trim();
          if (text === '' && looks.placeholder !== undefined) set(key, label, undefined, undefined);
          else if (/^\d{4}$/.test(text)) set(key, label, Number(text), text);
          else throw new InputError('Type a year such as 2024.');
        }}
        {...looks}
      />
    ),
    choice: <Key extends KeysOf<Part, string>>(
      key: Key,
      label: string,
      choices: Choices<Part[Key] & string>,
    ) => (
      <SelectField
        label={label}
        value={part[key] as Part[Key] & string}
        choices={choices}
        onChange={(value) => set(key, label, value, `“${choices.find(([each]) => each === value)![1]}”`)}
      />
    ),
  };
}

export function DecrementSwitch() {
  const experience = useExperience();
  return (
    <Segmented
      label="Decrement"
      value={useDecrementKey()}
      choices={DECREMENTS.map((key) => [key, experience[key].label])}
      onChange={(key) => useDecrementKey.setState(key, true)}
    />
  );
}
