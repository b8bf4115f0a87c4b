import type { ReactNode } from 'react';
import type { BOOTSTRAP_METHODS } from '../../../src/methods/bootstrap/methods';
import { Checkbox, SelectField } from '../../controls/fields';
import { RunsFields, SigmaFields, TailErrorFields } from '../fields';
import { useOptions } from '../use-options';

export type BootstrapId = keyof typeof BOOTSTRAP_METHODS;

export function OdpFields({ id }: { id: 'bootstrap' | 'odp-one-year' }) {
  const [options, set] = useOptions(id);
  return (
    <div className="fields">
      <RunsFields options={options} set={set} />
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
      <RunsFields options={options} set={set} />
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
  return <TailErrorFields options={options} set={set} />;
}
