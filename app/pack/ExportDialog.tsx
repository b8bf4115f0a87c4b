import { useEffect, useState } from 'react';
import { explain } from '../../src/input-error';
import { assemble } from '../../src/pack/assemble';
import type { Pack } from '../../src/pack/pack';
import { recipeOf } from '../../src/pack/recipe';
import { Button } from '../controls/Button';
import { Dialog } from '../controls/Dialog';
import { Message } from '../controls/Message';
import { inform } from '../store/notices';
import { useStore } from '../store/store';
import { FORMATS, type Format } from './formats';
import { gather } from './gather';
import { downloadPack } from './writing';

type Stage = { doing: string; share?: number } | { doubts: string[]; goOn: () => void } | { error: string };

/** What she should hear before the pack goes out. The pack says it too. */
function doubtsAbout(pack: Pack): string[] {
  const cautions = [{ title: 'Cover', caution: pack.caution }, ...pack.chapters].flatMap(
    ({ title, caution }) => (caution ? [`${title}: ${caution}`] : []),
  );
  return [...pack.omissions.map((omission) => `Left out. ${omission}`), ...cautions];
}

async function exportPack(
  format: Format,
  signal: AbortSignal,
  report: (stage: Stage) => void,
): Promise<string> {
  const { project } = useStore.getState();
  const controlFor = (doing: string) => {
    report({ doing });
    return { signal, onProgress: (share: number) => report({ doing, share }) };
  };
  const pack = assemble(
    project,
    await gather(project, recipeOf(project).items, controlFor('Working out the figures')),
  );
  const doubts = doubtsAbout(pack);
  if (doubts.length > 0) await new Promise<void>((goOn) => report({ doubts, goOn }));
  return downloadPack(
    pack,
    project,
    format,
    controlFor(format === 'zip' ? 'Drawing the pictures' : 'Writing the file'),
  );
}

/** Modal, so that the project holds still. Closing it cancels the work. */
export function ExportDialog({ format, onClose }: { format: Format; onClose: () => void }) {
  const [stage, setStage] = useState<Stage>({ doing: 'Starting' });
  useEffect(() => {
    const work = new AbortController();
    const { signal } = work;
    const report = (next: Stage) => signal.aborted || setStage(next);
    exportPack(format, signal, report).then(
      (name) => {
        inform(`Exported ${name}.`);
        closeDialog();
      },
      (error: unknown) => report({ error: explain(error) }),
    );
    return () => work.abort();
  }, [format]);

  return (
    <Dialog
      title={`Export the pack: ${FORMATS[format].name}`}
      onClose={onClose}
      width={'doubts' in stage ? 620 : 460}
    >
      <div className="stack pack-export">
        {'doing' in stage && (
          <>
            <p role="status">{stage.doing}…</p>
            <progress aria-label="Progress" value={stage.share} />
          </>
        )}
        {'doubts' in stage && (
          <>
            <Message tone="warning">
              {stage.doubts.map((doubt, index) => (
                <p key={index}>{doubt}</p>
              ))}
            </Message>
            <p>If you go on, the pack says so too.</p>
          </>
        )}
        {'error' in stage && <Message tone="error">{stage.error}</Message>}
        <div className="row">
          <span className="push" />
          <Button onClick={closeDialog}>{'error' in stage ? 'Close' : 'Cancel'}</Button>
          {'goOn' in stage && (
            <Button look="primary" onClick={stage.goOn}>
              Export anyway
            </Button>
          )}
        </div>
      </div>
    </Dialog>
  );
}

/** Through the element, which gives the focus back to the button that opened it. */
function closeDialog(): void {
  document.querySelector('.pack-export')?.closest('dialog')?.close();
}
