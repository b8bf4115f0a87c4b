import { useSyncExternalStore } from 'react';

function subscribe(onChange: () => void): () => void {
  window.addEventListener('hashchange', onChange);
  return () => window.removeEventListener('hashchange', onChange);
}

/** The parts of "#/methods/kalman". In the hash, so that any static host and any sub-path will do. */
export function useRoute(): string[] {
  return useSyncExternalStore(subscribe, () => location.hash)
    .replace(/^#\/?/, '')
    .split('/');
}

export const linkTo = (...parts: string[]) => `#/${parts.join('/')}`;
