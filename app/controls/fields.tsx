import './controls.css';
import { useId, useState, type ComponentProps, type ReactNode } from 'react';
import { formatNumber } from '../../src/exhibits/format';
import { explain, InputError } from '../../src/input-error';
import { useStore } from '../store/store';
import { RefusedValue } from './refused-value';
import { inPercent, readerFor } from './typed-numbers';

interface Labelled {
  label: string;
  /** A line under the field. */
  hint?: string;
  /** The label is for screen readers only. */
  bare?: boolean;
}

function Field({
  label,
  hint,
  bare,
  error,
  children,
}: Labelled & { error?: string; children: (id: string) => ReactNode }) {
  const id = useId();
  return (
    <div className="field">
      <label htmlFor={id} className={bare ? 'visually-hidden' : undefined}>
        {label}
      </label>
      {children(id)}
      {error && <span role="alert">{error}</span>}
      {hint && <small>{hint}</small>}
    </div>
  );
}

/** Values with their labels, in order. */
export type Choices<Value> = readonly (readonly [Value, string])[];

interface Chooser<Value> {
  value: Value;
  choices: Choices<Value>;
  onChange: (value: Value) => void;
}

export function SelectField<const Value extends string | number>({
  value,
  choices,
  onChange,
  ...field
}: Labelled & Chooser<Value>) {
  return (
    <Field {...field}>
      {(id) => (
        <select id={id} value={value} onChange={(event) => onChange(choices[event.target.selectedIndex][0])}>
          {choices.map(([choice, label]) => (
            <option key={choice} value={choice}>
              {label}
            </option>
          ))}
        </select>
      )}
    </Field>
  );
}

/** Two to four choices, all in view. */
export function Segmented<const Value extends string | number>({
  label,
  value,
  choices,
  onChange,
}: { label: string } & Chooser<Value>) {
  const name = useId();
  return (
    <div className="segmented" role="radiogroup" aria-label={label}>
      {choices.map(([choice, text]) => (
        <label key={choice}>
          <input type="radio" name={name} checked={choice === value} onChange={() => onChange(choice)} />
          {text}
        </label>
      ))}
    </div>
  );
}

export function Checkbox({
  label,
  checked,
  onChange,
}: {
  label: string;
  checked: boolean;
  onChange: (checked: boolean) => void;
}) {
  return (
    <label className="checkbox">
      <input type="checkbox" checked={checked} onChange={(event) => onChange(event.target.checked)} />
      {label}
    </label>
  );
}

interface TextProps
  extends Labelled, Pick<ComponentProps<'input'>, 'placeholder' | 'list' | 'inputMode' | 'disabled'> {
  value: string;
  /** Called on Enter or on leaving. If it throws, the reason is shown and her text stays. */
  onCommit: (text: string) => void;
  /** Calls `onCommit` at every keystroke instead, for a filter. */
  live?: boolean;
  /** In characters. It fills its place otherwise. */
  width?: number;
}

export function TextField({ label, hint, bare, value, onCommit, live, width, ...input }: TextProps) {
  const [draft, setDraft] = useState<{ text: string; over: string; error?: string }>();
  // A draft lapses when the value moves on under it, as after an undo.
  const typed = draft?.over === value ? draft : undefined;
  const commit = (): boolean => {
    try {
      if (typed && typed.text !== value) onCommit(typed.text);
      setDraft(undefined);
      return true;
    } catch (error) {
      setDraft(typed && { ...typed, error: explain(error) });
      return false;
    }
  };
  return (
    <Field label={label} hint={hint} bare={bare} error={typed?.error}>
      {(id) => (
        <input
          id={id}
          type="text"
          autoComplete="off"
          style={width ? { width: `calc(${width}ch + 18px)` } : undefined}
          value={typed?.text ?? value}
          aria-invalid={typed?.error !== undefined}
          data-typing={typed && ''}
          onChange={({ target }) =>
            live ? onCommit(target.value) : setDraft({ text: target.value, over: value })
          }
          onBlur={commit}
          onKeyDown={(event) => {
            if (event.key === 'Enter' && !commit()) event.preventDefault();
            if (event.key === 'Escape') setDraft(undefined);
          }}
          {...input}
        />
      )}
    </Field>
  );
}

interface NumberProps extends Omit<TextProps, 'value' | 'onCommit'> {
  value: number | undefined;
  /** Undefined when she empties the field, which only one with a placeholder allows. */
  onCommit: (value: number | undefined) => void;
  /** Shown and typed in per cent, stored as a fraction. */
  percent?: boolean;
}

export function NumberField({ value, onCommit, percent, width = 9, ...field }: NumberProps) {
  const locale = useStore((state) => state.project.units.locale);
  const shown =
    value === undefined
      ? ''
      : formatNumber(value, locale, { maximumSignificantDigits: 15, style: percent ? 'percent' : 'decimal' });
  const commit = (text: string) => {
    const typed = readerFor([text], locale)(percent ? inPercent(text) : text);
    if (typed === undefined) throw new InputError(`"${text}" is not a number.`);
    if (typed === null && field.placeholder === undefined) throw new InputError('Type a number.');
    try {
      onCommit(typed ?? undefined);
    } catch (error) {
      throw percent && error instanceof RefusedValue ? new InputError(error.inPercent) : error;
    }
  };
  return <TextField {...field} inputMode="decimal" width={width} value={shown} onCommit={commit} />;
}
