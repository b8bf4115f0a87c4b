import { useState } from 'react';
import {
  fittedMatrix,
  impliedInflationChart,
  levelTable,
  residualMatrix,
  verbeekTable,
} from '../../../src/exhibits/verbeek';
import { NumberField, Segmented, SelectField } from '../../controls/fields';
import { ExhibitCard } from '../../exhibits/ExhibitCard';
import { gapFigure } from '../figures';
import { MethodTab } from '../MethodTab';
import { NeedsTriangles } from '../Needs';
import { useOptions } from '../use-options';
import { FutureRates } from './FutureRates';

export default function VerbeekTab() {
  const [options, set] = useOptions('verbeek');
  const [residuals, setResiduals] = useState<'relative' | 'absolute'>('relative');
  const controls = (
    <div className="fields">
      <SelectField
        label="Divide origins by"
        value={options.volume}
        choices={[
          ['auto', 'The best volume held'],
          ['count', 'Ultimate claims'],
          ['exposure', 'Exposure'],
          ['premium', 'Premium'],
          ['none', 'Nothing'],
        ]}
        onChange={(volume) => set('change the volume', { volume })}
      />
      <NumberField
        label="Periods in the trend"
        placeholder="all"
        value={options.trendPeriods}
        onCommit={(trendPeriods) => set('change the periods in the trend', { trendPeriods })}
      />
      <NumberField
        label="Long-run inflation"
        percent
        placeholder="the trend"
        value={options.inflation}
        onCommit={(inflation) => set('type the long-run inflation', { inflation })}
      />
      <FutureRates />
    </div>
  );
  return (
    <MethodTab
      id="verbeek"
      controls={controls}
      figures={(result, context) => [
        gapFigure(result, context),
        { label: 'Implied inflation', value: result.detail.trend, format: 'percent', note: 'a year' },
      ]}
      below={() => options.volume === 'count' && <NeedsTriangles names={['count']} />}
    >
      {(result, context) => (
        <>
          <div className="columns">
            <ExhibitCard exhibit={impliedInflationChart(result, context)} />
            <ExhibitCard exhibit={levelTable(result, context)} height={280} />
          </div>
          <ExhibitCard exhibit={verbeekTable(result, context)} />
          <ExhibitCard exhibit={fittedMatrix(result, context)} />
          <ExhibitCard
            exhibit={residualMatrix(result, context, residuals === 'relative')}
            controls={
              <Segmented
                label="Residuals"
                value={residuals}
                choices={[
                  ['relative', 'Relative'],
                  ['absolute', 'Per unit'],
                ]}
                onChange={setResiduals}
              />
            }
          />
        </>
      )}
    </MethodTab>
  );
}
