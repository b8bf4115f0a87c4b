import type { ComparisonChoices } from '../learning/schema';
import { variantId, variantName, VARIANTS, type Variant } from '../learning/variants';

export const CASE_ESTIMATES = 'case-estimates';

/** Every way to reserve the open claims, by id, in the order in which they are shown. */
export const METHOD_NAMES: Record<string, string> = {
  [CASE_ESTIMATES]: 'Case estimates',
  state: 'State model',
  'state-paid': 'State model by position of paid',
  'state-incurred': 'State model by position of incurred',
  ...Object.fromEntries(VARIANTS.map((variant) => [variantId(variant), variantName(variant)])),
  'pseudo-ultimates': 'Pseudo-ultimates',
  'chain-ladder-crossing': 'Chain-Ladder by crossing year',
  'chain-ladder-accident': 'Chain-Ladder by accident year',
};

export const USUAL_METHODS = [
  'state',
  'forest-all-single',
  'forest-closed-single',
  'boosting-all-single',
  'pseudo-ultimates',
  'chain-ladder-crossing',
  'chain-ladder-accident',
];

export const USUAL_YEARS = 9;

/** A ranking on fewer year ends says nothing. */
export const FEWEST_YEARS = 3;

export const variantOf = (method: string) => VARIANTS.find((variant) => variantId(variant) === method);

export function methodsCompared({ methods = USUAL_METHODS }: ComparisonChoices, chosen: Variant): string[] {
  const wanted = [CASE_ESTIMATES, variantId(chosen), ...methods];
  return Object.keys(METHOD_NAMES).filter((method) => wanted.includes(method));
}
