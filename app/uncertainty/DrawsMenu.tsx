import { Download } from 'lucide-react';
import { useEffect, useState } from 'react';
import type { Context } from '../../src/exhibits/exhibit';
import { fileStem } from '../../src/exhibits/export';
import type { Simulated } from '../../src/exhibits/simulation';
import { drawsFile, type DrawsLayout } from '../../src/exhibits/simulation-draws';
import { methodOf } from '../../src/methods/registry';
import { indices } from '../../src/numerics/statistics';
import type { Job } from '../../workers/engine';
import { Button } from '../controls/Button';
import { Menu } from '../controls/Menu';
import { download } from '../exhibits/download';
import { workers } from '../work/workers';

/** Saves every run behind a result as CSV. */
export function DrawsMenu({ job, result, context }: { job: Job; result: Simulated; context: Context }) {
  const [writing, setWriting] = useState<AbortController>();
  const [percent, setPercent] = useState(0);
  useEffect(() => () => writing?.abort(), [writing]);

  const save = async (layout: DrawsLayout) => {
    const { title, before, after, pieces } = drawsFile(methodOf(job.method), result, layout, context);
    const controller = new AbortController();
    const tasks = workers.pooled('uncertainty', controller.signal);
    setWriting(controller);
    setPercent(0);
    let done = 0;
    try {
      const rows = await Promise.all(
        indices(pieces).map(async (piece) => {
          const text = await tasks.drawsPiece(job, layout, context, piece, pieces);
          setPercent(Math.floor((100 * ++done) / pieces));
          return text;
        }),
      );
      download(
        `${fileStem(context.segment, context.measure, title)}.csv`,
        new Blob([before, ...rows, after], { type: 'text/csv' }),
      );
    } catch (error) {
      if (!controller.signal.aborted) throw error;
    } finally {
      setWriting((current) => (current === controller ? undefined : current));
    }
  };
  if (writing) return <Button onClick={() => setWriting(undefined)}>Writing {percent}%: stop</Button>;
  return (
    <Menu
      label="Draws to CSV"
      icon={Download}
      groups={[
        [
          { label: 'Totals', run: () => save('totals') },
          { label: 'By origin and period', run: () => save('full') },
        ],
      ]}
    />
  );
}
