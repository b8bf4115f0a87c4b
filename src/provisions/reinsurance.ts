import { InputError } from '../input-error';
import { sum } from '../numerics/statistics';
import { netOf, valuedClaims, type ClaimsFlows } from './claims-estimate';
import type { Discounting } from './curve';
import { combined, presentValue, valuer, weighted, yearlyValued, type Valued } from './flows';
import { filledRows, given, inPercent, rowError } from './line';
import type { PremiumEstimate } from './premium-estimate';
import { DEFAULT_PROBABILITIES, LOSS_GIVEN_DEFAULT, parameterOf, type Parameter } from './rules';
import { totalFlows } from './run-off';
import type { Inputs } from './schema';
import type { SideTriangle } from './side-triangle';

export interface Reinsurer {
  share: number;
  /** Of default within a year. */
  probability: number;
  /** The share lost on default. */
  loss: number;
}

export interface Recoverable {
  ceded: Valued;
  /** The present value of what is ceded, less reinsurance premiums to pay. */
  amount: number;
  /** For default: zero or negative. */
  adjustment: number;
  adjustmentByYear: number[];
  adjustmentByReinsurer: number[];
}

export interface Reinsurance {
  claims: Recoverable;
  /** Where there is a best estimate of premiums. */
  premiums?: Recoverable;
  reinsurers: Reinsurer[];
  parameters: Parameter[];
  assumptions: string[];
  warnings: string[];
}

export interface ReinsuranceBasis {
  origins: readonly string[];
  flows: ClaimsFlows;
  discounting: Discounting;
  premiums?: PremiumEstimate;
  cededTriangle: (measure: string) => SideTriangle;
}

export const afterDefault = ({ amount, adjustment }: Recoverable) => amount + adjustment;

/** Amounts recoverable, which are an asset. Handling expenses are not ceded. */
export function reinsuranceOf(inputs: Inputs<'reinsurance'>, basis: ReinsuranceBasis): Reinsurance {
  const { discounting, premiums } = basis;
  const { adjustment = 'yearly', dueOnClaims = 0 } = inputs;
  const claims = cededClaims(inputs, basis);
  const { reinsurers, parameters } = reinsurersOf(inputs);
  const recoverable = (ceded: Valued, due: number) =>
    recoverableOf(netOf(ceded, yearlyValued([due], discounting)), reinsurers, adjustment, discounting);
  return {
    claims: recoverable(claims.ceded, dueOnClaims),
    premiums: premiums && recoverable(cededPremiums(inputs, premiums), inputs.dueOnPremiums ?? 0),
    reinsurers,
    parameters,
    assumptions: [
      `Reinsurance: ${claims.basis}; default adjustment ${adjustment === 'yearly' ? 'year by year' : 'by modified duration'}`,
    ],
    warnings: [
      ...claims.warnings,
      ...(reinsurers.some(({ loss }) => loss < LOSS_GIVEN_DEFAULT)
        ? [`A loss given default under ${inPercent(LOSS_GIVEN_DEFAULT)} is allowed only on a reliable basis.`]
        : []),
      ...(premiums && !isQuotaShare(inputs) && inputs.dueOnPremiums === undefined
        ? [
            'No reinsurance premium is deducted from the recoverables on future claims. Type it, as 0 if all is paid.',
          ]
        : []),
    ],
  };
}

const isQuotaShare = ({ basis = 'quota-share' }: Inputs<'reinsurance'>) => basis === 'quota-share';

function cededClaims(
  inputs: Inputs<'reinsurance'>,
  { origins, flows, discounting, cededTriangle }: ReinsuranceBasis,
) {
  if (inputs.basis === 'triangle') {
    const { runOff, measure, warnings } = cededTriangle(
      given(inputs.measure, 'Choose the triangle of ceded payments.'),
    );
    const ceded = valuer(runOff.periods, discounting, flows.inflation)(totalFlows(runOff));
    return { ceded, basis: `Chain-Ladder on ${measure}`, warnings };
  }
  const own = isQuotaShare(inputs) ? (inputs.shares ?? []) : [];
  const shares = origins.map((origin) => {
    const share = given(
      own.find((entry) => entry.origin === origin)?.value ?? inputs.share,
      'Type the share ceded.',
    );
    if (share < 0 || share > 1)
      throw new InputError(`Origin ${origin} cedes ${inPercent(share)}. Type a share from 0% to 100%.`);
    return share;
  });
  const { claims, recoveries } = valuedClaims(flows, discounting, shares);
  const size = new Set(shares).size === 1 ? `of ${inPercent(shares[0])}` : 'by origin';
  return {
    ceded: netOf(claims, recoveries),
    basis: `${isQuotaShare(inputs) ? 'quota share' : 'ceded to gross ratio'} ${size}`,
    warnings: [],
  };
}

/** A quota share also takes its part of future premiums, less the commission that it returns. */
function cededPremiums(inputs: Inputs<'reinsurance'>, { claims, premiums }: PremiumEstimate): Valued {
  const share = given(inputs.share, 'Type the share of future claims that is ceded.');
  const premiumShare = isQuotaShare(inputs) ? share * (1 - (inputs.commission ?? 0)) : 0;
  return combined([
    [share, claims],
    [-premiumShare, premiums],
  ]);
}

function reinsurersOf({ reinsurers: typed, adjustment }: Inputs<'reinsurance'>) {
  const table = 'the reinsurers';
  const rows = filledRows(typed, table, { share: 'share' });
  const parameters: Parameter[] = [];
  const reinsurers = rows.map(({ row, share, step, probability, loss }): Reinsurer => {
    const preset = DEFAULT_PROBABILITIES[step ?? NaN] ?? probability;
    if (typeof preset !== 'number')
      throw rowError(row, table, 'type a credit quality step from 0 to 6, or a probability of default.');
    const chance = parameterOf(
      `Probability of default, reinsurer ${row}`,
      'probability',
      preset,
      probability,
    );
    const lost = parameterOf(
      `Loss given default, reinsurer ${row}`,
      adjustment === 'duration' ? 'durationFormula' : 'loss',
      LOSS_GIVEN_DEFAULT,
      loss,
    );
    if (!(chance.value >= 0 && chance.value < 1))
      throw rowError(row, table, 'the probability of default must be from 0% to under 100%.');
    if (share < 0 || lost.value < 0 || lost.value > 1)
      throw rowError(row, table, 'the share and the loss given default must be from 0% to 100%.');
    parameters.push({ ...chance, isTyped: typeof probability === 'number' }, lost);
    return { share, probability: chance.value, loss: lost.value };
  });
  const total = sum(reinsurers.map(({ share }) => share));
  if (Math.abs(total - 1) > 1e-9)
    throw new InputError(`The reinsurers’ shares add up to ${inPercent(total)}. Make them add up to 100%.`);
  return { reinsurers, parameters };
}

export function recoverableOf(
  ceded: Valued,
  reinsurers: readonly Reinsurer[],
  method: 'yearly' | 'duration',
  discounting: Discounting,
): Recoverable {
  const amount = presentValue(ceded);
  // Modified duration times the amount, year by year.
  const sensitivity = ceded.timed.map(
    (timed, year) => timed / (1 + discounting.spot(discounting.timeOf(year, year + 1))),
  );
  const losses = reinsurers.map(({ share, probability, loss }) =>
    ceded.values.map((value, year) => {
      const atRisk =
        method === 'yearly'
          ? Math.max(0, value) * (1 - (1 - probability) ** (year + 1))
          : sum(sensitivity) > 0
            ? (sensitivity[year] * probability) / (1 - probability)
            : 0;
      return 0 - share * loss * atRisk;
    }),
  );
  const adjustmentByYear = weighted(losses.map((years) => [1, years]));
  return {
    ceded,
    amount,
    adjustment: sum(adjustmentByYear),
    adjustmentByYear,
    adjustmentByReinsurer: losses.map(sum),
  };
}
