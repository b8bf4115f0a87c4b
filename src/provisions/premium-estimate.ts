import { InputError } from '../input-error';
import { indices, mean, sum } from '../numerics/statistics';
import type { Frame } from '../triangle/frame';
import type { Discounting } from './curve';
import { combined, periodsTo, presentValue, valuer, yearlyValued, type Valued } from './flows';
import { given, inPercent, rowError } from './line';
import { shareAt, type Pattern } from './pattern';
import type { Inputs } from './schema';

export interface PremiumEstimate {
  unearned: number;
  /** Unearned and future premiums, after lapses. */
  volume: number;
  combinedRatio: number;
  claims: Valued;
  handling: Valued;
  administration: Valued;
  acquisition: Valued;
  /** After lapses. */
  premiums: Valued;
  total: Valued;
  byCashFlows: number;
  byCombinedRatio: number;
  /** By the method chosen. It may be negative. */
  amount: number;
  assumptions: string[];
  warnings: string[];
}

export interface PremiumBasis {
  frame: Pick<Frame, 'originMonths' | 'developmentMonths'>;
  pattern: Pattern;
  discounting: Discounting;
  handlingRate: number;
  /** The unearned premium provision, which stands unless an amount is typed. */
  unearned?: number;
}

/** The best estimate of the claims still to occur on contracts that bind the insurer, less their premiums. */
export function premiumEstimate(inputs: Inputs<'premiums'>, basis: PremiumBasis): PremiumEstimate {
  const { discounting, handlingRate } = basis;
  const { future = [], lapse = 0, administration = 0, acquisition = 0, method = 'cash-flows' } = inputs;
  const lossRatio = given(inputs.lossRatio, 'Type the loss ratio expected on unexpired cover.');
  const unearned = given(
    inputs.unearned ?? basis.unearned,
    'Type the unearned premium, as 0 if there is none, or add its provision.',
  );
  const due = future.map(({ premium }) => (1 - lapse) * (premium ?? 0));
  const volume = unearned + sum(due);
  const earning = earningShares(future);

  const premiums = yearlyValued(due, discounting, inputs.receivedAtStart ? (year) => year : undefined);
  const claims = futureClaims(
    earning.map((share) => share * volume * lossRatio),
    basis,
  );
  const running = yearlyValued(
    earning.map((share) => share * volume * administration),
    discounting,
  );
  const total = combined([
    [1 + handlingRate, claims],
    [1, running],
    [acquisition - 1, premiums],
  ]);
  const lastDue = due.findLastIndex((premium) => premium !== 0);
  const lastCovered = earning.findLastIndex((share) => share > 0);
  const combinedRatio = lossRatio * (1 + handlingRate) + administration;
  const byCombinedRatio =
    combinedRatio * unearned + (combinedRatio - 1 + acquisition) * presentValue(premiums);
  return {
    unearned,
    volume,
    combinedRatio,
    claims,
    handling: combined([[handlingRate, claims]]),
    administration: running,
    acquisition: combined([[acquisition, premiums]]),
    premiums,
    total,
    byCashFlows: presentValue(total),
    byCombinedRatio,
    amount: method === 'cash-flows' ? presentValue(total) : byCombinedRatio,
    assumptions: [
      `Best estimate of premiums: by ${method === 'cash-flows' ? 'cash flows' : 'the combined ratio'}; loss ratio ${inPercent(lossRatio)}, administration ${inPercent(administration)}, acquisition ${inPercent(acquisition)}, lapses ${inPercent(lapse)}${inputs.receivedAtStart ? '; premiums received at the start of the year' : ''}`,
    ],
    warnings:
      lastDue > lastCovered
        ? [
            `Premiums are due until year ${lastDue + 1}, and all the cover falls by year ${lastCovered + 1}. Type each year’s share of cover.`,
          ]
        : [],
  };
}

/** Unless she says otherwise, all the cover falls in the first year. */
function earningShares(future: NonNullable<Inputs<'premiums'>['future']>): number[] {
  const shares = future.map(({ earning }) => earning ?? 0);
  const negative = shares.findIndex((share) => share < 0);
  if (negative >= 0) throw rowError(negative + 1, 'the future premiums', 'the share of cover is negative.');
  if (future.every(({ earning }) => typeof earning !== 'number')) return [1];
  if (Math.abs(sum(shares) - 1) > 1e-9)
    throw new InputError(
      `The shares of cover add up to ${inPercent(sum(shares))}. Make them add up to 100%.`,
    );
  return shares;
}

/** A year's claims are those of the origins that make it up, each paid by the pattern from its own start. */
function futureClaims(yearly: readonly number[], { frame, pattern, discounting }: PremiumBasis): Valued {
  const starts = indices(Math.ceil(12 / frame.originMonths)).map((origin) => origin * frame.originMonths);
  const paidBy = (months: number) =>
    sum(
      yearly.map(
        (cost, year) => cost * mean(starts.map((start) => shareAt(pattern, months - 12 * year - start))),
      ),
    );
  const horizon = 12 * (yearly.length - 1) + starts.at(-1)! + pattern.at(-1)!.months;
  const periods = periodsTo(horizon, frame.developmentMonths);
  return valuer(periods, discounting)(periods.map(({ from, to }) => paidBy(to) - paidBy(from)));
}
