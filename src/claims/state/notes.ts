import { mean } from '../../numerics/statistics';
import { countOf, figure, listOf } from '../../phrases';
import { oldestStillOpen } from '../portfolio/oldest';
import type { Portfolio } from '../portfolio/portfolio';
import { LEAST_CLOSURES } from './bands';
import type { Clustering } from './clusters';
import { lastClosures, lastExposure, type FittedChain } from './fit';
import { LAW_NAMES, type FittedLaw } from './laws';
import type { StateOptions } from './options';

export const MEAN_TOLERANCE = 0.05;
const LONGEST_LIFE = 100;
const MOST_LEFT_OPEN = 1 / 3;

/** The law's mean over that of its payments. Null if they average nothing. */
export function meanRatio({ mean: fitted, sample, shift }: FittedLaw): number | null {
  const observed = mean(sample) - shift;
  return Math.abs(observed) > 1e-9 * shift ? fitted / observed : null;
}

/** Why the model is too far from any real claim to simulate, which would also take hours. */
export function endlessness(names: string[], chains: FittedChain[]): string | undefined {
  const endless = chains.flatMap((chain, cluster) => {
    const years = lastExposure(chain) / lastClosures(chain);
    return years > LONGEST_LIFE ? `${figure(years, 3)} years in ${names[cluster]}` : [];
  });
  if (endless.length === 0) return undefined;
  return `So few claims have closed that an open one is expected to last ${listOf(endless)}. The reserve cannot be relied on, and no distribution is drawn. Check that the file holds the closed claims and their close dates.`;
}

export function stateWarnings(
  portfolio: Portfolio,
  options: StateOptions,
  names: string[],
  chains: FittedChain[],
): string[] {
  const thin = chains.flatMap((chain, cluster) => {
    const closures = lastClosures(chain);
    return closures < LEAST_CLOSURES ? `${names[cluster]} has only ${countOf(closures, 'closure')}` : [];
  });
  const misfits = chains.flatMap(({ laws, lawNames }, cluster) =>
    laws.flatMap((law, index) => {
      const gap = (meanRatio(law) ?? 1) - 1;
      const size = `${figure(100 * Math.abs(gap), 2)}% ${gap > 0 ? 'above' : 'below'}`;
      return Math.abs(gap) > MEAN_TOLERANCE
        ? `${names[cluster]} (${lawNames[index].toLowerCase()}: ${size})`
        : [];
    }),
  );
  const pooled = names.filter((_, cluster) => chains[cluster].cells.at(-1)!.some(({ isPooled }) => isPooled));
  const unreserved = portfolio.open.filter((claim) => portfolio.caseReserve[claim] === 0);
  const dormant = Array.from(unreserved, (claim) => portfolio.claims[claim].id);
  const oldest = oldestStillOpen(portfolio);
  return [
    endlessness(names, chains),
    portfolio.open.length === 0 &&
      `No claim is open at the end of ${portfolio.valuation}, so there is nothing to reserve.`,
    thin.length > 0 &&
      `${listOf(thin)}. With fewer than ${LEAST_CLOSURES}, rates are the same at every age and the reserve is rough. With a handful, the estimation error is itself unreliable.`,
    oldest.share > MOST_LEFT_OPEN &&
      `${oldest.text} Much of the reserve falls at ages that no claim has reached, where the model keeps the last rates seen. If claims close faster as they age, it is too high, by more than its error shows.`,
    dormant.length > 0 &&
      `${countOf(dormant.length, 'open claim has', 'open claims have')} no case reserve (${listOf(dormant, 4)}), and the model reserves for every open claim. Give any that is settled its close date.`,
    options.position === 'paid' &&
      'Claims that soon pay the threshold are the severe ones, and the model gives their payments to every claim that gets there later. That tends to overstate the reserve.',
    options.intensities === 'constant' &&
      'Constant rates give every open claim of a cluster the same reserve, whatever its age and payments. That overshoots when claims close faster as they age.',
    options.exposureFrom === 'report' &&
      portfolio.claims.some(({ crossing, report }) => crossing > report) &&
      'Claims are observed from their report, although they are in the data only because they stayed open until they crossed. Early closure rates are too low.',
    misfits.length > 0 &&
      `The payment law misses the mean of the payments in ${listOf(misfits, 4)}, and the reserve follows it. The log-normal by moments keeps the mean.`,
    pooled.length > 0 &&
      `In ${listOf(pooled)}, old claims on one side of the threshold are never seen to close, so they take the rates of both sides together.`,
  ].filter((text) => typeof text === 'string');
}

export function stateAssumptions(options: StateOptions, { names, descriptions }: Clustering): string[] {
  const { intensities, clock, exposureFrom, position, paymentLaw, poolPayments, draws, seed } = options;
  const rates = intensities === 'constant' ? 'constant rates' : 'rates by age';
  const sides = position === 'none' ? '' : `, on each side of the threshold by ${position}`;
  const pooling = poolPayments && position === 'none' ? ', one law a cluster' : '';
  const drawn = options.estimation === 'claims' ? 'bootstraps of whole claims' : 'draws of the parameters';
  return [
    `State model with ${rates} on the ${clock} clock, observed from ${exposureFrom}${sides}`,
    ...names.map((name, cluster) => `${name}: ${descriptions[cluster]}`),
    `Payments: ${LAW_NAMES[paymentLaw].toLowerCase()}${pooling}, shifted by ${figure(options.shift, 8)} times the largest recovery`,
    `Estimation error from ${figure(draws)} ${drawn}, seed ${seed}`,
  ];
}
