import type { Context } from '../../src/exhibits/exhibit';
import { riskTable, type Badge } from '../../src/exhibits/reserves';
import {
  cumulativeCurve,
  histogram,
  originBoxes,
  periodTable,
  simulatedReserves,
  type Simulated,
} from '../../src/exhibits/simulation';
import { convergenceChart } from '../../src/exhibits/simulation-convergence';
import { ExhibitCard } from '../exhibits/ExhibitCard';

/** The exhibits of any simulated method. */
export function SimulationExhibits({
  method,
  result,
  context,
}: {
  method: Badge;
  result: Simulated;
  context: Context;
}) {
  return (
    <>
      <div className="columns">
        <ExhibitCard exhibit={histogram(method, result, context)} />
        <ExhibitCard exhibit={riskTable(method, result.detail.total, result.assumptions, context)} />
      </div>
      <ExhibitCard exhibit={simulatedReserves(method, result, context)} />
      <div className="columns">
        <ExhibitCard exhibit={originBoxes(method, result, context)} />
        <ExhibitCard exhibit={cumulativeCurve(method, result, context)} />
      </div>
      <div className="columns">
        <ExhibitCard exhibit={convergenceChart(method, result, context)} />
        <ExhibitCard exhibit={periodTable(method, result, context)} height={262} />
      </div>
    </>
  );
}
