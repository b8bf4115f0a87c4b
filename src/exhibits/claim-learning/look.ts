import { CASE_ESTIMATES, variantOf } from '../../claims/comparison/catalogue';
import { COOL, INK } from '../colours';
import { STATE_COLOUR } from '../claims/common';

const COLOURS: Record<string, string> = {
  [CASE_ESTIMATES]: INK,
  state: STATE_COLOUR,
  'state-paid': COOL,
  'state-incurred': '#56b4c8',
  'pseudo-ultimates': '#6f7983',
  'chain-ladder-crossing': '#7b5ea7',
  'chain-ladder-accident': '#c2699b',
};

/** One colour a learner and structure. Learning from closed claims alone is dashed. */
export function lookOf(method: string): { colour: string; dashed: boolean } {
  const variant = variantOf(method);
  if (!variant) return { colour: COLOURS[method], dashed: false };
  const [single, twoPart] = variant.learner === 'forest' ? ['#14805a', '#5f8f1c'] : ['#cf6d12', '#8c4a1f'];
  return { colour: variant.structure === 'single' ? single : twoPart, dashed: variant.training === 'closed' };
}
