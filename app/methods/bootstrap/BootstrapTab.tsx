import { bootstrap } from '../../../src/methods/bootstrap/bootstrap';
import { errorFigure, gapFigure, tailFigure } from '../figures';
import { MethodTab } from '../MethodTab';
import { SimulationExhibits } from '../SimulationExhibits';
import { OdpFields } from './fields';
import { odpNote } from './odp-note';
import { RunsNote } from './RunsNote';

export default function BootstrapTab() {
  return (
    <MethodTab
      id="bootstrap"
      controls={<OdpFields id="bootstrap" />}
      figures={(result, context) => [
        gapFigure(result, context),
        errorFigure(result, context),
        tailFigure(result),
      ]}
    >
      {(result, context) => {
        const { mean, sd } = result.detail.total;
        return (
          <>
            <RunsNote id="bootstrap" result={result} context={context}>
              {(write) =>
                `Mean ± 1.96 standard errors runs from ${write(mean - 1.96 * sd)} to ${write(mean + 1.96 * sd)}. ${odpNote(result.detail, context)}`
              }
            </RunsNote>
            <SimulationExhibits method={bootstrap} result={result} context={context} />
          </>
        );
      }}
    </MethodTab>
  );
}
