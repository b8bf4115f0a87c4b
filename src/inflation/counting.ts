import { isInputError } from '../input-error';
import { mean } from '../numerics/statistics';
import { diagonalLevels } from './as-if';
import { percentage } from './notes';
import { embeddedRateOf, modeOf, moneyOf, type InflationPaths } from './paths';
import type { InflationInput } from './preparation';

/** How often ordinary inflation enters the reserve: through the factors, through the base, both or neither. */
export interface Counting {
  verdict: 'once' | 'twice' | 'left out';
  /** The mean yearly rate of the price index over the triangle's history, if it covers that. */
  past?: number;
  explanation: string;
}

/** A base whose mean is below this is taken to be an excess already. */
const NEGLIGIBLE_BASE = 0.0025;

/** The factors weigh the years unevenly, so they carry the index's mean rate only to about this. */
const TOLERATED_GAP = 0.01;

/** Most payments fall within this many years. */
const YEARS_JUDGED = 10;

/** The base's mean rate over the years that matter, or nothing if it is small enough to be an excess. */
export function ordinaryRateIn(paths: InflationPaths): number | undefined {
  const rate = mean(paths.scenario.subarray(0, YEARS_JUDGED));
  return rate > NEGLIGIBLE_BASE ? rate : undefined;
}

export function countingOf(input: InflationInput, paths: InflationPaths): Counting {
  const { layers, asIf } = input.settings;
  const past = pastInflation(input);
  const isExcess = layers.base !== 'none' && modeOf(layers, moneyOf(input.settings)) === 'excess';
  const counting = (verdict: Counting['verdict'], explanation: string) => ({ verdict, past, explanation });
  const history = past === undefined ? '' : ` (${percentage(past, 2)} a year by ${input.index!.name})`;

  if (asIf) {
    const removed = `As-if takes past inflation${history} out of the factors`;
    if (isExcess) return counting('left out', `${removed}, and the base gives only its excess over that.`);
    if (layers.base === 'none' && layers.flat === 0)
      return counting('left out', `${removed}, and no base puts future inflation back.`);
    return counting('once', `${removed}, so the future rates are the whole of inflation.`);
  }
  const carried = `The factors already carry past inflation${history}`;
  if (isExcess && layers.source === 'generated' && layers.embedded === undefined)
    return counting('once', `${carried}, so the base adds only its departures from its long-run mean.`);
  if (isExcess) {
    const embedded = embeddedRateOf(layers);
    const rate = percentage(embedded, 3);
    return (past ?? layers.generator.mean) - embedded > TOLERATED_GAP
      ? counting('twice', `${carried}, and only ${rate} is taken out of the base.`)
      : counting('once', `${carried}, so the base adds only its excess over ${rate}.`);
  }
  const base = ordinaryRateIn(paths);
  if (base !== undefined) {
    return counting(
      'twice',
      `${carried}, and the base adds ${percentage(base, 2)} a year on top. That is right only if its rates are an excess.`,
    );
  }
  return counting('once', `${carried}. The overlay comes on top, so give it only the excess.`);
}

function pastInflation({ data: { frame }, index }: InflationInput): number | undefined {
  try {
    const levels = index && diagonalLevels(frame, index);
    if (!levels || levels.length < 2) return undefined;
    return (levels.at(-1)! / levels[0]) ** (12 / frame.developmentMonths / (levels.length - 1)) - 1;
  } catch (error) {
    if (isInputError(error)) return undefined;
    throw error;
  }
}

/** For exports and the command line, which do not show the verdict. */
export function countingWarnings({ verdict, explanation }: Counting): string[] {
  if (verdict === 'once') return [];
  return [`Ordinary inflation is ${verdict === 'twice' ? 'counted twice' : 'left out'}. ${explanation}`];
}
