import { useState } from 'react';
import { COVERS, requireFreeName, updateLine } from '../../src/construction/lines';
import { Menu } from '../controls/Menu';
import { NameDialog } from '../controls/NameDialog';
import { onDemand } from '../shell/on-demand';
import { changeConstruction, showLine, useConstruction, useShownLine } from './edits';
import { claimsRequest, TrianglesDialog } from './imports';

const RecordsDialog = onDemand(() => import('../import/RecordsDialog'));

export function LineMenu() {
  const { lines } = useConstruction();
  const line = useShownLine()!;
  const [dialog, setDialog] = useState<'records' | 'triangles' | 'rename'>();
  const close = () => setDialog(undefined);
  const rename = (name: string) => {
    if (name === line.name) return;
    changeConstruction(`rename ${line.name} as ${name}`, (last) => {
      requireFreeName(last, name);
      return updateLine(last, line.id, (each) => ({ ...each, name }));
    });
  };
  const remove = () =>
    changeConstruction(`delete ${line.name}`, (last) => ({
      ...last,
      lines: last.lines.filter(({ id }) => id !== line.id),
    }));
  return (
    <div className="construction-line">
      <Menu
        title="Line"
        label={line.name}
        groups={[
          lines.map(({ id, name, cover }) => ({
            label: name,
            hint: COVERS[cover].business,
            run: () => showLine(id),
          })),
          [
            { label: 'Add a line from records', run: () => setDialog('records') },
            { label: 'Add a line from triangles', run: () => setDialog('triangles') },
          ],
          [
            { label: 'Rename this line', run: () => setDialog('rename') },
            { label: 'Delete this line', run: remove },
          ],
        ]}
      />
      {dialog === 'records' && <RecordsDialog {...claimsRequest()} onClose={close} />}
      {dialog === 'triangles' && <TrianglesDialog onClose={close} />}
      {dialog === 'rename' && (
        <NameDialog title="Rename the line" name={line.name} onName={rename} onClose={close} />
      )}
    </div>
  );
}
