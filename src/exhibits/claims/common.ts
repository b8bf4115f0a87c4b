import { ACCENT, COOL, GREY, WARM } from '../colours';
import type { Column, ExhibitContext } from '../exhibit';

/** What every exhibit on large claims states. */
export interface About {
  context: ExhibitContext;
  assumptions: readonly string[];
  warnings?: readonly string[];
}

export const STATE_COLOUR = ACCENT;

const GROUP_COLOURS = [ACCENT, WARM, '#7b4fa8', '#4d8a1f', COOL, '#b83f7d', '#8c6d1f', GREY];

/** One colour a cluster, on every chart. */
export const groupColour = (group: number) => GROUP_COLOURS[group % GROUP_COLOURS.length];

export const whole = (heading: string): Column => ({ heading, format: 'whole' });
export const gap = (heading: string): Column => ({ heading, format: 'percent', signed: true });

/** How far one amount is above another, as a share of it. */
export const excessOver = (amount: number, base: number) => (base === 0 ? null : amount / base - 1);

export const ageAxis = (ages: number) =>
  ({
    label: 'Years since the year of report',
    format: 'text',
    values: Array.from({ length: ages }, (_, age) => String(age)),
  }) as const;
