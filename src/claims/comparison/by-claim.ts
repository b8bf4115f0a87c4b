import { InputError } from '../../input-error';
import { isoDay } from '../../records/day';
import { monthOf } from '../../triangle/calendar';
import { prepare } from '../portfolio/prepare';
import { attempt, type Setup } from './estimates';

/** One method's reserves today, with what it takes to sum them into any origins. Closed claims are there for their payments. */
export function datedReserves(setup: Setup, method: string) {
  const { portfolio, warnings, assumptions } = prepare(setup.study);
  const { valuation, claims, isOpen, paid, open } = portfolio;
  const estimate = attempt(setup, method, valuation);
  if ('error' in estimate) throw new InputError(estimate.error);
  const reserve = new Float64Array(portfolio.count);
  open.forEach((claim, at) => (reserve[claim] = estimate.reserve[at]));
  const accident = claims.map((claim) => {
    const [year, month] = isoDay(claim.accident).split('-').map(Number);
    return monthOf(year, month);
  });
  return {
    valuation,
    accident,
    isOpen,
    paid,
    reserve,
    assumptions: [...assumptions, ...estimate.assumptions],
    warnings: [...warnings, ...estimate.warnings],
  };
}
