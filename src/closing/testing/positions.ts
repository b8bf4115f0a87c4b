import { addSegments, emptyProject } from '../../project/project';
import { NO_SELECTION, select } from '../../selection/selection';
import { positionOf } from '../../selection/sources';
import { segmentOf } from '../../testing/triangles';
import { closingOf } from '../closing';

/** A project's segment from the short notation, with any further triangles and premiums. */
export function segment(paid, { incurred, premium, ...settings } = {}) {
  const data = segmentOf(paid, settings);
  if (incurred) data.triangles.push(segmentOf(incurred, { measure: 'incurred' }).triangles[0]);
  if (premium) data.series.push({ name: 'premium', values: premium });
  return addSegments(emptyProject('Test'), [data]).segments[0];
}

export const on = (method, measure = 'paid', weight = 1) => ({ measure, method, weight });

export const choosing = (from, origin, rule, comment = '') => ({
  ...from,
  selection: select(from.selection ?? NO_SELECTION, [origin], { rule, comment }),
});

export const locked = (from, name = 'Q4') =>
  closingOf(positionOf(from), { name, note: '', lockedAt: '2004-01-15T10:00:00.000Z', scenario: '' });
