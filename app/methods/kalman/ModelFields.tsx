import { InputError } from '../../../src/input-error';
import { FACTOR_DECADES } from '../../../src/kalman/factors';
import { kalman } from '../../../src/kalman/kalman';
import { NumberField, SelectField, TextField } from '../../controls/fields';
import { LogSlider } from '../../controls/LogSlider';
import { plainNumber, readerFor } from '../../controls/typed-numbers';
import { useWorkspace } from '../../store/workspace';
import { useOptions } from '../use-options';

export function ModelFields() {
  const [options, set] = useOptions('kalman');
  const { locale } = useWorkspace().context.units;
  const typeShares = (text: string) => {
    const parts = text.split(/[;\s]+/).filter(Boolean);
    const shares = parts.map(readerFor(parts, locale));
    if (!shares.every((share) => typeof share === 'number'))
      throw new InputError('Type one share an age, apart by spaces: 20% 50% 30%.');
    set('type the pattern', { h: shares.length > 0 ? shares : undefined });
  };
  return (
    <>
      <LogSlider
        label="Q factor"
        value={options.qFactor}
        decades={FACTOR_DECADES}
        ends={['Ultimates hold steady', 'Ultimates move freely']}
        colour={kalman.colour}
        onChange={(qFactor, gesture) => set('change the Q factor', { qFactor }, gesture)}
      />
      <div className="fields">
        <SelectField
          label="Reserve"
          value={options.reserve}
          choices={[
            ['increments', 'Expected future increments'],
            ['state', 'Filtered ultimate less paid'],
          ]}
          onChange={(reserve) => set('change the reserve', { reserve })}
        />
        <SelectField
          label="First origin"
          value={options.start}
          choices={[
            ['pilot', 'Fixed at its pilot'],
            ['diffuse', 'Free (diffuse start)'],
          ]}
          onChange={(start) => set('change the start', { start })}
        />
        <SelectField
          label="q from"
          value={options.steps}
          choices={[
            ['all', 'Every step'],
            ['expanding', 'Steps so far'],
          ]}
          onChange={(steps) => set('change how q is estimated', { steps })}
        />
        <NumberField
          label="Typed q"
          placeholder="estimated"
          width={13}
          value={options.q}
          onCommit={(q) => set('type q', { q })}
        />
        <NumberField
          label="Typed r²"
          placeholder="estimated"
          width={13}
          value={options.r2}
          onCommit={(r2) => set('type r²', { r2 })}
        />
        <TextField
          label="Typed h, a share an age"
          placeholder="estimated"
          width={20}
          value={options.h?.map((share) => plainNumber(share, locale)).join(' ') ?? ''}
          onCommit={typeShares}
        />
      </div>
    </>
  );
}
