import type { Exhibit } from '../../src/exhibits/exhibit';
import type { Pack } from '../../src/pack/pack';

export { writeArchive } from '../../src/pack/archive';
export { studySegment } from '../../src/pack/sections/sections';
export { writePack } from '../../src/pack/formats';

export const pictureOf = async (exhibit: Exhibit, pack: Pick<Pack, 'project' | 'facts'>) =>
  (await import('../pack-picture')).pictureOf(exhibit, pack);
