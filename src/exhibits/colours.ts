export const INK = '#1d2329';
export const GREY = '#8a939c';
export const PALE = '#c9cfd5';
export const ACCENT = '#0f5e7c';

/** Blue and orange stay apart under every common kind of colour blindness. */
export const COOL = '#3f8fd2';
export const WARM = '#e8862c';

const channels = (colour: string) => [1, 3, 5].map((at) => parseInt(colour.slice(at, at + 2), 16));

function mix(from: string, to: string, share: number): string {
  const target = channels(to);
  const mixed = channels(from).map((channel, index) =>
    Math.round(channel + share * (target[index] - channel)),
  );
  return `#${mixed.map((channel) => channel.toString(16).padStart(2, '0')).join('')}`;
}

export const tint = (colour: string, share: number) => mix(colour, '#ffffff', share);

/** Pale to dark as `index` rises, for series in time order. */
export function ramp(colour: string, index: number, count: number): string {
  return tint(colour, 0.75 * (1 - (index + 1) / count));
}

/** A cell's ground for a heat from −1 to 1. The theme's `--heat` keeps the strongest readable. */
export function heatColour(heat: number): string {
  return `rgb(${channels(heat < 0 ? COOL : WARM).join(' ')} / calc(var(--heat) * ${Math.abs(heat).toFixed(3)}))`;
}
