import type { ReactNode } from 'react';
import { COVERS } from '../../src/construction/lines';
import type { Cover, Line } from '../../src/construction/schema';
import { Checkbox, SelectField, TextField, type Choices } from '../controls/fields';
import { changeData, changeLine } from './edits';
import { ClaimsButton, TrianglesButton } from './imports';

const COVER_CHOICES: Choices<Cover> = [
  ['liability', COVERS.liability.name],
  ['damage', COVERS.damage.name],
];

const READINGS = [
  ['movements', 'Amounts are each year’s movements'],
  ['addsDuplicates', 'Add up repeated records'],
  ['carriesForward', 'Carry amounts over missing valuations'],
] as const;

/** How a line's data is read. It is also the remedy when the data gives no triangles. */
export function DataFields({ line, children }: { line: Line; children?: ReactNode }) {
  const { data } = line;
  const hasRecords = 'packed' in data.claims;
  // Not a number field, which would write 1,996.
  const yearField = (key: 'startYear' | 'closingYear', label: string, placeholder: string) => (
    <TextField
      label={label}
      placeholder={placeholder}
      inputMode="numeric"
      width={8}
      value={String(data[key] ?? '')}
      onCommit={(text) =>
        changeData(line, `set the ${label.toLowerCase()}`, {
          [key]: text.trim() === '' ? undefined : Number(text),
        })
      }
    />
  );
  return (
    <div className="stack construction-reading">
      <div className="fields">
        <SelectField
          label="Cover"
          value={line.cover}
          choices={COVER_CHOICES}
          onChange={(cover) => changeLine(line, 'change the cover', (last) => ({ ...last, cover }))}
        />
        {yearField('startYear', 'Start year', 'the first')}
        {hasRecords && yearField('closingYear', 'Closing year', 'the last')}
        {hasRecords ? (
          <ClaimsButton into={line}>Replace the records</ClaimsButton>
        ) : (
          <TrianglesButton into={line} />
        )}
        {children}
      </div>
      {hasRecords && (
        <div className="row construction-checks">
          {READINGS.map(([key, label]) => (
            <Checkbox
              key={key}
              label={label}
              checked={data[key] ?? false}
              onChange={(isOn) =>
                changeData(line, `turn ${isOn ? 'on' : 'off'} “${label.toLowerCase()}”`, {
                  [key]: isOn || undefined,
                })
              }
            />
          ))}
        </div>
      )}
    </div>
  );
}
