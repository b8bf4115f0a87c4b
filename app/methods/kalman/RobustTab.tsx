import './kalman.css';
import { filterTable, stateChart } from '../../../src/exhibits/kalman';
import { weightMap } from '../../../src/exhibits/kalman-tuning';
import { reserveBars } from '../../../src/exhibits/reserves';
import { LEAST_SUGGESTED, robustKalman } from '../../../src/kalman/robust';
import { Fold } from '../../controls/Fold';
import { ExhibitCard } from '../../exhibits/ExhibitCard';
import { errorFigure, gapFigure } from '../figures';
import { MethodTab } from '../MethodTab';
import { useOptions } from '../use-options';
import { DevelopedField } from './DevelopedField';
import { ExposureFields } from './ExposureFields';
import { Suggestions } from './Suggestions';

export default function RobustTab() {
  const [options, set] = useOptions('kalman-robust');
  return (
    <MethodTab
      id="kalman-robust"
      controls={
        <div className="fields">
          <ExposureFields forms={['none', 'ratio']} options={options} set={set} />
          <DevelopedField value={options.developed} set={set} />
        </div>
      }
      figures={(result, context) => [
        gapFigure(result, context),
        errorFigure(result, context),
        {
          label: 'Cells discounted',
          value: result.detail.outliers.filter(({ factor }) => factor >= LEAST_SUGGESTED).length,
          format: 'whole',
        },
        { label: 'Typical step between ultimates', value: result.detail.step },
      ]}
    >
      {(result, context) => (
        <>
          <div className="columns">
            <ExhibitCard exhibit={reserveBars(robustKalman, result, context)} height={200} />
            <ExhibitCard exhibit={stateChart(robustKalman, result, context)} height={200} />
          </div>
          <Suggestions result={result} context={context} />
          <ExhibitCard exhibit={filterTable(robustKalman, result, context)} />
          <Fold title="Factors on every cell">
            <ExhibitCard exhibit={weightMap(result, context)} />
          </Fold>
        </>
      )}
    </MethodTab>
  );
}
