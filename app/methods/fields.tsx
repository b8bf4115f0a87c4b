import type { OptionsOf } from '../../src/methods/registry';
import { NumberField, SelectField } from '../controls/fields';
import { useWorkspace } from '../store/workspace';

/** Fields for options that several methods have. `label` completes "Undo …". */
interface Props<Options> {
  options: Options;
  set: (label: string, changes: Partial<Options>) => void;
}

type MackProps<Name extends keyof OptionsOf<'mack'>> = Props<Pick<OptionsOf<'mack'>, Name>>;

export function RunsFields({ options, set }: Props<{ simulations: number; seed: number }>) {
  return (
    <>
      <NumberField
        label="Runs"
        value={options.simulations}
        onCommit={(simulations) => set('change the runs', { simulations })}
      />
      <NumberField
        label="Seed"
        width={6}
        value={options.seed}
        onCommit={(seed) => set('change the seed', { seed })}
      />
    </>
  );
}

export function LawField({ options, set }: MackProps<'distribution'>) {
  return (
    <SelectField
      label="Quantiles from"
      value={options.distribution}
      choices={[
        ['log-normal', 'Log-normal law'],
        ['normal', 'Normal law'],
      ]}
      onChange={(distribution) => set('change the law', { distribution })}
    />
  );
}

export function SigmaRuleField({ options, set }: MackProps<'sigmaRule'>) {
  return (
    <SelectField
      label="Last σ"
      value={options.sigmaRule}
      choices={[
        ['mack', 'Mack’s rule'],
        ['log-linear', 'Log-linear'],
      ]}
      onChange={(sigmaRule) => set('change the last σ', { sigmaRule })}
    />
  );
}

/** What σ is at the ages with a single ratio. */
export function SigmaFields({ options, set }: MackProps<'sigmaRule' | 'sigma'>) {
  return (
    <>
      <SigmaRuleField options={options} set={set} />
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

/** Nothing without a tail. */
export function TailErrorFields({ options, set }: MackProps<'tailSigma' | 'tailSe'>) {
  const { tail } = useWorkspace().input.choices;
  if (tail === undefined) return null;
  return (
    <>
      <NumberField
        label="Tail σ"
        placeholder="extrapolated"
        width={10}
        value={options.tailSigma}
        onCommit={(tailSigma) => set('type the tail’s σ', { tailSigma })}
      />
      <NumberField
        label="Tail standard error"
        placeholder="extrapolated"
        width={10}
        value={options.tailSe}
        onCommit={(tailSe) => set('type the tail’s standard error', { tailSe })}
      />
    </>
  );
}
