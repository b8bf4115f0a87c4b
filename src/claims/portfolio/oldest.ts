import { countOf } from '../../phrases';
import type { Portfolio } from './portfolio';

/** Fewer say little about how long claims last, and one stray old claim nothing. */
const FEWEST_OLDEST = 30;

/** How far the history falls short of the claims' lives: the share of the first to cross that is still open. */
export function oldestStillOpen({ crossingYear, isOpen }: Portfolio): { share: number; text: string } {
  const years = crossingYear.toSorted();
  const until = years[Math.min(FEWEST_OLDEST, years.length) - 1];
  const oldest = isOpen.filter((_, claim) => crossingYear[claim] <= until);
  const open = oldest.reduce((count, each) => count + each, 0);
  return {
    share: open / oldest.length,
    text: `Of the ${countOf(oldest.length, 'claim')} that had crossed by ${until}, ${open} ${open === 1 ? 'is' : 'are'} still open.`,
  };
}
