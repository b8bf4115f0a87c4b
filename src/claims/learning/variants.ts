import { parseOptions } from '../../methods/options';
import { figure, listOf } from '../../phrases';
import { learningOptionsSchema, type LearningOptions } from './schema';

export type Variant = Pick<LearningOptions, 'learner' | 'training' | 'structure'>;

export function learningOptionsOf(given?: unknown): LearningOptions {
  return parseOptions<LearningOptions>({ name: 'The learning model', options: learningOptionsSchema }, given);
}

export const VARIANTS: Variant[] = (['forest', 'boosting'] as const).flatMap((learner) =>
  (['all', 'closed'] as const).flatMap((training) =>
    (['single', 'two-part'] as const).map((structure) => ({ learner, training, structure })),
  ),
);

export const variantId = ({ learner, training, structure }: Variant) => `${learner}-${training}-${structure}`;

export function variantName({ learner, training, structure }: Variant): string {
  const name = `${learner === 'forest' ? 'Forest' : 'Boosting'} on ${training} claims`;
  return structure === 'single' ? name : `${name}, two parts`;
}

const PSEUDO_RULES = {
  allocated: 'its reserve shared among open claims by incurred',
  factor: 'each claim’s latest amount times its factor',
  'factor-by-view': 'each view’s amount times its factor',
};

export function pseudoAssumption({ pseudoBasis, cohorts, pseudoUltimates }: LearningOptions): string {
  return `Pseudo-ultimates: Chain-Ladder on ${pseudoBasis} by ${cohorts} year with no tail, ${PSEUDO_RULES[pseudoUltimates]}`;
}

export function forestAssumption({ trees, featuresPerSplit, resampling }: LearningOptions): string {
  return `Forest: ${trees} trees on resampled ${resampling}, ${featuresPerSplit} features a split`;
}

/** `chosen` holds the rounds that cross-validation settled on. */
export function boostingAssumption(options: LearningOptions, chosen: number[] = []): string {
  const { rounds, depth, learningRate, leastGain } = options;
  const count = rounds ? `${rounds} rounds` : `${listOf(chosen)} rounds by cross-validation`.trim();
  return `Boosting: ${count}, depth ${depth}, learning rate ${figure(learningRate)}, least gain ${figure(leastGain)}`;
}

export function learningAssumptions(options: LearningOptions, rounds?: number[]): string[] {
  const { learner, training, structure, routing } = options;
  const isTwoPart = structure === 'two-part';
  return [
    `Model: ${variantName(options)}`,
    (learner === 'forest' || (isTwoPart && routing === 'probability')) && forestAssumption(options),
    learner === 'boosting' && boostingAssumption(options, rounds),
    isTwoPart &&
      `Two parts: ${routing === 'probability' ? 'weighted by a forest’s chance of ending at the threshold or above' : 'chosen by incurred against the threshold'}`,
    training === 'all' && pseudoAssumption(options),
    training === 'all' && 'Each open claim is predicted by trees that never saw it',
    training === 'closed' && options.censoringWeights && 'Censoring weights, capped at 20',
    options.closingViews && 'Learns from the year of closure too',
    options.floorAtPaid ? 'No ultimate is below paid to date' : 'Ultimates may lie below paid to date',
    options.ignored.length > 0 && `Features left out: ${listOf(options.ignored, Infinity)}`,
    `Seed: ${options.seed}`,
  ].filter((line) => line !== false);
}
