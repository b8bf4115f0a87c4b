import { NumberField } from '../../controls/fields';

/** The gross-up of both filters. */
export function DevelopedField({
  value,
  set,
}: {
  value?: number;
  set: (label: string, changes: { developed?: number }) => void;
}) {
  return (
    <NumberField
      label="Share reached at the last age"
      percent
      placeholder="from the selected tail"
      width={19}
      value={value}
      onCommit={(developed) => set('change the gross-up', { developed })}
    />
  );
}
