import { odpOneYear } from '../../../src/methods/bootstrap/bootstrap';
import { MethodTab } from '../MethodTab';
import { OdpFields } from './fields';
import { odpNote } from './odp-note';
import { OneYearExhibits, oneYearFigures } from './one-year';
import { RunsNote } from './RunsNote';

export default function OdpOneYearTab() {
  return (
    <MethodTab id="odp-one-year" controls={<OdpFields id="odp-one-year" />} figures={oneYearFigures}>
      {(result, context) => (
        <>
          <RunsNote id="odp-one-year" result={result} context={context}>
            {() => odpNote(result.detail, context)}
          </RunsNote>
          <OneYearExhibits method={odpOneYear} result={result} context={context} />
        </>
      )}
    </MethodTab>
  );
}
