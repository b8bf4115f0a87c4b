import { create } from 'zustand';

/** It belongs to the browser, not to a project. */
const KEY = 'runoff.theme';

const system = matchMedia('(prefers-color-scheme: dark)');

export const useTheme = create(() => ({ isDark: false }));

function chosen(): string | null {
  try {
    return localStorage.getItem(KEY);
  } catch {
    return null;
  }
}

function apply(theme: string | null): void {
  const isDark = theme === null ? system.matches : theme === 'dark';
  document.documentElement.dataset.theme = isDark ? 'dark' : 'light';
  useTheme.setState({ isDark });
}

export function startTheme(): void {
  apply(chosen());
  system.addEventListener('change', () => apply(chosen()));
}

/** A switch back to the system's own theme follows the system again. */
export function switchTheme(): void {
  const isDark = !useTheme.getState().isDark;
  const theme = isDark ? 'dark' : 'light';
  apply(theme);
  try {
    if (isDark === system.matches) localStorage.removeItem(KEY);
    else localStorage.setItem(KEY, theme);
  } catch {
    // It then lasts until the tab closes.
  }
}

/** The same hue for a dark ground: ink turns light, a pale tint turns dim, and what stood out still does. */
export const onDark = (colour: string) => `oklch(from ${colour} min(1.04 - 0.56 * l, 1.84 - 1.6 * l) c h)`;

const asItIs = (colour: string) => colour;

/** Turns an exhibit's colour, which is made for white paper, into one for the theme on screen. */
export const useThemed = () => useTheme(({ isDark }) => (isDark ? onDark : asItIs));
