import {
  reserveHistogram,
  reserveQuantiles,
  type Simulated,
} from '../../../src/exhibits/claims/distribution';
import { simulateStates } from '../../../workers/claim-states';
import { ExhibitCard } from '../../exhibits/ExhibitCard';
import type { Task } from '../../work/runner';
import { workers } from '../../work/workers';
import type { Fitted } from './fitted';
import { Further } from './Further';

const simulate: Task<Fitted, Simulated> = async ({ request }, control) => {
  const [process, total] = await simulateStates(workers, request, ['process', 'total'], control);
  return { process, total };
};

export function DistributionView(fitted: Fitted) {
  if (!fitted.summary.canSimulate) return null;
  return (
    <Further {...fitted} task={simulate}>
      {(simulated, summary, about) => (
        <>
          <ExhibitCard exhibit={reserveQuantiles(summary, simulated, about)} />
          <div className="columns">
            <ExhibitCard exhibit={reserveHistogram(summary, simulated, 'total', about)} />
            <ExhibitCard exhibit={reserveHistogram(summary, simulated, 'process', about)} />
          </div>
        </>
      )}
    </Further>
  );
}
