import { mackBootstrap } from '../../../src/methods/bootstrap/mack-bootstrap';
import { errorFigure, gapFigure, tailFigure } from '../figures';
import { MethodTab } from '../MethodTab';
import { SimulationExhibits } from '../SimulationExhibits';
import { MackFields, TailFields } from './fields';
import { RunsNote } from './RunsNote';

export default function MackBootstrapTab() {
  return (
    <MethodTab
      id="mack-bootstrap"
      controls={
        <MackFields id="mack-bootstrap">
          <TailFields />
        </MackFields>
      }
      figures={(result, context) => [
        gapFigure(result, context),
        errorFigure(result, context),
        tailFigure(result),
      ]}
    >
      {(result, context) => (
        <>
          <RunsNote id="mack-bootstrap" result={result} context={context}>
            {(write) =>
              result.detail.closedForm !== undefined &&
              `Mack’s formula gives ${write(result.detail.closedForm)}.`
            }
          </RunsNote>
          <SimulationExhibits method={mackBootstrap} result={result} context={context} />
        </>
      )}
    </MethodTab>
  );
}
