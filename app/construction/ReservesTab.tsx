import { useMemo } from 'react';
import type { Reserves } from '../../src/construction/reserves';
import { PSAP_COLOUR } from '../../src/exhibits/construction/context';
import {
  allocatedTable,
  indexTable,
  latestYearTable,
  lossRatioChart,
  methodsTable,
  occurrenceTable,
  patternChart,
  provisionsChart,
  provisionsTable,
} from '../../src/exhibits/construction/reserves';
import type { Control } from '../../workers/workers';
import { Figures } from '../controls/Figures';
import { Fold } from '../controls/Fold';
import { Warnings } from '../controls/Message';
import { ExhibitCard } from '../exhibits/ExhibitCard';
import { BaseChoice, BaseFields } from '../inflation/BaseFields';
import { besideDating, DatingNote } from '../inflation/DatingNote';
import { OverlayEditor } from '../inflation/OverlayEditor';
import { PatternFields } from '../inflation/PatternFields';
import { ScenarioImport } from '../inflation/ScenarioImport';
import { Outcome, pendingClass } from '../work/Outcome';
import { useWork } from '../work/use-work';
import { changeJudgement } from './edits';
import { layersOf, ModelFields } from './fields';
import type { LineProps, LineRequest } from './OnLine';
import { quickly } from './work';

const estimate = ({ input }: LineRequest, control: Control) => quickly(control).reservesOf(input);

export function ReservesTab(props: LineProps) {
  const { line, request } = props;
  const work = useWork(request, estimate);
  const { answer } = work;
  const layers = layersOf(props);
  // A drag's new request draws nothing again until it has its answer.
  const { headline, chart } = useMemo(
    () => ({
      headline: answer && <Headline reserves={answer.value} request={answer.request} />,
      chart: answer && (
        <ExhibitCard exhibit={provisionsChart(answer.value, answer.request.context)} height={213} />
      ),
    }),
    [answer],
  );
  return (
    <>
      <div className={`method-answer ${pendingClass(work)}`}>
        {headline}
        <p className="muted">
          The PSAP is for claims that have occurred, and the PSNEM for those yet to appear on sites already
          insured. Both are gross and undiscounted.
        </p>
      </div>
      <div className="columns">
        <div className="card stack">
          <OverlayEditor {...layers} />
          <div className="fields">
            <ModelFields line={line} />
          </div>
        </div>
        {chart && <div className={`stack ${pendingClass(work)}`}>{chart}</div>}
      </div>
      <DatingNote {...layers} />
      <Outcome work={work}>{drawResults}</Outcome>
      <Fold
        title="Inflation scenarios"
        hint={layers.value.base === 'none' ? 'none' : 'these figures use their mean path'}
      >
        <div className="card stack">
          <div className="fields">
            <BaseChoice {...layers} />
            <ScenarioImport {...layers} />
          </div>
          {layers.value.base !== 'none' && <BaseFields {...layers} />}
        </div>
      </Fold>
      <Fold title="Payment pattern and index">
        <PatternFields
          value={line.judgement.pattern}
          onChange={(label, pattern) => changeJudgement(line, label, { pattern })}
          frame={layers.frame}
          shown={answer?.value.pattern}
        />
        {answer && (
          <div className={`columns ${pendingClass(work)}`}>
            <ExhibitCard exhibit={patternChart(answer.value, answer.request.context)} />
            <ExhibitCard
              exhibit={indexTable(answer.value, answer.request.input.views.closing, answer.request.context)}
              height={260}
            />
          </div>
        )}
      </Fold>
      <Fold title="Latest opening year" hint="the loss-ratio model against Chain-Ladder">
        <LatestYear request={request} />
      </Fold>
    </>
  );
}

function Headline({ reserves: { total }, request }: { reserves: Reserves; request: LineRequest }) {
  return (
    <Figures
      context={request.context}
      figures={[
        { label: 'Total provisions', value: total.psap + total.psnem, colour: PSAP_COLOUR },
        { label: 'PSAP', value: total.psap, note: '' },
        { label: 'PSNEM', value: total.psnem, note: '' },
        {
          label: 'Of which inflation',
          value: total.inflation + total.psnem - total.plainPsnem,
          signed: true,
          note: '',
        },
      ]}
    />
  );
}

function drawResults(reserves: Reserves, { input, context }: LineRequest) {
  return (
    <>
      <Warnings warnings={besideDating(reserves.warnings, input.judgement.layers, input.views.frame)} />
      <ExhibitCard exhibit={provisionsTable(reserves, context)} height={800} />
      <ExhibitCard exhibit={methodsTable(reserves, input.judgement.method, context)} />
      <Fold title="PSAP by occurrence year, and its allocation">
        <ExhibitCard exhibit={occurrenceTable(reserves, context)} height={800} />
        <ExhibitCard exhibit={allocatedTable(reserves, context)} />
      </Fold>
    </>
  );
}

const review = ({ input }: LineRequest, control: Control) => quickly(control).reviewLatestYear(input);

function LatestYear({ request }: { request: LineRequest }) {
  return (
    <Outcome work={useWork(request, review)}>
      {(reviewed, { context }) => (
        <div className="columns">
          <ExhibitCard exhibit={lossRatioChart(reviewed, context)} />
          <ExhibitCard exhibit={latestYearTable(reviewed, context)} />
        </div>
      )}
    </Outcome>
  );
}
