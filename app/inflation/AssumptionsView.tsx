import { convergenceChart } from '../../src/exhibits/inflation/variants';
import type { VariantResults } from '../../src/inflation/comparison';
import type { testsOf } from '../../src/inflation/evidence';
import type { InflationSettings } from '../../src/inflation/schema';
import { PLAIN } from '../../src/inflation/variants';
import type { Control } from '../../workers/workers';
import { Warnings } from '../controls/Message';
import { ExhibitCard } from '../exhibits/ExhibitCard';
import { Outcome } from '../work/Outcome';
import { useWork } from '../work/use-work';
import { workers } from '../work/workers';
import { AssumptionTestCards } from './AssumptionTestCards';
import { useInflation, useVariants, type Request, type VariantsRequest } from './use-inflation';

const withoutInflation = ({ asIf }: InflationSettings) => [{ ...PLAIN, variant: { ...PLAIN.variant, asIf } }];

const runTests = ({ input }: Request, { signal }: Control) =>
  workers.pooled('inflation', signal).testsOf(input);

export default function AssumptionsView() {
  const testing = useWork(useInflation(), runTests);
  const simulating = useVariants(withoutInflation);
  return (
    <>
      <Outcome work={testing}>{drawTests}</Outcome>
      {!testing.error && <Outcome work={simulating}>{drawConvergence}</Outcome>}
    </>
  );
}

const drawTests = (tested: ReturnType<typeof testsOf>, { context }: Request) => (
  <AssumptionTestCards {...tested} context={context} />
);

const drawConvergence = (results: VariantResults, { context }: VariantsRequest) => (
  <>
    <ExhibitCard exhibit={convergenceChart(results, context)} />
    <Warnings warnings={results.obstacles} />
  </>
);
