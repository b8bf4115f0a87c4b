import { Upload } from 'lucide-react';
import { revalue } from '../../src/reshape/redate';
import { addDiagonal, endsOnDiagonal, hasLaterOutcomes } from '../../src/reshape/resize';
import { addMonths } from '../../src/triangle/calendar';
import { valuationLabel } from '../../src/triangle/frame';
import { Button } from '../controls/Button';
import { linkTo } from '../shell/route';
import { attempt, changeSegment } from '../store/edits';
import { startImport } from '../store/importing';
import { useWorkspace } from '../store/workspace';

/** The ways to bring in the next period's amounts. */
export function NextDiagonal() {
  const { data } = useWorkspace().input;
  const { frame } = data;
  const valuation = addMonths(frame.valuation, frame.developmentMonths);
  const moveOn = () =>
    changeSegment('change valuation date', (segment) => ({ ...segment, frame: revalue(segment, valuation) }));
  const type = () => {
    changeSegment('add a diagonal', addDiagonal);
    location.assign(linkTo('data'));
  };
  return (
    <>
      <Button
        icon={Upload}
        title="The whole new triangle, or only its new diagonal"
        onClick={() => startImport()}
      >
        Import the next diagonal
      </Button>
      {hasLaterOutcomes(data) ? (
        <Button title="This segment already holds later outcomes" onClick={() => attempt(moveOn)}>
          Move on to {valuationLabel({ ...frame, valuation })}
        </Button>
      ) : (
        endsOnDiagonal(frame) && <Button onClick={() => attempt(type)}>Type it</Button>
      )}
    </>
  );
}
