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
