import * as v from 'valibot';
import { LIMITS } from '../limits';
import { changeCurve, LATEST_ULTIMATE_AGE, type DevelopmentChoices } from './choices';
import { FITS, SHAPES } from './curves';

const TAIL = `a positive factor, or one of none, ${SHAPES.join(', ')}`;

function period(most: number, description: string) {
  const remedy = `a whole number from 1 to ${most}`;
  return v.optional(
    v.pipe(
      v.number(remedy),
      v.integer(remedy),
      v.minValue(1, remedy),
      v.maxValue(most, remedy),
      v.description(description),
    ),
  );
}

/** The tail as flat options, for the command line. Development periods count from 1, as a plain file's columns do. */
export const tailOptions = {
  tail: v.optional(
    v.pipe(
      v.union(
        [v.pipe(v.number(TAIL), v.finite(TAIL), v.gtValue(0, TAIL)), v.picklist(['none', ...SHAPES], TAIL)],
        TAIL,
      ),
      v.description(`Development after the last age: ${TAIL}`),
    ),
  ),
  tailFit: v.optional(
    v.pipe(
      v.picklist(FITS, `one of ${FITS.join(', ')}`),
      v.description('How the tail’s curve is fitted: direct by default'),
    ),
  ),
  tailFrom: period(LIMITS.periods, 'Fit the curve to the factors from this development period on'),
  tailTo: period(LATEST_ULTIMATE_AGE + 1, 'The development period in which a fitted tail ends'),
};

export type TailOptions = v.InferOutput<v.ObjectSchema<typeof tailOptions, undefined>>;

/** Options left unset keep what the choices hold. */
export function applyTailOptions(
  choices: DevelopmentChoices,
  { tail, tailFit, tailFrom, tailTo }: TailOptions,
): DevelopmentChoices {
  const shape = SHAPES.find((each) => each === tail);
  const curve = {
    ...(shape && { shape }),
    ...(tailFit && { fit: tailFit }),
    ...(tailFrom && { firstAge: tailFrom - 1 }),
    ...(tailTo && { ultimateAge: tailTo - 1 }),
  };
  const changed = Object.keys(curve).length > 0 ? changeCurve(choices, curve) : choices;
  if (tail === undefined) return changed;
  return {
    ...changed,
    tail: shape ? 'curve' : typeof tail === 'number' ? tail : undefined,
    tailReason: undefined,
  };
}
