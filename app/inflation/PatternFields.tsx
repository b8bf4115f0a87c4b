import { useMemo, type ReactNode } from 'react';
import { percentage } from '../../src/inflation/notes';
import type { PatternChoice } from '../../src/inflation/schema';
import { indices, sum } from '../../src/numerics/statistics';
import { ageLabel, type Frame } from '../../src/triangle/frame';
import { Button } from '../controls/Button';
import { SelectField } from '../controls/fields';
import type { SheetEdit, SheetModel } from '../grid/range';
import { Sheet } from '../grid/Sheet';

interface Props {
  value: PatternChoice;
  /** `label` completes "Undo …". */
  onChange: (label: string, pattern: PatternChoice) => void;
  frame: Frame;
  /** The shares in force, from which typing starts. */
  shown?: readonly number[];
  children?: ReactNode;
}

/** The choice of a payment pattern, and its shares if she types them. */
export function PatternFields({ value, onChange, frame, shown, children }: Props) {
  const choose = (choice: 'average' | 'diagonal' | 'typed') => {
    const start = shown ?? indices(frame.ages).map(() => 0);
    const rounded = start.map((share) => Math.round(share * 1e4) / 1e4 + 0);
    onChange(`use the ${choice} payment pattern`, choice === 'typed' ? rounded : choice);
  };
  return (
    <div className="card stack">
      <div className="fields">
        <SelectField
          label="Payment pattern"
          value={Array.isArray(value) ? 'typed' : value}
          choices={[
            ['average', 'Average of the origins'],
            ['diagonal', 'Diagonal (Chain-Ladder)'],
            ['typed', 'Typed'],
          ]}
          onChange={choose}
        />
        {children}
      </div>
      {Array.isArray(value) && <TypedShares shares={value} frame={frame} onChange={onChange} />}
    </div>
  );
}

function TypedShares({ shares, frame, onChange }: Pick<Props, 'frame' | 'onChange'> & { shares: number[] }) {
  const model = useMemo(
    (): SheetModel => ({
      corner: 'Age',
      rowLabels: ['Share'],
      columnLabels: shares.map((_, age) => ageLabel(frame, age)),
      value: (row, age) => (row === 0 ? shares[age] : undefined),
      name: (_, age) => `the share at age ${ageLabel(frame, age)}`,
      isPercent: () => true,
    }),
    [shares, frame],
  );
  const onEdit = (edits: SheetEdit[], label: string) =>
    onChange(
      label,
      edits.reduce((all, { column, value }) => all.with(column, value ?? 0), shares),
    );
  return (
    <>
      <Sheet model={model} height={100} onEdit={onEdit} />
      <div className="row">
        <Button onClick={() => onChange('add an age to the payment pattern', [...shares, 0])}>
          Add an age
        </Button>
        <span className="muted">
          Total {percentage(sum(shares), 5)}. Shares are used in proportion to their total.
        </span>
      </div>
    </>
  );
}
