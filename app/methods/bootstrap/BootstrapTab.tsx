import { decimalsFor, formatValue, inUnits } from '../../../src/exhibits/format';
import { bootstrap } from '../../../src/methods/bootstrap/bootstrap';
import { sum } from '../../../src/numerics/statistics';
import { countOf } from '../../../src/phrases';
import { Checkbox, NumberField, SelectField } from '../../controls/fields';
import { errorFigure, gapFigure, MethodTab, tailFigure } from '../MethodTab';
import { SimulationExhibits } from '../SimulationExhibits';
import { useOptions } from '../use-options';

export default function BootstrapTab() {
  const [options, set] = useOptions('bootstrap');
  const controls = (
    <div className="fields">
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
  return (
    <MethodTab
      id="bootstrap"
      controls={controls}
      figures={(result, context) => [
        gapFigure(result, context),
        errorFigure(result, context),
        tailFigure(result),
      ]}
    >
      {(result, context) => {
        const { total, meanError, redrawn, dispersion } = result.detail;
        const decimals = decimalsFor(inUnits(total.mean, 'amount', context));
        const write = (amount: number) => formatValue(amount, { format: 'amount', decimals }, context);
        return (
          <>
            <p className="muted">
              The mean is {write(total.mean)} ± {write(meanError)} of Monte Carlo error, against
              Chain-Ladder’s {write(sum(result.chainLadder))}. Mean ± 1.96 standard errors runs from{' '}
              {write(total.mean - 1.96 * total.sd)} to {write(total.mean + 1.96 * total.sd)}. The dispersion φ
              is {formatValue(dispersion, { format: 'number' }, context)}. A resampled triangle with no
              positive volume at some age is redrawn; {countOf(redrawn, 'was', 'were')}.
            </p>
            <SimulationExhibits method={bootstrap} result={result} context={context} />
          </>
        );
      }}
    </MethodTab>
  );
}
