import { fileStem } from '../../src/exhibits/export';
import { exhibitsOf, hasPicture } from '../../src/pack/archive';
import type { DocumentFormat } from '../../src/pack/formats';
import type { Pack } from '../../src/pack/pack';
import { valuationOf } from '../../src/pack/recipe';
import { serialiseProject } from '../../src/project/file';
import type { Project } from '../../src/project/schema';
import type { Control } from '../../workers/workers';
import { download } from '../exhibits/download';
import { workers } from '../work/workers';
import { FORMATS, type Format } from './formats';

async function archiveOf(pack: Pack, project: Project, { signal, onProgress }: Control) {
  const tasks = workers.pooled('pack', signal);
  const exhibits = exhibitsOf(pack);
  const about = { project: pack.project, facts: pack.facts };
  let done = 0;
  const pictures = await Promise.all(
    exhibits.map(async (exhibit) => {
      const picture = hasPicture(exhibit) ? await tasks.pictureOf(exhibit, about) : null;
      onProgress?.(++done / (exhibits.length + 1));
      return picture;
    }),
  );
  return tasks.writeArchive({ ...pack, traces: [] }, pictures, serialiseProject(project));
}

/** Only the workbook needs the triangles. */
const documentOf = (pack: Pack, format: DocumentFormat, { signal }: Control) =>
  workers.pooled('pack', signal).writePack(format === 'xlsx' ? pack : { ...pack, traces: [] }, format);

/** Writes the file in the workers and downloads it. Returns its name. */
export async function downloadPack(
  pack: Pack,
  project: Project,
  format: Format,
  control: Control,
): Promise<string> {
  const bytes = await (format === 'zip'
    ? archiveOf(pack, project, control)
    : documentOf(pack, format, control));
  control.signal?.throwIfAborted();
  const name = `${fileStem(project.name, 'pack', /^[\d-]+$/.exec(valuationOf(project))?.[0] ?? '')}.${format}`;
  download(name, new Blob([bytes], { type: FORMATS[format].type }));
  return name;
}
