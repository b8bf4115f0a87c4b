import './state-space.css';
import { memo, useDeferredValue } from 'react';
import type { Context } from '../../../src/exhibits/exhibit';
import { reserveTable } from '../../../src/exhibits/reserves';
import {
  calendarChart,
  incurredWeight,
  lossRatioChart,
  parameterTable,
  speedChart,
  strengthChart,
  weightChart,
} from '../../../src/exhibits/state-space';
import type { ResultOf } from '../../../src/methods/registry';
import { stateSpace } from '../../../src/state-space/state-space';
import type { Figure } from '../../controls/Figures';
import { Fold } from '../../controls/Fold';
import { ExhibitCard } from '../../exhibits/ExhibitCard';
import { errorFigure, gapFigure, tailFigure } from '../figures';
import { MethodTab } from '../MethodTab';
import { Controls } from './Controls';

interface Props {
  result: ResultOf<'state-space'>;
  context: Context;
}

function figuresOf(result: Props['result'], context: Context): Figure[] {
  const weight = incurredWeight(result);
  return [
    gapFigure(result, context),
    errorFigure(result, context),
    tailFigure(result),
    {
      label: 'Weight of incurred',
      value: weight,
      format: 'percent',
      note: result.detail.weights.length < 2 ? 'one triangle is read' : '',
    },
  ];
}

const draw = (result: Props['result'], context: Context) => <Exhibits result={result} context={context} />;

export default function StateSpaceTab() {
  return (
    <MethodTab id="state-space" controls={<Controls />} figures={figuresOf}>
      {draw}
    </MethodTab>
  );
}

/** The first two charts follow a slider at once, and the rest when there is time. */
function Exhibits(props: Props) {
  const later = useDeferredValue(props);
  return (
    <>
      <div className="columns">
        <ExhibitCard exhibit={lossRatioChart(props.result, props.context)} height={210} />
        <ExhibitCard exhibit={weightChart(props.result, props.context)} height={190} />
      </div>
      <Details {...later} />
    </>
  );
}

const Details = memo(function Details({ result, context }: Props) {
  return (
    <>
      <div className="columns state-space-drifts">
        <ExhibitCard exhibit={speedChart(result, context)} height={180} />
        <ExhibitCard exhibit={strengthChart(result, context)} height={180} />
        <ExhibitCard exhibit={calendarChart(result, context)} height={180} />
      </div>
      <ExhibitCard exhibit={reserveTable(stateSpace, result, context)} />
      <Fold title="Parameters" hint="the priors, and what this triangle made of them">
        <ExhibitCard exhibit={parameterTable(result, context)} />
      </Fold>
    </>
  );
});
