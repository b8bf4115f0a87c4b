import { createContext, use, useSyncExternalStore } from 'react';

function subscribe(onChange: () => void): () => void {
  window.addEventListener('hashchange', onChange);
  return () => window.removeEventListener('hashchange', onChange);
}

/** "methods/kalman". In the hash, so that any static host and any sub-path will do. */
export const currentRoute = () => location.hash.replace(/^#\/?/, '');

/** The address of a page that is mounted out of sight, for the pack. */
export const FixedRoute = createContext<string | null>(null);

/** The parts of "#/methods/kalman". */
export function useRoute(): string[] {
  const shown = useSyncExternalStore(subscribe, currentRoute);
  return (use(FixedRoute) ?? shown).split('/');
}

export const linkTo = (...parts: string[]) => `#/${parts.join('/')}`;
