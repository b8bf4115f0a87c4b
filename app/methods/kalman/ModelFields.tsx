import { memo } from 'react';
import { InputError } from '../../../src/input-error';
import { RESERVE_NAMES } from '../../../src/kalman/notes';
import { NumberField, SelectField, TextField } from '../../controls/fields';
import { plainNumber, readerFor } from '../../controls/typed-numbers';
import { useWorkspace } from '../../store/workspace';
import { setOptions, useSettings } from './use-filter';

export const ModelFields = memo(function ModelFields() {
  const options = useSettings();
  const { locale } = useWorkspace().context.units;
  const typeShares = (text: string) => {
    const parts = text.split(/[;\s]+/).filter(Boolean);
    const shares = parts.map(readerFor(parts, locale));
    if (!shares.every((share) => typeof share === 'number'))
      throw new InputError('Type one share an age, apart by spaces: 20% 50% 30%.');
    setOptions('type the pattern', { h: shares.length > 0 ? shares : undefined });
  };
  return (
    <div className="card fields">
      <SelectField
        label="Reserve"
        value={options.reserve}
        choices={[
          ['increments', RESERVE_NAMES.increments],
          ['state', RESERVE_NAMES.state],
        ]}
        onChange={(reserve) => setOptions('change the reserve', { reserve })}
      />
      <SelectField
        label="First origin"
        value={options.start}
        choices={[
          ['pilot', 'Fixed at its pilot'],
          ['diffuse', 'Free (diffuse start)'],
        ]}
        onChange={(start) => setOptions('change the start', { start })}
      />
      <SelectField
        label="q from"
        value={options.steps}
        choices={[
          ['all', 'Every step'],
          ['expanding', 'Steps so far'],
        ]}
        onChange={(steps) => setOptions('change how q is estimated', { steps })}
      />
      <NumberField
        label="Typed q"
        placeholder="estimated"
        width={13}
        value={options.q}
        onCommit={(q) => setOptions('type q', { q })}
      />
      <NumberField
        label="Typed r²"
        placeholder="estimated"
        width={13}
        value={options.r2}
        onCommit={(r2) => setOptions('type r²', { r2 })}
      />
      <TextField
        label="Typed h, a share an age"
        placeholder="estimated"
        width={20}
        value={options.h?.map((share) => plainNumber(share, locale)).join(' ') ?? ''}
        onCommit={typeShares}
      />
    </div>
  );
});
