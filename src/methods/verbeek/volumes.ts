import { InputError } from '../../input-error';
import { named } from '../../phrases';
import { originsWhere } from '../../triangle/cells';
import { findTriangle } from '../../triangle/segment';
import { companionsOf, plainUltimates } from '../companions';
import type { Study } from '../method';

export const VOLUME_NAMES = {
  count: 'ultimate number of claims',
  exposure: 'exposure',
  premium: 'premium',
  none: 'nothing',
};

export type Volume = keyof typeof VOLUME_NAMES;

/** What each origin's increments are divided by. `auto` takes the first that the segment has. */
export function volumesOf(study: Study, wanted: Volume | 'auto'): { volume: Volume; volumes: number[] } {
  const { data } = study;
  const { cells } = study.development;
  const seriesOf = (name: string) => data.series.find((each) => each.name === name)?.values ?? [];
  const isHeld = (name: Volume) =>
    name === 'count'
      ? cells.kind === 'amount' && findTriangle(data, name) !== undefined
      : seriesOf(name).some((value, origin) => origin < cells.origins && value !== null);
  const volume =
    wanted === 'auto' ? ((['count', 'exposure', 'premium'] as const).find(isHeld) ?? 'none') : wanted;
  if (volume === 'none') return { volume, volumes: cells.frame.origins.map(() => 1) };

  const given = volume === 'count' ? plainUltimates(companionsOf(study, ['count']).count) : seriesOf(volume);
  const volumes = cells.frame.origins.map((_, origin) => given[origin] ?? 0);
  const lacking = originsWhere(cells, (origin) => !(volumes[origin] > 0));
  if (lacking.length > 0) {
    throw new InputError(
      `Needs a positive ${VOLUME_NAMES[volume]} for ${named('origin', lacking)}. Fill it in on the Data page, or divide by another volume.`,
    );
  }
  return { volume, volumes };
}
