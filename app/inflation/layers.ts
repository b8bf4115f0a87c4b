import type { Money } from '../../src/inflation/paths';
import { HIGHEST_RATE, type Layers } from '../../src/inflation/schema';
import { InputError } from '../../src/input-error';
import type { Frame } from '../../src/triangle/frame';
import type { Gesture } from '../store/store';

/** What the editors of future inflation take. */
export interface LayersProps {
  value: Layers;
  /** `label` completes "Undo …". The changes of one drag share a gesture. */
  onChange: (label: string, layers: Layers, gesture?: Gesture) => void;
  /** The future years in which anything is paid. */
  years: number;
  /** The first of them, if they are calendar years. */
  firstYear?: number;
  money?: Money;
  /** Of the triangle, for its valuation date. */
  frame: Frame;
}

export function checkedRate(rate = 0): number {
  if (!(rate > -1 && rate <= HIGHEST_RATE))
    throw new InputError('Type a yearly rate above −100% and at most 100%. 2.5 stands for 2.5%.');
  return rate;
}

export const setterOf =
  ({ value, onChange }: LayersProps) =>
  (label: string, changes: Partial<Layers>) =>
    onChange(label, { ...value, ...changes });
