import { reaches } from '../amounts';
import { EVENT } from '../portfolio/portfolio';
import type { StateModel } from './model';

/** One side of the threshold. Rates are over the exposure of both sides, so counts serve as well. */
export interface Side {
  finalPayments: number;
  otherPayments: number;
  meanPayment: number;
}

/**
 * Reserves each side of the threshold as if the other's closures did not exist, and weighs the two by their
 * shares of payments. That is not the mean of any process, so it is only ever shown for comparison.
 * Null if a side that pays never closes.
 */
export function weightedSides(closures: number, sides: Side[]): number | null {
  const paying = sides.filter((side) => side.finalPayments + side.otherPayments > 0);
  if (paying.some(({ finalPayments }) => closures + finalPayments === 0)) return null;
  const all = paying.reduce((total, side) => total + side.finalPayments + side.otherPayments, 0);
  return paying.reduce((total, { finalPayments, otherPayments, meanPayment }) => {
    const payments = finalPayments + otherPayments;
    return total + ((payments / all) * payments * meanPayment) / (closures + finalPayments);
  }, 0);
}

/** On yearly views from report. A payment's side is that of its claim's latest paid, or of its own year's incurred. */
export function weightedSidesReserve(
  { portfolio, clustering }: StateModel,
  basis: 'paid' | 'incurred',
): number | null {
  const { views, threshold, paid, open } = portfolio;
  const side = () => ({ finalPayments: 0, otherPayments: 0, paid: 0 });
  const tallies = clustering.names.map(() => ({ closures: 0, sides: [side(), side()] }));
  views.event.forEach((event, view) => {
    const claim = views.claim[view];
    const tally = tallies[clustering.of[claim]];
    const own =
      tally.sides[Number(reaches(basis === 'paid' ? paid[claim] : views.incurred[view], threshold))];
    if (event === EVENT.closure) tally.closures++;
    if (event === EVENT.finalPayment) own.finalPayments++;
    if (event === EVENT.payment) own.otherPayments++;
    own.paid += views.payment[view];
  });
  const means = tallies.map(({ closures, sides }) =>
    weightedSides(
      closures,
      sides.map((own) => ({ ...own, meanPayment: own.paid / (own.finalPayments + own.otherPayments) })),
    ),
  );
  return means.includes(null) ? null : open.reduce((total, claim) => total + means[clustering.of[claim]]!, 0);
}
