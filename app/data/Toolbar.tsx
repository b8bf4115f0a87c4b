import { Upload } from 'lucide-react';
import { useState, type ComponentType, type RefObject } from 'react';
import { loadFormulas } from '../../src/project/data';
import type { Segment } from '../../src/project/schema';
import { reinterpret, removeMeasure } from '../../src/project/segments';
import {
  addAge,
  addDiagonal,
  addOrigin,
  removeAge,
  removeDiagonal,
  removeOrigin,
} from '../../src/reshape/resize';
import { triangleOf } from '../../src/triangle/segment';
import { Button } from '../controls/Button';
import { Menu, type Command } from '../controls/Menu';
import type { SheetHandle } from '../grid/Sheet';
import { changeProject, changeSegment } from '../store/edits';
import { startImport } from '../store/importing';
import { inform } from '../store/notices';
import { useSegment, useWorkspace } from '../store/workspace';
import { DatesDialog } from './DatesDialog';
import { EditFormulaDialog, NewFormulaDialog, NewTriangleDialog } from './measure-dialogs';
import { GrainDialog, RenameDialog, ScaleDialog, SumDialog } from './segment-dialogs';

type DialogView = ComponentType<{ onClose: () => void }>;

const change = (label: string, recipe: (segment: Segment) => Segment): Command => ({
  label,
  run: () => changeSegment(label.toLowerCase(), recipe),
});

export function Toolbar({ sheet }: { sheet: RefObject<SheetHandle | null> }) {
  const { segmentId, input } = useWorkspace();
  const { data, measure } = input;
  const isDerived = useSegment((segment) => segment.formulas.some((formula) => formula.measure === measure));
  const [{ Open }, setDialog] = useState<{ Open?: DialogView }>({});
  const dialog = (label: string, View: DialogView, prepare?: () => Promise<void>): Command => ({
    label: `${label}…`,
    async run() {
      await prepare?.();
      setDialog({ Open: View });
    },
  });
  const otherBasis = triangleOf(data, measure).basis === 'cumulative' ? 'incremental' : 'cumulative';
  const deleteSegment = () => {
    changeProject(`delete ${data.name}`, (project) => ({
      ...project,
      segments: project.segments.filter(({ id }) => id !== segmentId),
    }));
    inform(`Deleted ${data.name}. Undo brings it back.`);
  };
  return (
    <div className="row">
      <Button look="primary" icon={Upload} onClick={() => startImport()}>
        Import data
      </Button>
      <Menu
        label="Cells"
        groups={[
          [
            { label: 'Fill down', hint: 'Ctrl+D', run: () => sheet.current?.fill('down') },
            { label: 'Fill right', hint: 'Ctrl+R', run: () => sheet.current?.fill('right') },
          ],
          [change('Add a diagonal', addDiagonal), change('Remove the latest diagonal', removeDiagonal)],
          [
            change('Add an older origin', (segment) => addOrigin(segment, 'oldest')),
            change('Add a newer origin', (segment) => addOrigin(segment, 'newest')),
            change('Remove the oldest origin', (segment) => removeOrigin(segment, 'oldest')),
            change('Remove the newest origin', (segment) => removeOrigin(segment, 'newest')),
          ],
          [change('Add an age', addAge), change('Remove the last age', removeAge)],
        ]}
      />
      <Menu
        label="Triangle"
        groups={[
          [
            dialog('New empty triangle', NewTriangleDialog),
            dialog('New from a formula', NewFormulaDialog, loadFormulas),
          ],
          [
            isDerived
              ? dialog('Change the formula', EditFormulaDialog)
              : change(`Read the stored amounts as ${otherBasis}`, (segment) =>
                  reinterpret(segment, measure, otherBasis),
                ),
            change(`Remove ${measure}`, (segment) => removeMeasure(segment, measure)),
          ],
        ]}
      />
      <Menu
        label="Segment"
        groups={[
          [dialog('Rename', RenameDialog), dialog('Dates and year end', DatesDialog)],
          [
            dialog('Change grain', GrainDialog),
            dialog('Add up segments', SumDialog),
            dialog('Scale by origin', ScaleDialog),
          ],
          [{ label: 'Delete this segment', run: deleteSegment }],
        ]}
      />
      <span className="muted push">Paste a triangle from Excel anywhere, or drop a file.</span>
      {Open && <Open onClose={() => setDialog({})} />}
    </div>
  );
}
