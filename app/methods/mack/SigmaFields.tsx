import type { OptionsOf } from '../../../src/methods/registry';
import { NumberField, SelectField } from '../../controls/fields';

type SigmaOptions = OptionsOf<'merz-wuthrich'>;

interface Props {
  options: SigmaOptions;
  set: (label: string, changes: Partial<SigmaOptions>) => void;
}

/** What σ is at the ages with a single ratio. */
export function SigmaFields({ options, set }: Props) {
  return (
    <>
      <SelectField
        label="Last σ"
        value={options.sigmaRule}
        choices={[
          ['mack', 'Mack’s rule'],
          ['log-linear', 'Log-linear'],
        ]}
        onChange={(sigmaRule) => set('change the last σ', { sigmaRule })}
      />
      <NumberField
        label="Typed σ"
        placeholder="by the rule"
        width={10}
        value={options.sigma}
        onCommit={(sigma) => set('type σ', { sigma })}
      />
    </>
  );
}
