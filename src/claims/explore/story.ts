import { InputError } from '../../input-error';
import { indices } from '../../numerics/statistics';
import { RULES } from '../portfolio/log';
import type { Movement } from '../portfolio/movements';
import type { Claim } from '../portfolio/portfolio';
import type { Prepared } from '../portfolio/prepare';
import { requireClaims } from '../reserves';

const MOST_SUGGESTED = 200;

/** One claim from its report to the valuation. */
export interface Story {
  claim: Claim & { movements: Movement[] };
  years: { year: number; age: number; payment: number; paid: number; caseReserve: number; event: number }[];
  /** The ids of the largest claims, open ones first. */
  largest: string[];
}

/** Without an id, of the largest open claim. */
export function storyOf({ portfolio, log }: Prepared, id?: string): Story {
  requireClaims(portfolio);
  const { claims, views, paid, caseReserve, isOpen } = portfolio;
  const ranked = indices(claims.length).sort(
    (a, b) => isOpen[b] - isOpen[a] || paid[b] + caseReserve[b] - paid[a] - caseReserve[a],
  );
  const claim = id === undefined ? ranked[0] : claims.findIndex((each) => each.id === id);
  if (claim < 0) {
    const finding = log.findings.findLast((each) => each.claim === id && log.removed[each.rule]?.claims);
    throw new InputError(
      finding
        ? `Claim ${id} was left out. ${finding.place}: ${RULES[finding.rule].name.toLowerCase()}. ${finding.detail}`
        : `There is no claim “${id}” among the large claims. It is not in the files, or is out of scope.`,
    );
  }
  const first = views.start[claim];
  return {
    claim: { ...claims[claim], movements: portfolio.movements.of(claims[claim]) },
    years: indices(views.start[claim + 1] - first).map((age) => ({
      year: views.year[first + age],
      age,
      payment: views.payment[first + age],
      paid: views.paid[first + age],
      caseReserve: views.caseReserve[first + age],
      event: views.event[first + age],
    })),
    largest: ranked.slice(0, MOST_SUGGESTED).map((each) => claims[each].id),
  };
}
