import type { ReactNode } from 'react';
import type { Context } from '../../../src/exhibits/exhibit';
import {
  coefficientTable,
  effectsReserveTable,
  fittedSquare,
  validationTable,
} from '../../../src/exhibits/glm';
import { reservesWithErrors } from '../../../src/exhibits/regression';
import { qqChart, residualMap } from '../../../src/exhibits/regression-residuals';
import { riskTable, type Badge } from '../../../src/exhibits/reserves';
import { methodOf, type ResultOf } from '../../../src/methods/registry';
import { Checkbox, NumberField } from '../../controls/fields';
import { Fold } from '../../controls/Fold';
import { ExhibitCard } from '../../exhibits/ExhibitCard';
import { LawField } from '../fields';
import { MethodTab } from '../MethodTab';
import { useOptions } from '../use-options';
import { regressionFigures, Residuals } from './parts';

export function OdpTab() {
  const [options, set] = useOptions('glm');
  return (
    <EffectsTab id="glm">
      <LawField options={options} set={set} />
      <NumberField
        label="Typed φ (1 for Poisson)"
        placeholder="estimated"
        width={16}
        value={options.dispersion}
        onCommit={(dispersion) => set('type the dispersion', { dispersion })}
      />
    </EffectsTab>
  );
}

export const GammaTab = () => <PositiveTab id="glm-gamma" />;

export const LogNormalTab = () => <PositiveTab id="log-normal" />;

function PositiveTab({ id }: { id: 'glm-gamma' | 'log-normal' }) {
  const [options, set] = useOptions(id);
  return (
    <EffectsTab id={id}>
      <LawField options={options} set={set} />
      <Checkbox
        label="Fit the positive increments only"
        checked={options.positiveOnly}
        onChange={(positiveOnly) => set('change the increments fitted', { positiveOnly })}
      />
    </EffectsTab>
  );
}

function EffectsTab({ id, children }: { id: 'glm' | 'glm-gamma' | 'log-normal'; children: ReactNode }) {
  return (
    <MethodTab id={id} controls={<div className="fields">{children}</div>} figures={regressionFigures}>
      {(result, context) => <Exhibits method={methodOf(id)} result={result} context={context} />}
    </MethodTab>
  );
}

interface Shown {
  method: Badge;
  result: Omit<ResultOf<'glm'>, 'options'> & { options: unknown };
  context: Context;
}

function Exhibits(shown: Shown) {
  const { method, result, context } = shown;
  const { distribution } = result.total;
  return (
    <>
      <div className="columns">
        <ExhibitCard exhibit={reservesWithErrors(method, result, context)} />
        <Residuals {...shown} first="calendar period" />
      </div>
      <ExhibitCard exhibit={effectsReserveTable(method, result, context)} />
      <div className="columns">
        <ExhibitCard exhibit={qqChart(method, result, context)} />
        {distribution && (
          <ExhibitCard exhibit={riskTable(method, distribution, result.assumptions, context)} />
        )}
      </div>
      <Fold title="Validation and coefficients" hint="deviance, F test and the error of each effect">
        <div className="columns">
          <ExhibitCard exhibit={validationTable(method, result, context)} />
          <ExhibitCard exhibit={coefficientTable(method, result, context)} />
        </div>
      </Fold>
      <Fold title="Cell by cell" hint="residuals and the fitted square">
        <Squares {...shown} />
      </Fold>
    </>
  );
}

/** A component, so that the squares are built only once their fold is open. */
function Squares({ method, result, context }: Shown) {
  return (
    <>
      <ExhibitCard exhibit={residualMap(method, result, context)} />
      <ExhibitCard exhibit={fittedSquare(method, result, context)} />
    </>
  );
}
