import { deVylderTable, residualMatrix, sharesChart } from '../../../src/exhibits/de-vylder';
import { ExhibitCard } from '../../exhibits/ExhibitCard';
import { MethodTab } from '../MethodTab';

export default function DeVylderTab() {
  return (
    <MethodTab id="de-vylder">
      {(result, context) => (
        <>
          <div className="columns">
            <ExhibitCard exhibit={deVylderTable(result, context)} />
            <ExhibitCard exhibit={sharesChart(result, context)} />
          </div>
          <ExhibitCard exhibit={residualMatrix(result, context)} />
        </>
      )}
    </MethodTab>
  );
}
