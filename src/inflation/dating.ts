import { countOf } from '../phrases';
import { isoMonthEnd, type Month } from '../triangle/calendar';
import type { Frame } from '../triangle/frame';
import type { Layers } from './schema';

/** The parts of the layers that count their years from the valuation date, and so move when it does. */
type Part = keyof NonNullable<Layers['setAt']>;

interface Dated {
  valueIn: (layers: Layers) => unknown;
  isUsed: (layers: Layers) => boolean;
  warning: (then: string, move: string) => string;
}

const PARTS: Record<Part, Dated> = {
  overlay: {
    valueIn: ({ overlay }) => overlay,
    isUsed: ({ overlay }) => overlay.some((rate) => rate !== 0),
    warning: (then, move) =>
      `The overlay was set at ${then} and counts from the valuation date, so each of its rates now falls ${move}. Review it.`,
  },
  scenarios: {
    valueIn: ({ scenarios }) => scenarios,
    isUsed: ({ base, source }) => base !== 'none' && source === 'imported',
    warning: (then, move) =>
      `The scenarios were imported at ${then} and count from the valuation date, so each of their rates now falls ${move}. Import this date’s.`,
  },
  start: {
    valueIn: ({ generator }) => generator.start,
    isUsed: ({ base, source, generator }) =>
      base !== 'none' && source === 'generated' && generator.start !== undefined,
    warning: (then, move) =>
      `Last year’s rate was typed at ${then}, and now stands for a year that ends ${move}. Review it.`,
  },
};

const ALL = Object.keys(PARTS) as Part[];

type Valuation = Pick<Frame, 'dated' | 'valuation'>;

function setAt(layers: Layers, parts: readonly Part[], { dated, valuation }: Valuation): Layers {
  if (parts.length === 0) return layers;
  const months = parts.map((part) => [part, dated ? valuation : undefined] as const);
  return { ...layers, setAt: { ...layers.setAt, ...Object.fromEntries(months) } };
}

/** `changed`, with this valuation date on the parts in which it differs from `last`. */
export function withDates(last: Layers, changed: Layers, frame: Valuation): Layers {
  const parts = ALL.filter((part) => PARTS[part].valueIn(last) !== PARTS[part].valueIn(changed));
  return setAt(changed, parts, frame);
}

/** How far the valuation date has moved since a part in use was set. */
function monthsMoved(layers: Layers, part: Part, { dated, valuation }: Valuation): number {
  return dated && PARTS[part].isUsed(layers) ? valuation - (layers.setAt?.[part] ?? valuation) : 0;
}

const movedParts = (layers: Layers, frame: Valuation) =>
  ALL.filter((part) => monthsMoved(layers, part, frame) !== 0);

export function datingWarnings(layers: Layers, frame: Valuation): string[] {
  return movedParts(layers, frame).map((part) => {
    const months = monthsMoved(layers, part, frame);
    const length = Math.abs(months);
    const span = length % 12 === 0 ? countOf(length / 12, 'year') : countOf(length, 'month');
    const then = isoMonthEnd(layers.setAt![part] as Month);
    return PARTS[part].warning(then, `${span} ${months > 0 ? 'later' : 'earlier'}`);
  });
}

/** The same rates, accepted for this valuation date. */
export function confirmed(layers: Layers, frame: Valuation): Layers {
  return setAt(layers, movedParts(layers, frame), frame);
}

/** Puts the overlay back on its own calendar years, if whole years have gone by. */
export function withoutPastYears(layers: Layers, frame: Valuation): Layers | undefined {
  const years = monthsMoved(layers, 'overlay', frame) / 12;
  if (years <= 0 || !Number.isInteger(years)) return undefined;
  return setAt({ ...layers, overlay: layers.overlay.slice(years) }, ['overlay'], frame);
}
