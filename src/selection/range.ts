import { InputError } from '../input-error';
import { distributionOf, fittedLaw, type Distribution } from '../simulation/distribution';
import type { RangeChoice } from './schema';
import { sourceName, type SourceOutcome } from './sources';

export interface Range {
  /** Of the selected total reserve, which is its mean. */
  distribution: Omit<Distribution, 'shape'>;

  assumptions: string[];
  warnings: string[];
}

/** Beyond this gap between the two reserves, the model hardly describes the selection. */
const WIDE_GAP = 0.2;

/** A stochastic method's distribution moved onto the selected reserve: it keeps its CV, or by a shift its spread. */
export function scaledRange(reserve: number, choice: RangeChoice, outcome: SourceOutcome): Range {
  const name = sourceName(choice);
  if ('error' in outcome) throw new InputError(`${name} does not apply. ${outcome.error}`);
  const { total, assumptions } = outcome.result;
  const family = total.reserve > 0 ? 'log-normal' : 'normal';
  const own =
    total.distribution ??
    (total.se === undefined ? undefined : distributionOf(fittedLaw(family, total.reserve, total.se)));
  if (!own) throw new InputError(`${name} gives no distribution to ultimate. Name another method.`);

  const isProportional = choice.scaling === 'proportional';
  if (isProportional && !(reserve > 0 && own.mean > 0))
    throw new InputError(
      'A range can be scaled in proportion only between positive reserves. Shift it instead.',
    );
  const scale = isProportional ? reserve / own.mean : 1;
  const moved = (amount: number) => reserve + (amount - own.mean) * scale;
  return {
    distribution: {
      mean: reserve,
      sd: own.sd * scale,
      quantiles: own.quantiles.map(moved),
      risk: own.risk.map(({ level, valueAtRisk, tailValueAtRisk }) => ({
        level,
        valueAtRisk: moved(valueAtRisk),
        tailValueAtRisk: moved(tailValueAtRisk),
      })),
      central95: [moved(own.central95[0]), moved(own.central95[1])],
    },

    assumptions: [
      `Range: ${name}, ${isProportional ? 'scaled in proportion' : 'shifted'} to the selected reserve${total.distribution ? '' : `, ${family} on its standard error`}`,
      ...assumptions,
    ],
    warnings:
      Math.abs(reserve - own.mean) > WIDE_GAP * Math.abs(own.mean)
        ? [
            `The selected reserve is more than ${100 * WIDE_GAP}% away from that of ${name}, so its range is only a rough guide.`,
          ]
        : [],
  };
}
