import { InputError } from '../input-error';
import { reserveMeasure } from '../selection/measure';
import type { Source } from '../selection/schema';
import { distinctSources, sourceKey } from '../selection/selection';
import { rangeChoiceOf, sourceName, sourcesInUse, type Outcomes, type Position } from '../selection/sources';
import { addedLine, type Line } from './line';
import type { Outstanding } from './outstanding';
import type { Uncertain } from './prudence';
import type { SegmentInputs } from './schema';

interface MethodErrors {
  name: string;
  /** The errors keep their CV when moved onto the selected reserves, rather than their size. */
  isProportional: boolean;
  origins: Uncertain[];
  total: Uncertain;
}

/** What the provisions take from stochastic methods, each only where a line needs it. */
export interface Spreads {
  ultimate?: Line<MethodErrors>;
  /** The one-year error over the reserve. */
  oneYear?: Line<number>;
}

const ultimateSource = (position: Position, { prudence }: SegmentInputs) =>
  prudence && rangeChoiceOf(position);

const oneYearSource = ({ data, selection }: Position, { riskMargin }: SegmentInputs): Source | undefined =>
  riskMargin?.basis === 'one-year'
    ? { measure: reserveMeasure(data, selection), method: 'merz-wuthrich' }
    : undefined;

/** The methods to run for a segment's provisions. */
export function sourcesFor(position: Position, inputs: SegmentInputs): Source[] {
  const others = [ultimateSource(position, inputs), oneYearSource(position, inputs)];
  return distinctSources([...sourcesInUse(position), ...others.filter((source) => source !== undefined)]);
}

export function spreadsOf(position: Position, inputs: SegmentInputs, outcomes: Outcomes): Spreads {
  const resultOf = (source: Source) => {
    const outcome = outcomes.get(sourceKey(source))!;
    if ('error' in outcome) throw new InputError(`${sourceName(source)} does not apply. ${outcome.error}`);
    return outcome.result;
  };
  return {
    ultimate: addedLine(ultimateSource(position, inputs), (source) => {
      const name = sourceName(source);
      const uncertain = ({ reserve, se }: { reserve: number; se?: number }) => {
        if (se === undefined)
          throw new InputError(
            `${name} gives no standard errors. Choose another range on the Selection page.`,
          );
        return { reserve, se };
      };
      const { origins, total } = resultOf(source);
      return {
        name,
        isProportional: source.scaling === 'proportional',
        origins: origins.map(uncertain),
        total: uncertain(total),
      };
    }),
    oneYear: addedLine(oneYearSource(position, inputs), (source) => {
      const { reserve, oneYearSe } = resultOf(source).total;
      if (!(reserve > 0))
        throw new InputError(`${sourceName(source)} has no positive reserve, so it gives no CV.`);
      return oneYearSe! / reserve;
    }),
  };
}

/** A method's errors moved onto the selected reserves, as the Selection page moves its range. */
export function errorsOn(outstanding: Outstanding, { name, isProportional, origins, total }: MethodErrors) {
  const moved = (reserve: number, own: Uncertain): Uncertain => ({
    reserve,
    se: isProportional && own.reserve > 0 && reserve > 0 ? (own.se * reserve) / own.reserve : own.se,
  });
  return {
    origins: outstanding.origins.map(({ origin, reserve }, row) => ({
      origin,
      ...moved(reserve, origins[row]),
    })),
    total: moved(outstanding.total.reserve, total),
    basis: `${isProportional ? 'CV' : 'standard error'} of ${name}`,
  };
}
