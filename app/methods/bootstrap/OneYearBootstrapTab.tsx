import { INK } from '../../../src/exhibits/colours';
import { oneYearBootstrap } from '../../../src/methods/bootstrap/mack-bootstrap';
import { MethodTab } from '../MethodTab';
import { MackFields } from './fields';
import { OneYearExhibits, oneYearFigures } from './one-year';
import { RunsNote } from './RunsNote';

export default function OneYearBootstrapTab() {
  return (
    <MethodTab
      id="one-year-bootstrap"
      controls={<MackFields id="one-year-bootstrap" />}
      figures={oneYearFigures}
    >
      {(result, context) => {
        const { closedForm } = result.detail;
        return (
          <>
            <RunsNote id="one-year-bootstrap" result={result} context={context}>
              {(write) => closedForm !== undefined && `The Merz-Wüthrich formula gives ${write(closedForm)}.`}
            </RunsNote>
            <OneYearExhibits
              method={oneYearBootstrap}
              result={result}
              context={context}
              benchmark={
                closedForm === undefined ? undefined : { y: closedForm, label: 'Merz-Wüthrich', colour: INK }
              }
            />
          </>
        );
      }}
    </MethodTab>
  );
}
