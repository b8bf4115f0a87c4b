import { project } from '../../development/projection';
import { sum } from '../../numerics/statistics';
import { figure } from '../../phrases';
import { distributionOf, fittedLaw, type Family } from '../../simulation/distribution';
import type { Cells } from '../../triangle/cells';
import { cellName } from '../../triangle/frame';
import type { Estimate, Study } from '../method';

/** The two parts of a mean squared error of prediction. */
export interface Variances {
  process: number;
  parameter: number;
}

export interface SplitErrors {
  origins: Variances[];
  total: Variances;
}

/** The figures that every regression reports, from the development it expects by origin, of which `tail` lies after the last age. */
export function predictionOf(
  study: Study,
  toCome: readonly number[],
  variances: SplitErrors | null,
  law: Family,
  tail = 0,
): Pick<Estimate<unknown>, 'reserves' | 'errors' | 'distribution' | 'warnings' | 'assumptions'> {
  const reserves = toCome.map((amount, origin) => amount + study.outstanding[origin]);
  const warnings = sizeWarnings(study, sum(toCome), tail);
  if (!variances) return { reserves, warnings, assumptions: [] };

  const errorOf = ({ process, parameter }: Variances) => Math.sqrt(process + parameter);
  const errors = { origins: variances.origins.map(errorOf), total: errorOf(variances.total) };
  // A curve that has ended leaves a reserve and an error that are zero in all but the last digits.
  const negligible = 1e-12 * sum(study.development.cells.latest.map(Math.abs));
  const family = sum(reserves) > negligible ? law : 'normal';
  if (family !== law && errors.total > negligible) {
    warnings.push('A log-normal law needs a positive reserve, so the quantiles come from a normal one.');
  }
  if (errors.total > Math.max(sum(toCome), negligible)) {
    warnings.push(
      'The standard error is larger than the development it applies to: the triangle says little about this reserve, and less about its quantiles.',
    );
  }
  const distribution = distributionOf(fittedLaw(family, sum(reserves), errors.total));
  return { reserves, errors, distribution, warnings, assumptions: [`Quantiles: ${family}`] };
}

/** Names a residual beyond ±4 whose square is over a tenth of what all of them should add up to. */
export function outlierWarnings(
  { frame, ages }: Cells,
  standardised: Float64Array,
  degrees: number,
): string[] {
  const sizes = standardised.map((residual) => Math.abs(residual) || 0);
  const worst = sizes.reduce((found, size, cell) => (size > sizes[found] ? cell : found), 0);
  if (sizes[worst] ** 2 <= Math.max(16, degrees / 10)) return [];
  return [
    `The increment at ${cellName(frame, Math.floor(worst / ages), worst % ages)} is ${figure(sizes[worst], 2)} standard deviations from the fit, and may drive the result. If it is a one-off, exclude its ratio on the Development page.`,
  ];
}

/** A log link can turn a few small cells into a vast reserve. */
function sizeWarnings({ development }: Study, toCome: number, tail: number): string[] {
  const { latest } = development.cells;
  const toDate = sum(latest.map(Math.abs));
  const remedy = 'Look at the residuals and the youngest origins before relying on it.';
  if (toCome > 10 * toDate) {
    return [`The development to come is ${figure(toCome / toDate, 3)} times everything to date. ${remedy}`];
  }
  const own = toCome - tail;
  const chainLadder = sum(project({ ...development, tail: [] }).ultimates) - sum(latest);
  const isNear = Math.abs(own - chainLadder) <= 0.5 * Math.min(own, Math.abs(chainLadder)) + 1e-9 * toDate;
  if (isNear) return [];
  const multiple = chainLadder > 0 && own > 0 ? `, at ${figure(own / chainLadder, 2)} times its size` : '';
  return [
    `The development up to the last age is far ${own > chainLadder ? 'above' : 'below'} Chain-Ladder’s${multiple}. ${remedy}`,
  ];
}
