import { useState } from 'react';
import type { Context } from '../../../src/exhibits/exhibit';
import { densityChart, errorBars, fanChart, mackTable, sigmaTable } from '../../../src/exhibits/mack';
import { riskTable } from '../../../src/exhibits/reserves';
import { mack } from '../../../src/methods/mack/mack';
import type { ResultOf } from '../../../src/methods/registry';
import { SelectField } from '../../controls/fields';
import { ExhibitCard } from '../../exhibits/ExhibitCard';
import { linkTo } from '../../shell/route';
import { LawField, SigmaFields, TailErrorFields } from '../fields';
import { errorFigure, tailFigure } from '../figures';
import { MethodTab } from '../MethodTab';
import { useOptions } from '../use-options';

export default function MackTab() {
  return (
    <MethodTab
      id="mack"
      controls={<Controls />}
      figures={(result, context) => [errorFigure(result, context), tailFigure(result)]}
    >
      {(result, context) =>
        result.total.distribution ? (
          <>
            <div className="columns">
              <ExhibitCard exhibit={errorBars(result, context)} />
              <ExhibitCard exhibit={densityChart(result, context)} />
            </div>
            <ExhibitCard exhibit={mackTable(result, context)} />
            <div className="columns">
              <Fan result={result} context={context} />
              <ExhibitCard
                exhibit={riskTable(mack, result.total.distribution, result.assumptions, context)}
              />
            </div>
            <ExhibitCard exhibit={sigmaTable(result, context)} />
            <p className="muted">
              The <a href={linkTo('development', 'diagnostics')}>diagnostics</a> test this model’s assumptions
              on the triangle.
            </p>
          </>
        ) : (
          <>
            <ExhibitCard exhibit={mackTable(result, context)} />
            <ExhibitCard exhibit={sigmaTable(result, context)} />
          </>
        )
      }
    </MethodTab>
  );
}

function Controls() {
  const [options, set] = useOptions('mack');
  return (
    <div className="fields">
      <SigmaFields options={options} set={set} />
      <LawField options={options} set={set} />
      <SelectField
        label="Variance"
        value={options.varianceExponent}
        choices={[
          [1, 'σ² × amount'],
          [2, 'σ² × amount²'],
          [0, 'σ², constant'],
        ]}
        onChange={(varianceExponent) => set('change the variance', { varianceExponent })}
      />
      <SelectField
        label="Estimation error"
        value={options.estimationError}
        choices={[
          ['mack', 'Mack’s form'],
          ['independence', 'Independence'],
        ]}
        onChange={(estimationError) => set('change the estimation error', { estimationError })}
      />
      <TailErrorFields options={options} set={set} />
    </div>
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
