import { useState } from 'react';
import type { Context } from '../../../src/exhibits/exhibit';
import { lineChart, linesTable } from '../../../src/exhibits/london-chain';
import { reserveBars, reserveTable } from '../../../src/exhibits/reserves';
import { londonChain } from '../../../src/methods/london-chain';
import type { ResultOf } from '../../../src/methods/registry';
import { stepLabel } from '../../../src/triangle/frame';
import { SelectField } from '../../controls/fields';
import { ExhibitCard } from '../../exhibits/ExhibitCard';
import { MethodTab } from '../MethodTab';

export default function LondonChainTab() {
  return (
    <MethodTab id="london-chain">
      {(result, context) => (
        <>
          <div className="columns">
            <ExhibitCard exhibit={linesTable(result, context)} />
            <LineAtAge result={result} context={context} />
          </div>
          <div className="columns">
            <ExhibitCard exhibit={reserveTable(londonChain, result, context)} />
            <ExhibitCard exhibit={reserveBars(londonChain, result, context)} />
          </div>
        </>
      )}
    </MethodTab>
  );
}

function LineAtAge({ result, context }: { result: ResultOf<'london-chain'>; context: Context }) {
  const [chosen, setChosen] = useState(0);
  const ages = result.detail.lines.flatMap(({ fitted }, age) => (fitted ? [age] : []));
  if (ages.length === 0) return null;
  const age = ages.includes(chosen) ? chosen : ages[0];
  const picker = (
    <SelectField
      bare
      label="Ages"
      value={age}
      choices={ages.map((each) => [each, stepLabel(context.frame, each)])}
      onChange={setChosen}
    />
  );
  return <ExhibitCard exhibit={lineChart(result, age, context)} controls={picker} />;
}
