import { useState, type CSSProperties } from 'react';
import {
  agePlot,
  linearityTable,
  normalityChart,
  rankCorrelationTable,
  verdictsTable,
  type AgePlot,
  type TestsShown,
} from '../../src/exhibits/inflation/assumption-tests';
import { stepLabel } from '../../src/triangle/frame';
import { Segmented, SelectField } from '../controls/fields';
import { Fold } from '../controls/Fold';
import { ExhibitCard } from '../exhibits/ExhibitCard';

const PLOTS_SHOWN = 4;

const EXPECTED: Record<AgePlot, string> = {
  independence: 'Ratios should scatter round the factor, with no drift from one origin to the next.',
  linearity: 'Points should lie along the factor’s line through the origin.',
  variance: 'Residuals should neither drift nor fan out as the amount grows.',
};

/** The verdicts, then the plots of four ages at a time and the tables behind them. */
export function AssumptionTestCards(shown: TestsShown) {
  const { frame, ages, correlations } = shown.tests;
  const [plot, setPlot] = useState<AgePlot>('independence');
  const [wanted, setWanted] = useState(0);
  const first = wanted < ages.length ? wanted : 0;
  return (
    <>
      <ExhibitCard exhibit={verdictsTable(shown)} />
      {ages.length > 0 && (
        <div className="fields">
          <Segmented
            label="Plots"
            value={plot}
            choices={[
              ['independence', 'Independence'],
              ['linearity', 'Linearity'],
              ['variance', 'Variance'],
            ]}
            onChange={setPlot}
          />
          <SelectField
            label="From ages"
            value={first}
            choices={ages.map(({ age }, at) => [at, stepLabel(frame, age)])}
            onChange={setWanted}
          />
          <p className="aside muted">{EXPECTED[plot]}</p>
        </div>
      )}
      <div className="columns">
        {ages.slice(first, first + PLOTS_SHOWN).map((each) => (
          <ExhibitCard key={`${plot} ${each.age}`} exhibit={agePlot(shown, plot, each)} height={180} />
        ))}
      </div>
      <Fold title="Correlations, pair by pair">
        <div className="columns" style={{ '--least': '330px' } as CSSProperties}>
          {correlations.map((axis) => (
            <ExhibitCard key={axis.axis} exhibit={rankCorrelationTable(shown, axis)} />
          ))}
        </div>
      </Fold>
      <Fold title="Linearity and normality in detail">
        <div className="columns">
          <ExhibitCard exhibit={linearityTable(shown)} height={280} />
          <ExhibitCard exhibit={normalityChart(shown)} />
        </div>
      </Fold>
    </>
  );
}
