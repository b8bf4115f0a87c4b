import './checklist.css';
import type { ReactNode } from 'react';
import { Checkbox, type Choices } from './fields';
import { Popover } from './Menu';

interface Props<Value> {
  label: string;
  title: string;
  choices: Choices<Value>;
  chosen: readonly Value[];
  /** In the order of `choices`. */
  onChange: (chosen: Value[]) => void;
  /** Shortcuts above the list. */
  children?: ReactNode;
}

/** Any number out of many, behind a button. */
export function Checklist<Value extends string>({
  label,
  title,
  choices,
  chosen,
  onChange,
  children,
}: Props<Value>) {
  const toggle = (toggled: Value, checked: boolean) =>
    onChange(
      choices
        .map(([value]) => value)
        .filter((value) => (value === toggled ? checked : chosen.includes(value))),
    );
  return (
    <Popover label={label} title={title}>
      <div className="row">{children}</div>
      <div className="checklist">
        {choices.map(([value, text]) => (
          <Checkbox
            key={value}
            label={text}
            checked={chosen.includes(value)}
            onChange={(checked) => toggle(value, checked)}
          />
        ))}
      </div>
    </Popover>
  );
}
