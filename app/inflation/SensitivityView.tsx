import { sensitivityChart, variantsTable, variantWarnings } from '../../src/exhibits/inflation/variants';
import type { VariantResults } from '../../src/inflation/comparison';
import { AS_SET, shiftedVariants, volatileVariants } from '../../src/inflation/variants';
import { Message, Warnings } from '../controls/Message';
import { ExhibitCard } from '../exhibits/ExhibitCard';
import { Outcome } from '../work/Outcome';
import { useVariants, type VariantsRequest } from './use-inflation';

export default function SensitivityView() {
  const shifts = useVariants(shiftedVariants);
  const volatilities = useVariants(volatileVariants);
  return (
    <>
      <Outcome work={shifts}>{drawShifts}</Outcome>
      {!shifts.error && <Outcome work={volatilities}>{drawVolatilities}</Outcome>}
    </>
  );
}

function drawShifts(results: VariantResults, { basis, context }: VariantsRequest) {
  const shown = { ...results, basis, context };
  const reference = results.results.findIndex(({ name }) => name === AS_SET);
  const note = 'Every future year’s rate moved by the same points, on shared draws.';
  return (
    <>
      <div className="inflation-sensitivity">
        <ExhibitCard exhibit={variantsTable('A parallel shift', note, shown, reference)} />
        <ExhibitCard exhibit={sensitivityChart('Effect of a shift', 'Shift', shown, reference)} />
      </div>
      <Warnings warnings={variantWarnings(shown)} />
    </>
  );
}

function drawVolatilities(results: VariantResults, { basis, context }: VariantsRequest) {
  if (results.results.length === 0)
    return (
      <Message tone="info">
        Imported scenarios have no volatility to vary. Generate them to see its effect.
      </Message>
    );
  const shown = { ...results, basis, context };
  const note = 'Generated scenarios round the same mean path, by the volatility of a year’s shock.';
  return (
    <div className="inflation-sensitivity">
      <ExhibitCard exhibit={variantsTable('The volatility of inflation', note, shown)} />
      <ExhibitCard exhibit={sensitivityChart('Effect of volatility', 'Volatility', shown, 0)} />
    </div>
  );
}
