import { sum } from '../../numerics/statistics';
import { figure } from '../../phrases';
import { fittedLaw } from '../../simulation/distribution';
import { isEstimate, type Backtest, type TrackRecord, type YearEnd } from './backtest';
import { CASE_ESTIMATES, METHOD_NAMES } from './catalogue';
import type { Variability } from './refits';

/** One method's view of today's open claims. A figure that it does not give is left out. */
export interface Standing {
  method: string;
  name: string;
  /** Why it has no reserve. */
  error?: string;
  reserve?: number;
  process?: number;
  estimation?: number;
  rmsep?: number;
  /** From 5% to 95%. */
  range?: [number, number];
  /** The range comes from refits, and leaves out process error. */
  isRefitRange?: boolean;
  record?: NonNullable<TrackRecord['summary']>;
}

/** A bias on closed claims that is this far above the one on all claims owes much to their being the cheap ones. */
const MOST_BIAS_GAP = 0.25;

/** Why the corrected case estimates may be far too low. */
export function correctionDoubt({ yardstick, caseBias, records }: Backtest): string | undefined {
  const onAll = records.find(({ method }) => method === CASE_ESTIMATES)?.summary?.bias;
  if (yardstick !== 'run-off' || caseBias === null || onAll === undefined) return undefined;
  if (caseBias - onAll <= MOST_BIAS_GAP) return undefined;
  const [closed, all] = [caseBias, onAll].map((bias) => `${figure(100 * bias, 2)}%`);
  return `Case estimates erred by ${closed} on the claims that have closed since, but by ${all} on the run-off of all. Claims that close early tend to be the cheap ones, so the corrected case estimates may be far too low.`;
}

export const ADJUSTED_CASE_ESTIMATES = 'case-estimates-adjusted';

/** Closest in the back-test first. `refitted` gives one learning model its estimation error. */
export function standingsOf(
  today: YearEnd,
  { records, caseBias, yardstick }: Backtest,
  refitted?: { method: string; variability: Variability },
): Standing[] {
  const paid = sum(today.claims.paid);
  const distance = ({ summary }: TrackRecord) => summary?.meanAbsolute ?? Number.MAX_VALUE;
  return records
    .toSorted((a, b) => distance(a) - distance(b))
    .flatMap(({ method, summary }): Standing[] => {
      const attempt = today.attempts[method];
      const named = { method, name: METHOD_NAMES[method], record: summary ?? undefined };
      if (!isEstimate(attempt)) return [{ ...named, error: attempt.error }];
      const reserve = sum(attempt.reserve);
      const { process, estimation } = attempt;
      if (method === refitted?.method) {
        const { sd, range } = refitted.variability;
        return [{ ...named, reserve, estimation: sd, range, isRefitRange: true }];
      }
      if (method === CASE_ESTIMATES && caseBias !== null && caseBias > -1) {
        // An overstatement of 20% is removed by dividing by 1.2, not by taking 20% off.
        const adjusted = (paid + reserve) / (1 + caseBias) - paid;
        const bias = `${(100 * caseBias).toFixed(1).replace('-', '−')}%`;
        const name =
          yardstick === 'truth'
            ? `Case estimates, corrected for a bias of ${bias}`
            : `Case estimates, corrected by closed claims’ ${bias}`;
        return [
          { ...named, reserve },
          { method: ADJUSTED_CASE_ESTIMATES, name, reserve: adjusted },
        ];
      }
      if (process === undefined || estimation === undefined) return [{ ...named, reserve }];
      const rmsep = Math.hypot(process, estimation);
      const law = fittedLaw(reserve > 0 ? 'log-normal' : 'normal', reserve, rmsep);
      return [
        { ...named, reserve, process, estimation, rmsep, range: [law.quantile(0.05), law.quantile(0.95)] },
      ];
    });
}
