import './kalman.css';
import { memo, type CSSProperties } from 'react';
import { gainCurve, kalmanBars, reserveCurve } from '../../../src/exhibits/kalman';
import { FACTOR_DECADES } from '../../../src/kalman/factors';
import { kalman } from '../../../src/kalman/kalman';
import { RESERVE_NAMES } from '../../../src/kalman/notes';
import { LogSlider } from '../../controls/LogSlider';
import { ExhibitCard } from '../../exhibits/ExhibitCard';
import { workers } from '../../work/workers';
import { errorFigure, gapFigure } from '../figures';
import { MethodTab } from '../MethodTab';
import { useOptions } from '../use-options';
import { useFilterWork, useSettings } from './use-filter';
import { Views } from './Views';

export default function KalmanTab() {
  const sweep = useFilterWork(useSettings({ withQ: true }), ({ input, options }) =>
    workers.quick('kalman').sweepAlpha(input, options),
  ).answer?.value;
  return (
    <MethodTab
      id="kalman"
      controls={<Slider />}
      figures={(result, context) => {
        const other = result.options.reserve === 'state' ? 'increments' : 'state';
        return [
          gapFigure(result, context),
          { label: 'Gain', value: result.detail.gain, format: 'factor' },
          errorFigure(result, context),
          { label: RESERVE_NAMES[other], value: result.detail.totals[other], note: '' },
        ];
      }}
      below={(answer) => <Views answer={answer} />}
    >
      {(result, context) => (
        <div className="columns kalman-charts" style={{ '--least': '340px' } as CSSProperties}>
          {sweep && (
            <>
              <ExhibitCard exhibit={gainCurve(result, sweep, context)} />
              <ExhibitCard exhibit={reserveCurve(result, sweep, context)} />
              <ExhibitCard exhibit={kalmanBars(result, sweep, context)} />
            </>
          )}
        </div>
      )}
    </MethodTab>
  );
}

const Slider = memo(function Slider() {
  const [{ alpha }, set] = useOptions('kalman');
  return (
    <LogSlider
      label="R factor"
      value={alpha}
      decades={FACTOR_DECADES}
      ends={['Trust each origin’s own payments', 'Trust the model: origins are alike']}
      colour={kalman.colour}
      onChange={(value, gesture) => set('change the R factor', { alpha: value }, gesture)}
    />
  );
});
