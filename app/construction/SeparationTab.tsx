import { residualHistogram } from '../../src/exhibits/construction/risk';
import {
  fittedMatrix,
  impliedInflationChart,
  levelTable,
  residualMatrix,
  verbeekTable,
} from '../../src/exhibits/verbeek';
import { modeOf } from '../../src/inflation/paths';
import { verbeek } from '../../src/methods/verbeek/verbeek';
import type { Control } from '../../workers/workers';
import { Checkbox, NumberField } from '../controls/fields';
import { Figures } from '../controls/Figures';
import { Fold } from '../controls/Fold';
import { Warnings } from '../controls/Message';
import { ExhibitCard } from '../exhibits/ExhibitCard';
import { Outcome, pendingClass } from '../work/Outcome';
import { useWork } from '../work/use-work';
import { workers } from '../work/workers';
import { changeJudgement } from './edits';
import { JudgementChoice } from './fields';
import type { LineProps, LineRequest } from './OnLine';
import { quickly } from './work';

async function separate({ input }: LineRequest, control: Control) {
  const result = await quickly(control).separateAllocated(input);
  const { methods } = await quickly(control).reservesOf({
    ...input,
    judgement: { ...input.judgement, method: 'incremental' },
  });
  return { result, methods };
}

const figureOf = (psnem: number | string) => (typeof psnem === 'number' ? psnem : null);

export function SeparationTab({ line, request }: LineProps) {
  const work = useWork(request, separate);
  const { answer } = work;
  const { levelTrend, separatesAllCells, layers } = line.judgement;
  return (
    <>
      <div className={`method-answer ${pendingClass(work)}`}>
        {answer && (
          <Figures
            context={answer.request.context}
            figures={[
              {
                label: 'PSNEM by separation',
                value: answer.value.result.total.reserve,
                colour: verbeek.colour,
              },
              { label: 'With next year’s diagonal', value: figureOf(answer.value.methods.verbeek), note: '' },
              { label: 'Incremental method', value: figureOf(answer.value.methods.incremental), note: '' },
              {
                label: 'Implied inflation',
                value: answer.value.result.detail.trend,
                format: 'percent',
                note: 'a year',
              },
            ]}
          />
        )}
        <p className="muted">
          Verbeek’s separation splits the allocated triangle into shares by delay and levels by occurrence
          year. The exhibits fit it as it stands. The Verbeek method of the other tabs adds next year’s
          diagonal first.
        </p>
      </div>
      <div className="card fields">
        <JudgementChoice
          line={line}
          label="Divide opening years by"
          field="separationVolume"
          choices={[
            ['auto', 'The best volume held'],
            ['count', 'Claim count'],
            ['premium', 'Premium'],
            ['none', 'Nothing'],
          ]}
        />
        <NumberField
          label="Trend of the level"
          percent
          placeholder="none"
          value={levelTrend || undefined}
          onCommit={(typed = 0) =>
            changeJudgement(line, 'type the trend of the level', { levelTrend: typed })
          }
        />
        {layers.base !== 'none' && (
          <Checkbox
            label="Take the scenarios as given"
            checked={modeOf(layers, 'nominal') === 'as-given'}
            onChange={(isOn) =>
              changeJudgement(line, `take the scenarios ${isOn ? 'as given' : 'in excess'}`, {
                layers: { ...layers, mode: isOn ? 'as-given' : 'excess' },
              })
            }
          />
        )}
        <Checkbox
          label="With next year’s diagonal, keep the oldest year and the first delay"
          checked={separatesAllCells}
          onChange={(isOn) =>
            changeJudgement(line, 'change the cells separated', { separatesAllCells: isOn })
          }
        />
      </div>
      <Outcome work={work}>
        {({ result }, { context }) => (
          <>
            <Warnings warnings={result.warnings} />
            <div className="columns">
              <ExhibitCard exhibit={impliedInflationChart(result, context)} />
              <ExhibitCard exhibit={levelTable(result, context)} height={280} />
            </div>
            <ExhibitCard exhibit={residualMatrix(result, context, true)} height={360} />
            <Fold title="Fitted triangle and PSNEM by opening year">
              <ExhibitCard exhibit={verbeekTable(result, context)} />
              <ExhibitCard exhibit={fittedMatrix(result, context)} />
            </Fold>
          </>
        )}
      </Outcome>
      <Fold title="Residuals in the bootstrap" hint="pooled over 1,000 runs">
        <PooledResiduals request={request} />
      </Fold>
    </>
  );
}

const pool = ({ input }: LineRequest, { signal }: Control) =>
  workers.pooled('construction', signal).pooledResiduals(input);

function PooledResiduals({ request }: { request: LineRequest }) {
  return (
    <Outcome work={useWork(request, pool)}>
      {(pooled, { context }) => (
        <div className="columns">
          <ExhibitCard exhibit={residualHistogram(pooled, 'absolute', context)} />
          <ExhibitCard exhibit={residualHistogram(pooled, 'relative', context)} />
        </div>
      )}
    </Outcome>
  );
}
