import { Trash2 } from 'lucide-react';
import { useState } from 'react';
import { contextApart } from '../../src/exhibits/context';
import { asIfFactorsChart, indexTable, levelsChart, ratesChart } from '../../src/exhibits/inflation/prices';
import type { AsIfFactors } from '../../src/inflation/evidence';
import { indexWarnings, spanOf } from '../../src/inflation/price-index';
import type { PriceIndex } from '../../src/inflation/schema';
import { removeIndex, replaceIndices } from '../../src/project/inflation';
import { InputError } from '../../src/input-error';
import { listOf } from '../../src/phrases';
import { MONTH_NAMES } from '../../src/triangle/calendar';
import type { Control } from '../../workers/workers';
import { Button } from '../controls/Button';
import { SelectField, TextField } from '../controls/fields';
import { Warnings } from '../controls/Message';
import { ExhibitCard } from '../exhibits/ExhibitCard';
import { changeProject } from '../store/edits';
import { useStore } from '../store/store';
import { Outcome } from '../work/Outcome';
import { useWork } from '../work/use-work';
import { workers } from '../work/workers';
import { IndexImport, NoIndex } from './IndexImport';
import { SpliceDialog } from './SpliceDialog';
import { changeInflation, useInflation, type Request } from './use-inflation';

const restate = ({ input }: Request, { signal }: Control) =>
  workers.quick('inflation', signal).asIfFactorsOf(input);

export default function IndicesView() {
  const all = useStore(({ project }) => project.priceIndices);
  if (!all?.length)
    return (
      <NoIndex>
        A price index restates the triangle as-if, back-tests the methods and fits the scenarios.
      </NoIndex>
    );
  return <Indices all={all} />;
}

const drawFactors = (factors: AsIfFactors, { context }: Request) => (
  <ExhibitCard exhibit={asIfFactorsChart(factors, context)} />
);

function Indices({ all }: { all: PriceIndex[] }) {
  const request = useInflation();
  const [isSplicing, setSplicing] = useState(false);
  const work = useWork(request, restate);
  const { index } = request.input;
  const context = contextApart({
    segment: 'Price indices',
    source: listOf([...new Set(all.map(({ source }) => source))]),
    units: request.context.units,
    valuation: '',
  });
  return (
    <>
      <div className="card stack">
        <div className="fields">
          <SelectField
            label="This segment follows"
            value={index?.name ?? ''}
            choices={[
              ...(index ? [] : [['', 'Choose an index'] as const]),
              ...all.map(({ name }) => [name, name] as const),
            ]}
            onChange={(name) => changeInflation(`follow the index ${name}`, { index: name })}
          />
          <IndexImport />
          {all.length > 1 && <Button onClick={() => setSplicing(true)}>Splice two bases</Button>}
        </div>
        {all.map((each, at) => (
          <IndexRow key={at} index={each} all={all} />
        ))}
      </div>
      {isSplicing && <SpliceDialog all={all} onClose={() => setSplicing(false)} />}
      <Warnings warnings={all.flatMap(indexWarnings)} />
      <div className="columns">
        <ExhibitCard exhibit={levelsChart(all, context)} />
        <ExhibitCard exhibit={ratesChart(all, context)} />
      </div>
      <div className="columns level">
        <ExhibitCard exhibit={indexTable(all, context)} height={270} />
        <Outcome work={work}>{drawFactors}</Outcome>
      </div>
    </>
  );
}

function IndexRow({ index, all }: { index: PriceIndex; all: PriceIndex[] }) {
  const { name, months, source } = index;
  const change = (label: string, changes: Partial<PriceIndex>) =>
    changeProject(label, (project) => replaceIndices(project, [name], { ...index, ...changes }));
  const rename = (text: string) => {
    const wanted = text.trim();
    if (wanted === '' || all.some((other) => other !== index && other.name === wanted))
      throw new InputError('Type a name that no other index has.');
    change(`rename the index ${name}`, { name: wanted });
  };
  const periods = Array.from({ length: 12 / months }, (_, at) => {
    const last = (at + 1) * months;
    return [
      last,
      months === 1 ? MONTH_NAMES[at] : `${MONTH_NAMES[last - months]} to ${MONTH_NAMES[last - 1]}`,
    ] as const;
  });
  return (
    <div className="price-index" role="group" aria-label={name}>
      <TextField bare label="Name" width={20} value={name} onCommit={rename} />
      {months < 12 && (
        <SelectField
          bare
          label="A year’s level"
          value={index.month ?? 0}
          choices={[[0, 'Mean of the year'], ...periods]}
          onChange={(month) => change(`change how ${name} is annualised`, { month: month || undefined })}
        />
      )}
      <p className="muted">
        {spanOf(index)}. {source}
      </p>
      <Button
        look="quiet"
        icon={Trash2}
        title={`Remove ${name}`}
        onClick={() => changeProject(`remove the index ${name}`, (project) => removeIndex(project, name))}
      />
    </div>
  );
}
