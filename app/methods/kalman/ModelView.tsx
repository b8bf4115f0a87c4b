import { memo, useMemo } from 'react';
import { parameterTable, pilotTable } from '../../../src/exhibits/kalman';
import { PILOT_IDS, PILOTS } from '../../../src/kalman/pilot';
import { assumptionsOf, optionsOf } from '../../../src/project/project';
import { Button } from '../../controls/Button';
import { SelectField } from '../../controls/fields';
import { ExhibitCard } from '../../exhibits/ExhibitCard';
import type { SheetEdit, SheetModel } from '../../grid/range';
import { Sheet } from '../../grid/Sheet';
import { useStore } from '../../store/store';
import { currentSegment, useSegment, useWorkspace } from '../../store/workspace';
import { ModelFields } from './ModelFields';
import { setOptions, useSettings, type Answer } from './use-filter';

export function ModelView({ answer }: { answer?: Answer }) {
  return (
    <>
      <ModelFields />
      <div className="columns">
        <Pilot answer={answer} />
        {answer && <ExhibitCard exhibit={parameterTable(answer.result, answer.context)} />}
      </div>
    </>
  );
}

function Pilot({ answer }: { answer?: Answer }) {
  const { context } = useWorkspace();
  const ultimates = answer?.result.detail.states.map(({ pilot }) => pilot) ?? [];
  return (
    <ExhibitCard
      exhibit={pilotTable(ultimates, answer?.result.assumptions ?? [], context)}
      view={<PilotFields estimated={JSON.stringify(ultimates)} />}
    />
  );
}

/** `estimated` comes as text, which stays the same through a drag. */
const PilotFields = memo(function PilotFields({ estimated }: { estimated: string }) {
  const { input, context } = useWorkspace();
  const { origins } = context.frame;
  const { pilot, pilotOptions, priors } = useSettings();
  const ownOptions = useSegment((segment) => optionsOf(assumptionsOf(segment, input.measure), pilot));
  const choose = (method: string) => {
    const assumptions = assumptionsOf(currentSegment(useStore.getState())!, input.measure);
    setOptions('change the pilot', { pilot: method, pilotOptions: optionsOf(assumptions, method) });
  };
  const model = useMemo((): SheetModel => {
    const ultimates = JSON.parse(estimated) as number[];
    return {
      corner: 'Origin',
      rowLabels: origins,
      columnLabels: ['Pilot ultimate'],
      value: (row) =>
        priors.find(({ origin }) => origin === origins[row])?.ultimate ?? ultimates.at(row) ?? null,
      name: (row) => `the pilot ultimate of origin ${origins[row]}`,
      decimals: ultimates.some((ultimate) => Math.abs(ultimate) >= 10_000) ? 0 : 2,
    };
  }, [estimated, origins, priors]);
  const onEdit = (edits: SheetEdit[], label: string) =>
    setOptions(label, {
      priors: [
        ...priors.filter(({ origin }) => !edits.some(({ row }) => origins[row] === origin)),
        ...edits.flatMap(({ row, value }) =>
          value === null ? [] : { origin: origins[row], ultimate: value },
        ),
      ],
    });
  return (
    <div className="stack kalman-panel">
      <div className="fields">
        <SelectField
          label="Pilot method"
          value={pilot}
          choices={PILOT_IDS.map((id) => [id, PILOTS[id].name])}
          onChange={choose}
        />
        {JSON.stringify(ownOptions) !== JSON.stringify(pilotOptions) && (
          <Button onClick={() => choose(pilot)}>Its options have changed: take them</Button>
        )}
      </div>
      <Sheet
        model={model}
        height={380}
        onEdit={onEdit}
        mark={(row) => (priors.some(({ origin }) => origin === origins[row]) ? '' : 'derived')}
      />
    </div>
  );
});
