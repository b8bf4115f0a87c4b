import { companyReminder } from '../../src/provisions/company';
import { summaryOf } from '../../src/provisions/summary';
import { STUDY_SAMPLES } from '../../src/samples/studies';
import { Button } from '../controls/Button';
import { SampleButton } from '../projects/SampleButton';
import { linkTo } from '../shell/route';
import type { Board } from './board';
import { FlatRate, HandlingRate, ImportCurve, LineOfBusiness } from './main-fields';
import { Overview } from './Overview';
import { confirmCompanyInputs, confirmInputs } from './sections';

export function SummaryTab({ job, lines, context }: Board) {
  const { liquidity: _liquidity, capitalisation: _capitalisation, ...own } = lines;
  const { basis = 'standard' } = job.inputs.riskMargin ?? {};
  return (
    <Overview summary={summaryOf(own)} context={context}>
      <div className="card fields">
        <HandlingRate observed={lines.handling?.value?.rate} />
        <FlatRate />
        <ImportCurve />
        {basis === 'standard' && <LineOfBusiness />}
        {lines.reminder && <Button onClick={confirmInputs}>Confirm the inputs</Button>}
        {companyReminder(job.company, lines.frame) && (
          <Button onClick={confirmCompanyInputs}>Confirm the company’s assets</Button>
        )}
        {!job.company.curve && <SampleButton sample={STUDY_SAMPLES.provisions}>Open the sample</SampleButton>}
        <p className="aside muted">
          Ultimates come from <a href={linkTo('selection')}>Selection</a>, and boni/mali is under{' '}
          <a href={linkTo('closing')}>Closings</a>.
        </p>
      </div>
    </Overview>
  );
}
