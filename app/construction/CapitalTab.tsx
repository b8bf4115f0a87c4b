import { useMemo } from 'react';
import { partsOf, simulatedCorrelations, type SimulatedLine } from '../../src/construction/capital';
import { aggregationTable, diversificationChart, diversificationOf } from '../../src/exhibits/aggregation';
import { aggregatedOf, linesContext } from '../../src/exhibits/construction/capital';
import { PSAP_COLOUR } from '../../src/exhibits/construction/context';
import { variationNote } from '../../src/exhibits/format';
import { explain } from '../../src/input-error';
import { linesOf } from '../../src/simulation/correlations';
import { Checkbox, SelectField } from '../controls/fields';
import { Figures } from '../controls/Figures';
import { Fold } from '../controls/Fold';
import { Message, Warnings } from '../controls/Message';
import { ExhibitCard } from '../exhibits/ExhibitCard';
import { useStore } from '../store/store';
import { AccountsSheet, CorrelationMatrices } from '../uncertainty/aggregation-cards';
import { Outcome } from '../work/Outcome';
import { useWork } from '../work/use-work';
import { changeConstruction, useConstruction } from './edits';
import { OtherSegments } from './OtherSegments';
import { simulateLines } from './work';

/** Every line together, whichever is on screen elsewhere. */
export function CapitalTab() {
  const work = useWork(useConstruction().lines, simulateLines);
  return <Outcome work={work}>{(simulated) => <Capital simulated={simulated} />}</Outcome>;
}

function Capital({ simulated }: { simulated: SimulatedLine[] }) {
  const construction = useConstruction();
  const units = useStore(({ project }) => project.units);
  const { rows, lines, pairs } = useMemo(() => {
    const parts = partsOf(construction, simulated);
    return {
      rows: parts.map(({ name, key, accounts }) => ({ name, key, accounts: { ...key, ...accounts } })),
      lines: linesOf(parts),
      pairs: simulatedCorrelations(simulated),
    };
  }, [construction, simulated]);
  const context = linesContext(simulated, units);
  return (
    <>
      <Aggregate simulated={simulated} />
      <CorrelationMatrices
        lines={lines}
        across="lines of business"
        typed={construction.correlations}
        simulated={pairs}
        onChange={(label, recipe) =>
          changeConstruction(label, (last) => ({ ...last, correlations: recipe(last.correlations) }))
        }
        context={context}
      />
      <Fold title="Other segments" hint="of the same lines of business">
        <OtherSegments />
      </Fold>
      <Fold title="Booked and net provisions">
        <div className="card fields">
          <SelectField
            label="Set errors against"
            value={construction.basis}
            choices={[
              ['model', 'The mean of the runs'],
              ['booked', 'The booked provisions'],
            ]}
            onChange={(basis) =>
              changeConstruction('change the basis of construction capital', (last) => ({ ...last, basis }))
            }
          />
          {construction.basis === 'booked' && (
            <Checkbox
              label="They allow for this inflation"
              checked={construction.bookedWithInflation}
              onChange={(bookedWithInflation) =>
                changeConstruction('say whether booked provisions allow for inflation', (last) => ({
                  ...last,
                  bookedWithInflation,
                }))
              }
            />
          )}
        </div>
        <AccountsSheet
          corner="Provision"
          rows={rows}
          onChange={(label, recipe) =>
            changeConstruction(label, (last) => ({ ...last, accounts: recipe(last.accounts) }))
          }
          context={context}
        />
      </Fold>
    </>
  );
}

function Aggregate({ simulated }: { simulated: SimulatedLine[] }) {
  const construction = useConstruction();
  const units = useStore(({ project }) => project.units);
  const aggregated = useMemo(() => {
    try {
      return aggregatedOf(construction, simulated, units);
    } catch (error) {
      return explain(error);
    }
  }, [construction, simulated, units]);
  if (typeof aggregated === 'string') return <Message tone="error">{aggregated}</Message>;
  const { total, context, warnings } = aggregated;
  const benefit = diversificationOf(aggregated);
  return (
    <>
      <div className="method-answer">
        <Figures
          context={context}
          figures={[
            { label: 'Reserve-risk SCR', value: total.capital, colour: PSAP_COLOUR },
            { label: 'Best estimate', value: total.bestEstimate, note: '' },
            {
              label: 'One-year error',
              value: total.sd,
              note: variationNote(total.sd, total.bestEstimate, context),
            },
            { label: 'Diversification', value: benefit && -benefit, signed: true, note: '' },
          ]}
        />
        <p className="muted">
          All construction lines together. Errors are combined within each Solvency II line of business, then
          capital across them. Premium and catastrophe risk are not included.
        </p>
      </div>
      <Warnings warnings={warnings} />
      <ExhibitCard exhibit={aggregationTable(aggregated)} />
      <ExhibitCard exhibit={diversificationChart(aggregated)} />
    </>
  );
}
