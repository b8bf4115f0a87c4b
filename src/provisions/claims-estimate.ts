import { sum } from '../numerics/statistics';
import type { Discounting } from './curve';
import { combined, NO_FLOWS, presentValue, valuer, type Valued } from './flows';
import { totalFlows, type RunOff } from './run-off';

export interface ClaimsFlows {
  claims: RunOff;
  recoveries?: RunOff;
  handlingRate: number;
  /** Yearly, beyond what the triangle already holds. */
  inflation: number;
}

export interface ClaimsEstimate {
  claims: Valued;
  handling: Valued;
  recoveries: Valued;
  /** Claims and handling, less recoveries. */
  total: Valued;
  origins: { undiscounted: number; amount: number }[];
  undiscounted: number;
  amount: number;
  /** In years, of claims payments. Null if they are worth nothing. */
  meanTerm: number | null;
  /** With the whole curve 100 basis points lower and higher. */
  shifted: { down: number; up: number };
}

const SHIFT = 0.01;

/** Claims and recoveries as they are valued, each origin times its weight. */
export function valuedClaims(flows: ClaimsFlows, discounting: Discounting, weights?: readonly number[]) {
  const value = (runOff?: RunOff) =>
    runOff ? valuer(runOff.periods, discounting, flows.inflation)(totalFlows(runOff, weights)) : NO_FLOWS;
  const [claims, recoveries] = [value(flows.claims), value(flows.recoveries)];
  return { claims, recoveries, total: netOf(claims, recoveries, flows.handlingRate) };
}

export const netOf = (claims: Valued, recoveries: Valued, handlingRate = 0) =>
  combined([
    [1 + handlingRate, claims],
    [-1, recoveries],
  ]);

/** The best estimate of claims, gross of reinsurance. */
export function claimsEstimate(flows: ClaimsFlows, discounting: Discounting): ClaimsEstimate {
  const { claims, recoveries, total } = valuedClaims(flows, discounting);
  const byOrigin = (runOff?: RunOff) =>
    runOff?.amounts.map(valuer(runOff.periods, discounting, flows.inflation));
  const recovered = byOrigin(flows.recoveries);
  const shiftedBy = (shift: number) => presentValue(valuedClaims(flows, discounting.shifted(shift)).total);
  return {
    claims,
    handling: combined([[flows.handlingRate, claims]]),
    recoveries,
    total,
    origins: byOrigin(flows.claims)!.map((paid, origin) => {
      const net = netOf(paid, recovered?.[origin] ?? NO_FLOWS, flows.handlingRate);
      return { undiscounted: sum(net.flows), amount: presentValue(net) };
    }),
    undiscounted: sum(total.flows),
    amount: presentValue(total),
    meanTerm: presentValue(claims) === 0 ? null : sum(claims.timed) / presentValue(claims),
    shifted: { down: shiftedBy(-SHIFT), up: shiftedBy(SHIFT) },
  };
}
