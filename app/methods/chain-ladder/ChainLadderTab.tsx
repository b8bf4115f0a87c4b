import { chainLadderTable, completedSquare, patternChart } from '../../../src/exhibits/chain-ladder';
import { ultimateBars } from '../../../src/exhibits/reserves';
import { chainLadder } from '../../../src/methods/chain-ladder';
import { ExhibitCard } from '../../exhibits/ExhibitCard';
import { MethodTab } from '../MethodTab';

export default function ChainLadderTab() {
  return (
    <MethodTab
      id="chain-ladder"
      figures={({ total }, { measure }) => [
        ...(total.ibnr === undefined ? [] : [{ label: 'IBNR', value: total.ibnr }]),
        { label: 'Ultimate', value: total.ultimate },
        { label: `Latest ${measure}`, value: total.latest },
      ]}
    >
      {(result, context) => (
        <>
          <div className="columns">
            <ExhibitCard exhibit={chainLadderTable(result, context)} />
            <div className="stack">
              <ExhibitCard exhibit={ultimateBars(chainLadder, result, context)} height={180} />
              <ExhibitCard exhibit={patternChart(result, context)} height={160} />
            </div>
          </div>
          <ExhibitCard exhibit={completedSquare(result, context)} />
        </>
      )}
    </MethodTab>
  );
}
