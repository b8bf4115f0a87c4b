import { sum } from '../numerics/statistics';
import type { Closing } from './schema';

export const lockedReserve = ({ origins }: Pick<Closing, 'origins'>) =>
  sum(origins.map(({ ultimate, paid }) => ultimate - paid));
