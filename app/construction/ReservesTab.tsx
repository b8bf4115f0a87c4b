import { useMemo } from 'react';
import type { Reserves } from '../../src/construction/reserves';
import type { Line } from '../../src/construction/schema';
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
import { indices } from '../../src/numerics/statistics';
import type { Control } from '../../workers/workers';
import { SelectField } from '../controls/fields';
import { Figures } from '../controls/Figures';
import { Fold } from '../controls/Fold';
import { Warnings } from '../controls/Message';
import { ExhibitCard } from '../exhibits/ExhibitCard';
import type { SheetEdit, SheetModel } from '../grid/range';
import { Sheet } from '../grid/Sheet';
import { BaseChoice, BaseFields } from '../inflation/BaseFields';
import { OverlayEditor } from '../inflation/OverlayEditor';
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
        <PatternFields line={line} shown={answer?.value.pattern} />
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
      <Warnings warnings={reserves.warnings} />
      <ExhibitCard exhibit={provisionsTable(reserves, context)} height={800} />
      <ExhibitCard exhibit={methodsTable(reserves, input.judgement.method, context)} />
      <Fold title="PSAP by occurrence year, and its allocation">
        <ExhibitCard exhibit={occurrenceTable(reserves, context)} height={800} />
        <ExhibitCard exhibit={allocatedTable(reserves, context)} />
      </Fold>
    </>
  );
}

const SPARE_AGES = 5;

function PatternFields({ line, shown = [1] }: { line: Line; shown?: number[] }) {
  const { pattern } = line.judgement;
  const typed = Array.isArray(pattern) ? pattern : undefined;
  const model = useMemo(
    (): SheetModel | undefined =>
      typed && {
        corner: 'Age',
        rowLabels: ['Share paid'],
        columnLabels: indices(typed.length + SPARE_AGES).map((age) => String(12 * (age + 1))),
        value: (row, age) => (row === 0 && age < typed.length + SPARE_AGES ? (typed[age] ?? 0) : undefined),
        name: (_, age) => `the share at ${12 * (age + 1)} months`,
        isPercent: () => true,
      },
    [typed],
  );
  const onEdit = (edits: SheetEdit[]) => {
    const shares = indices(model!.columnLabels.length).map((age) => typed![age] ?? 0);
    for (const { column, value } of edits) shares[column] = value ?? 0;
    const last = shares.findLastIndex((share) => share !== 0);
    changeJudgement(line, 'type the payment pattern', { pattern: shares.slice(0, Math.max(1, last + 1)) });
  };
  return (
    <div className="card stack">
      <div className="fields">
        <SelectField
          label="Payment pattern"
          value={Array.isArray(pattern) ? 'typed' : pattern}
          choices={[
            ['average', 'Mean of the shares paid'],
            ['diagonal', 'Paid Chain-Ladder'],
            ['typed', 'Typed, and scaled to 100%'],
          ]}
          onChange={(choice) =>
            changeJudgement(line, 'change the payment pattern', {
              pattern: choice === 'typed' ? shown : choice,
            })
          }
        />
      </div>
      {model && <Sheet model={model} onEdit={onEdit} />}
    </div>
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
