import { Plus, X } from 'lucide-react';
import { memo, useState } from 'react';
import { decimalsFor, formatValue, inUnits } from '../../../src/exhibits/format';
import {
  factorTable,
  innovationMap,
  listFactors,
  type ListedFactor,
} from '../../../src/exhibits/kalman-tuning';
import {
  latestPeriod,
  OUTLIER_FACTOR,
  periodName,
  presetFactors,
  PRESETS,
  withFactors,
  type Factor,
} from '../../../src/kalman/factors';
import type { FilterHistory } from '../../../src/kalman/history';
import { indices } from '../../../src/numerics/statistics';
import { figure } from '../../../src/phrases';
import { Button } from '../../controls/Button';
import { NumberField, SelectField, TextField } from '../../controls/fields';
import { ExhibitCard } from '../../exhibits/ExhibitCard';
import { linkTo } from '../../shell/route';
import { useWorkspace } from '../../store/workspace';
import { Outcome } from '../../work/Outcome';
import { workers } from '../../work/workers';
import { setOptions, useFilterWork, useRestedOptions, useSettings, type FilterRequest } from './use-filter';

export const OutliersView = memo(function OutliersView({ runs }: { runs: boolean }) {
  return (
    <>
      {runs && <Innovations />}
      <FactorList />
    </>
  );
});

function Innovations() {
  const work = useFilterWork(useRestedOptions(), ({ input, options }) =>
    workers.quick('kalman').filterHistory(input, options),
  );
  const { cellFactors } = useSettings();
  const draw = (history: FilterHistory, { options, context }: FilterRequest) => {
    const decimals = decimalsFor(inUnits(history.reserves.at(-1)!, 'amount', context));
    const toggle = (row: number, column: number) => {
      if (column === 0) return;
      const cell = { origin: context.frame.origins[row], age: column - 1 };
      const others = cellFactors.filter(({ origin, age }) => origin !== cell.origin || age !== cell.age);
      if (others.length < cellFactors.length) setOptions('restore a cell', { cellFactors: others });
      else
        setOptions('discount a cell', {
          cellFactors: [...others, { ...cell, factor: OUTLIER_FACTOR, reason: 'Outlier' }],
        });
    };
    return (
      <ExhibitCard
        exhibit={innovationMap(history, options, context)}
        height={460}
        onActivate={toggle}
        controls={
          options.cellFactors.length + options.periodFactors.length > 0 && (
            <span>
              The factors move the reserve by{' '}
              <strong>
                {formatValue(history.factorEffect, { format: 'amount', signed: true, decimals }, context)}
              </strong>
            </span>
          )
        }
      />
    );
  };
  return <Outcome work={work}>{draw}</Outcome>;
}

function FactorList() {
  const { context } = useWorkspace();
  const options = useSettings();
  const listed = listFactors(context.frame, options);
  const replace = (label: string, { scope, entry }: ListedFactor, changes: Partial<Factor> | null) => {
    const option = `${scope}Factors` as const;
    setOptions(label, {
      [option]: options[option].flatMap((other) =>
        other !== entry ? other : changes ? { ...entry, ...changes } : [],
      ),
    });
  };
  const rows = listed.map((item, index) => (
    <div key={`${index} ${item.name}`}>
      <span>{item.name}</span>
      <NumberField
        bare
        label={`Factor on ${item.name}`}
        value={item.entry.factor}
        onCommit={(factor) => replace('change a factor', item, { factor })}
      />
      <TextField
        bare
        label={`Reason for ${item.name}`}
        placeholder="Reason"
        value={item.entry.reason}
        onCommit={(reason) => replace('give a reason', item, { reason: reason.trim() })}
      />
      <Button
        look="quiet"
        icon={X}
        title={`Remove the factor on ${item.name}`}
        onClick={() => replace('remove a factor', item, null)}
      />
    </div>
  ));
  const none = (
    <p className="muted">
      None yet. Click a cell above, add a diagonal below, or let the{' '}
      <a href={linkTo('methods', 'kalman-robust')}>robust filter</a> suggest some.
    </p>
  );
  return (
    <ExhibitCard
      exhibit={factorTable(listed, context)}
      controls={
        listed.length > 1 && (
          <Button
            look="quiet"
            onClick={() =>
              setOptions('remove the factors', { cellFactors: undefined, periodFactors: undefined })
            }
          >
            Remove all
          </Button>
        )
      }
      view={listed.length > 0 ? <div className="kalman-factors">{rows}</div> : none}
    >
      <PresetFields />
    </ExhibitCard>
  );
}

type Preset = keyof typeof PRESETS;

const PRESET_CHOICES = Object.entries(PRESETS).map(
  ([id, { name, factors }]) =>
    [id as Preset, `${name}: ${factors.map((factor) => `×${figure(factor)}`).join(', then ')}`] as const,
);

function PresetFields() {
  const { frame } = useWorkspace().context;
  const { periodFactors } = useSettings();
  const [chosen, setPeriod] = useState(Infinity);
  const [preset, setPreset] = useState<Preset>('outlier-alone');
  const period = Math.min(chosen, latestPeriod(frame));
  const add = () =>
    setOptions('add factors on a diagonal', {
      periodFactors: withFactors(frame, 'period', periodFactors, presetFactors(frame, preset, period)),
    });
  return (
    <div className="fields">
      <SelectField
        label="Diagonal"
        value={period}
        choices={indices(latestPeriod(frame) + 1).map((each) => [each, periodName(frame, each)])}
        onChange={setPeriod}
      />
      <SelectField label="Treat it as" value={preset} choices={PRESET_CHOICES} onChange={setPreset} />
      <Button icon={Plus} onClick={add}>
        Add
      </Button>
    </div>
  );
}
