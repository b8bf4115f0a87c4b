import { InputError } from '../input-error';
import { segmentRisk, type Risk } from '../simulation/aggregation';
import type { Distribution } from '../simulation/distribution';
import type { Accounts } from '../simulation/schema';
import type { InflationSettings } from './schema';

/** What turns a spread into capital. None of it needs new runs. */
export interface CapitalBasis extends Pick<InflationSettings, 'basis' | 'bookedWithInflation'> {
  accounts: Partial<Accounts>;
}

export interface Capital extends Risk {
  /** The simulated 99.5% quantile less the mean, gross. */
  simulated: number;
}

/** The coefficient of variation, and the log-normal SCR on the net best estimate. */
export function capitalOf(total: Distribution, { basis, accounts }: CapitalBasis): Capital {
  if (basis === 'booked' && accounts.booked === undefined)
    throw new InputError(
      'No best estimate is booked at this valuation date. Type it under Booked and net best estimate, or use the model’s mean.',
    );
  const part = { id: '', name: 'This segment', mean: total.mean, sd: total.sd, accounts };
  return { ...segmentRisk(part, basis), simulated: total.risk.at(-1)!.valueAtRisk - total.mean };
}

/** `hasInflation` is about the runs. */
export function basisWarnings({ basis, bookedWithInflation }: CapitalBasis, hasInflation: boolean): string[] {
  if (basis === 'model' || bookedWithInflation === hasInflation) return [];
  return [
    hasInflation
      ? 'The standard deviation includes future inflation and the booked best estimate does not, so their ratio mixes two bases.'
      : 'The booked best estimate includes future inflation and the standard deviation does not, so their ratio mixes two bases.',
  ];
}
