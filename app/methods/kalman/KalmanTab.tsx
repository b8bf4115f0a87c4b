import { type CSSProperties } from 'react';
import {
  gainCurve,
  kalmanBars,
  kalmanTable,
  parameterTable,
  reserveCurve,
} from '../../../src/exhibits/kalman';
import { FACTOR_DECADES } from '../../../src/kalman/factors';
import { kalman } from '../../../src/kalman/kalman';
import { Fold } from '../../controls/Fold';
import { LogSlider } from '../../controls/LogSlider';
import { ExhibitCard } from '../../exhibits/ExhibitCard';
import { errorFigure, gapFigure, MethodTab } from '../MethodTab';
import { useOptions } from '../use-options';
import { ModelFields } from './ModelFields';
import { useSweep } from './use-sweep';

const OTHER_RESERVE = {
  increments: ['state', 'Filtered ultimate less paid'],
  state: ['increments', 'Expected future increments'],
} as const;

export default function KalmanTab() {
  const sweep = useSweep();
  return (
    <MethodTab
      id="kalman"
      controls={<Controls />}
      figures={(result, context) => {
        const [other, label] = OTHER_RESERVE[result.options.reserve];
        return [
          gapFigure(result, context),
          { label: 'Gain', value: result.detail.gain, format: 'factor' },
          errorFigure(result, context),
          { label, value: result.detail.totals[other], note: '' },
        ];
      }}
    >
      {(result, context) => (
        <>
          {sweep && (
            <div className="columns" style={{ '--least': '340px' } as CSSProperties}>
              <ExhibitCard exhibit={gainCurve(result, sweep, context)} />
              <ExhibitCard exhibit={reserveCurve(result, sweep, context)} />
              <ExhibitCard exhibit={kalmanBars(result, sweep, context)} />
            </div>
          )}
          <ExhibitCard exhibit={kalmanTable(result, context)} />
          <Fold title="Estimated parameters">
            <ExhibitCard exhibit={parameterTable(result, context)} />
          </Fold>
        </>
      )}
    </MethodTab>
  );
}

function Controls() {
  const [{ alpha }, set] = useOptions('kalman');
  return (
    <>
      <LogSlider
        label="R factor"
        value={alpha}
        decades={FACTOR_DECADES}
        ends={['Trust each origin’s own payments', 'Trust the model: origins are alike']}
        colour={kalman.colour}
        onChange={(value, gesture) => set('change the R factor', { alpha: value }, gesture)}
      />
      <Fold title="Model" hint="Q factor, reserve, start, typed parameters">
        <ModelFields />
      </Fold>
    </>
  );
}
