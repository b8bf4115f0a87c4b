import { aboutLines } from '../../../src/exhibits/provisions/about';
import { prudenceTable } from '../../../src/exhibits/provisions/outstanding';
import { PRUDENCE_LEVEL } from '../../../src/provisions/prudence';
import { rangeChoiceOf, sourceName } from '../../../src/selection/sources';
import { ExhibitCard } from '../../exhibits/ExhibitCard';
import { linkTo } from '../../shell/route';
import type { Board } from '../board';
import { NumberInput } from '../fields';
import { OptionalInputs, Remarks } from '../parts';

export function PrudenceLine({ job, lines: { prudence }, context }: Board) {
  return (
    <>
      <OptionalInputs
        section="prudence"
        title="Prudence margin"
        purpose="Raises the claims reserve to a quantile of its distribution. Solvency II has no such margin."
      >
        <div className="fields">
          <NumberInput
            section="prudence"
            field="level"
            label="Quantile"
            as="percent"
            otherwise={PRUDENCE_LEVEL}
          />
          <p className="aside muted">
            Log-normal, on the errors of {sourceName(rangeChoiceOf(job.position))}: the range chosen under{' '}
            <a href={linkTo('selection')}>Selection</a>.
          </p>
        </div>
      </OptionalInputs>
      <Remarks lines={[prudence]} />
      {prudence?.value && (
        <ExhibitCard exhibit={prudenceTable(prudence.value, aboutLines(context, prudence))} />
      )}
    </>
  );
}
