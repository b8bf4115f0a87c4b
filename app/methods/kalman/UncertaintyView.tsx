import { memo } from 'react';
import { amountWriter } from '../../../src/exhibits/format';
import type { Simulated } from '../../../src/exhibits/simulation';
import { kalman } from '../../../src/kalman/kalman';
import type { ResultOf } from '../../../src/methods/registry';
import { SelectField } from '../../controls/fields';
import { Outcome } from '../../work/Outcome';
import { workers } from '../../work/workers';
import { RunsFields } from '../fields';
import { SimulationExhibits } from '../SimulationExhibits';
import { setOptions, useFilterWork, useRestedOptions, type FilterRequest } from './use-filter';

/** The runs wait until the sliders rest, and the figures at the head of the page stay in closed form. */
export const UncertaintyView = memo(function UncertaintyView() {
  const options = useRestedOptions();
  const work = useFilterWork<ResultOf<'kalman'>>(options, ({ input, options: rested }, control) =>
    workers.method({ method: 'kalman', input, options: { ...rested, uncertainty: 'simulation' } }, control),
  );
  return (
    <>
      <div className="card fields">
        <RunsFields options={options} set={setOptions} />
        <SelectField
          label="h, q and r²"
          value={options.parameters}
          choices={[
            ['fixed', 'Held fixed'],
            ['resampled', 'Estimated again from a resampled triangle'],
          ]}
          onChange={(parameters) => setOptions('change what each run draws', { parameters })}
        />
      </div>
      <Outcome work={work}>{draw}</Outcome>
    </>
  );
});

function draw(result: ResultOf<'kalman'>, { context }: FilterRequest) {
  const simulated = result as Simulated;
  const { total, meanError } = simulated.detail;
  const write = amountWriter(total.mean, context);
  return (
    <>
      <p className="muted">
        The runs have a mean of {write(total.mean)} ± {write(meanError)} and a standard deviation of{' '}
        {write(total.sd)}.{' '}
        {result.options.parameters === 'fixed'
          ? 'Like the standard error at the head of the page, they take h, q and r² as known.'
          : 'The standard error at the head of the page takes h, q and r² as known; these runs do not.'}
      </p>
      <SimulationExhibits method={kalman} result={simulated} context={context} />
    </>
  );
}
