import type { ReactNode } from 'react';
import type { BOOTSTRAP_METHODS } from '../../../src/methods/bootstrap/methods';
import { Checkbox, NumberField, SelectField } from '../../controls/fields';
import { useWorkspace } from '../../store/workspace';
import { SigmaFields } from '../fields';
import { useOptions } from '../use-options';

export type BootstrapId = keyof typeof BOOTSTRAP_METHODS;

function RunsFields({ id }: { id: BootstrapId }) {
  const [options, set] = useOptions(id);
  return (
    <>
      <NumberField
        label="Runs"
        value={options.simulations}
        onCommit={(simulations) => set('change the runs', { simulations })}
      />
      <NumberField
        label="Seed"
        width={7}
        value={options.seed}
        onCommit={(seed) => set('change the seed', { seed })}
      />
    </>
  );
}

export function OdpFields({ id }: { id: 'bootstrap' | 'odp-one-year' }) {
  const [options, set] = useOptions(id);
  return (
    <div className="fields">
      <RunsFields id={id} />
      <SelectField
        label="Process error"
        value={options.process}
        choices={[
          ['gamma', 'Gamma'],
          ['poisson', 'Scaled Poisson'],
          ['none', 'None'],
        ]}
        onChange={(process) => set('change the process error', { process })}
      />
      <SelectField
        label="Corner residuals"
        value={options.corners}
        choices={[
          ['drop', 'Dropped'],
          ['keep', 'Kept, as in R'],
        ]}
        onChange={(corners) => set('change the corners', { corners })}
      />
      <Checkbox
        label="Scale residuals for the parameters fitted"
        checked={options.scaling}
        onChange={(scaling) => set('change the scaling', { scaling })}
      />
    </div>
  );
}

export function MackFields({
  id,
  children,
}: {
  id: 'mack-bootstrap' | 'one-year-bootstrap';
  children?: ReactNode;
}) {
  const [options, set] = useOptions(id);
  return (
    <div className="fields">
      <RunsFields id={id} />
      <SelectField
        label="Process error"
        value={options.process}
        choices={[
          ['log-normal', 'Log-normal'],
          ['gamma', 'Gamma'],
          ['normal', 'Normal'],
          ['none', 'None'],
        ]}
        onChange={(process) => set('change the process error', { process })}
      />
      <SigmaFields options={options} set={set} />
      {children}
    </div>
  );
}

export function TailFields() {
  const [options, set] = useOptions('mack-bootstrap');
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
