import { EVENT, type Portfolio } from '../portfolio/portfolio';
import type { Groups } from './groups';

/** By years since the year of report, over the claims that were open then and have closed since. */
export interface CaseTrack {
  name: string;
  claims: number[];
  incurred: number[];
  ultimate: number[];
}

export interface CaseErrors {
  all: CaseTrack;
  /** Those with a closed claim. */
  groups: CaseTrack[];
}

/** The year of closure is left out: incurred is then the ultimate, and no longer an estimate. */
export function caseErrors({ views, isOpen, paid }: Portfolio, { names, of }: Groups): CaseErrors {
  const trackOf = (name: string): CaseTrack => ({ name, claims: [], incurred: [], ultimate: [] });
  const all = trackOf('All claims');
  const groups = names.map(trackOf);
  views.claim.forEach((claim, view) => {
    const event = views.event[view];
    if (isOpen[claim] || event === EVENT.closure || event === EVENT.finalPayment) return;
    const age = views.age[view];
    for (const track of of[claim] < 0 ? [all] : [all, groups[of[claim]]]) {
      track.claims[age] = (track.claims[age] ?? 0) + 1;
      track.incurred[age] = (track.incurred[age] ?? 0) + views.incurred[view];
      track.ultimate[age] = (track.ultimate[age] ?? 0) + paid[claim];
    }
  });
  return { all, groups: groups.filter(({ claims }) => claims.length > 0) };
}
