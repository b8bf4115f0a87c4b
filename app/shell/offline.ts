import { create } from 'zustand';
import { InputError } from '../../src/input-error';
import { flush, hasUnsavedWork } from '../projects/autosave';

/** `waiting` is a new version that has been downloaded. Once it is `active`, this page's own files may be gone. */
export const useUpdate = create<{ stage?: 'waiting' | 'active' }>(() => ({}));

/** After the first screen, which the download would otherwise slow. */
const DELAY_MS = 1500;
const CHECK_MS = 60 * 60 * 1000;

let registration: ServiceWorkerRegistration | undefined;
let reloads = false;

/** Keeps the whole workbench in the browser. A new version never takes over a page unasked. */
export function keepOffline(): void {
  if (import.meta.env.DEV || !('serviceWorker' in navigator)) return;
  // Without it the workbench still works, online.
  setTimeout(() => void register().catch(() => {}), DELAY_MS);
}

async function register(): Promise<void> {
  const { serviceWorker } = navigator;
  let isControlled = serviceWorker.controller !== null;
  serviceWorker.addEventListener('controllerchange', () => {
    if (reloads) location.reload();
    else if (isControlled) useUpdate.setState({ stage: 'active' });
    isControlled = true;
  });
  const registered = await serviceWorker.register('./sw.js');
  registration = registered;
  const look = () => {
    if (registered.waiting && serviceWorker.controller) useUpdate.setState({ stage: 'waiting' });
    registered.installing?.addEventListener('statechange', look, { once: true });
  };
  look();
  registered.addEventListener('updatefound', look);
  setInterval(() => void registered.update().catch(() => {}), CHECK_MS);
}

export async function applyUpdate(): Promise<void> {
  await flush();
  if (hasUnsavedWork()) {
    throw new InputError(
      'Your latest changes are not saved in this browser, so Runoff has not reloaded. Save a file, then close its tabs and open it again.',
    );
  }
  reloads = true;
  if (registration?.waiting) registration.waiting.postMessage({ type: 'SKIP_WAITING' });
  else location.reload();
}
