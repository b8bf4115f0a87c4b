import { useState } from 'react';
import type { Context } from '../../../src/exhibits/exhibit';
import { densityChart, errorBars, fanChart, mackTable, sigmaTable } from '../../../src/exhibits/mack';
import { riskTable } from '../../../src/exhibits/reserves';
import { mack } from '../../../src/methods/mack/mack';
import type { ResultOf } from '../../../src/methods/registry';
import { NumberField, SelectField } from '../../controls/fields';
import { ExhibitCard } from '../../exhibits/ExhibitCard';
import { errorFigure, MethodTab, tailFigure } from '../MethodTab';
import { useOptions } from '../use-options';

export default function MackTab() {
  const [options, set] = useOptions('mack');
  const controls = (
    <div className="fields">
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
      <SelectField
        label="Quantiles from"
        value={options.distribution}
        choices={[
          ['log-normal', 'Log-normal law'],
          ['normal', 'Normal law'],
        ]}
        onChange={(distribution) => set('change the law', { distribution })}
      />
    </div>
  );
  return (
    <MethodTab
      id="mack"
      controls={controls}
      figures={(result, context) => [errorFigure(result, context), tailFigure(result)]}
    >
      {(result, context) => (
        <>
          <div className="columns">
            <ExhibitCard exhibit={errorBars(result, context)} />
            <ExhibitCard exhibit={densityChart(result, context)} />
          </div>
          <ExhibitCard exhibit={mackTable(result, context)} />
          <div className="columns">
            <Fan result={result} context={context} />
            <ExhibitCard exhibit={riskTable(mack, result.total.distribution!, result.assumptions, context)} />
          </div>
          <ExhibitCard exhibit={sigmaTable(result, context)} />
        </>
      )}
    </MethodTab>
  );
}

function Fan({ result, context }: { result: ResultOf<'mack'>; context: Context }) {
  const { origins } = context.frame;
  const [chosen, setChosen] = useState<string>();
  const label = origins.find((origin) => origin === chosen) ?? origins.at(-1)!;
  const picker = (
    <SelectField
      bare
      label="Origin"
      value={label}
      choices={origins.map((origin) => [origin, origin])}
      onChange={setChosen}
    />
  );
  return <ExhibitCard exhibit={fanChart(result, origins.indexOf(label), context)} controls={picker} />;
}
