import { useMemo, useState } from 'react';
import type { Provision, Risk } from '../../src/construction/risk';
import { PRESET_NAMES, type Preset } from '../../src/construction/variants';
import { PSAP_COLOUR } from '../../src/exhibits/construction/context';
import {
  convergenceChart,
  densities,
  PROVISION_NAMES,
  quantilesTable,
  riskTable,
  variantsTable,
} from '../../src/exhibits/construction/risk';
import type { Context } from '../../src/exhibits/exhibit';
import { variationNote } from '../../src/exhibits/format';
import type { Control } from '../../workers/workers';
import { Checkbox, Segmented, SelectField } from '../controls/fields';
import { Figures } from '../controls/Figures';
import { Fold } from '../controls/Fold';
import { Warnings } from '../controls/Message';
import { ExhibitCard } from '../exhibits/ExhibitCard';
import { besideDating, DatingNote } from '../inflation/DatingNote';
import { LayersEditor } from '../inflation/LayersEditor';
import { RunsFields } from '../methods/fields';
import { Outcome, pendingClass } from '../work/Outcome';
import { useWork } from '../work/use-work';
import { changeJudgement } from './edits';
import { layersOf, ModelFields } from './fields';
import type { LineProps, LineRequest } from './OnLine';
import { simulate } from './work';

const run = ({ input, preset }: LineRequest & { preset: Preset }, control: Control) =>
  simulate({ ...input, preset }, control);

const choicesOf = <Key extends string>(names: Record<Key, string>) =>
  Object.entries(names) as [Key, string][];

const LAWS = [
  ['positiveIncrements', 'Draw positive increments by opening year, as suits building damage'],
  ['lossRatioError', 'Add the estimation error of the latest year’s loss ratio'],
] as const;

export function RiskTab(props: LineProps) {
  const { line, request } = props;
  const [preset, setPreset] = useState<Preset>('selected');
  const [provision, setProvision] = useState<Provision>('total');
  const work = useWork(
    useMemo(() => ({ ...request, preset }), [request, preset]),
    run,
  );
  const { answer } = work;
  return (
    <>
      <div className={`method-answer ${pendingClass(work)}`}>
        {answer && <Headline risk={answer.value} context={answer.request.context} />}
        <p className="muted">
          Each run simulates a year of the PSAP, allocates it to the opening years, then simulates a year of
          the PSNEM under the same inflation.
        </p>
      </div>
      <div className="card method-controls">
        <div className="fields">
          <SelectField
            label="Compare"
            value={preset}
            choices={choicesOf(PRESET_NAMES)}
            onChange={setPreset}
          />
          <ModelFields line={line} />
          <RunsFields
            options={line.judgement}
            set={(label, changes) => changeJudgement(line, label, changes)}
          />
        </div>
      </div>
      <Fold title="Inflation and laws">
        <LayersEditor {...layersOf(props)} />
        <div className="card row construction-checks">
          {LAWS.map(([key, label]) => (
            <Checkbox
              key={key}
              label={label}
              checked={line.judgement[key]}
              onChange={(isOn) =>
                changeJudgement(line, `turn ${isOn ? 'on' : 'off'} “${label}”`, { [key]: isOn })
              }
            />
          ))}
        </div>
      </Fold>
      <DatingNote {...layersOf(props)} />
      <Outcome work={work}>
        {(risk, { input, context }) => (
          <>
            <Warnings warnings={besideDating(risk.warnings, input.judgement.layers, input.views.frame)} />
            <ExhibitCard exhibit={riskTable(risk, context)} />
            <div className="row">
              <Segmented
                label="Provision"
                value={provision}
                choices={choicesOf(PROVISION_NAMES)}
                onChange={setProvision}
              />
            </div>
            <ExhibitCard exhibit={variantsTable(risk, provision, context)} />
            <div className="columns">
              <ExhibitCard exhibit={densities(risk, provision, context)} />
              <ExhibitCard exhibit={quantilesTable(risk, context)} />
            </div>
            <Fold title="Convergence" hint="against Merz-Wüthrich">
              <div className="columns">
                <ExhibitCard exhibit={convergenceChart(risk, 'psap', context)} />
                <ExhibitCard exhibit={convergenceChart(risk, 'psnem', context)} />
              </div>
            </Fold>
          </>
        )}
      </Outcome>
    </>
  );
}

function Headline({ risk, context }: { risk: Risk; context: Context }) {
  const [{ total: cost, correlation }] = risk.variants;
  const { mean, sd } = cost.total;
  return (
    <Figures
      context={context}
      figures={[
        { label: 'SCR', value: cost.scr, colour: PSAP_COLOUR },
        { label: 'Mean provisions', value: mean, note: '' },
        { label: 'One-year error', value: sd, note: variationNote(sd, mean, context) },
        { label: 'Correlation', value: correlation, format: 'percent', note: 'PSAP with PSNEM' },
      ]}
    />
  );
}
