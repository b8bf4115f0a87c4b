/** After a reload the page before may hold the lock a moment longer. */
const PATIENCE_MS = 400;

/**
 * Claims a project for this tab, and returns the function that lets it go; null if another tab has it.
 * Without Web Locks (plain HTTP) the claim always succeeds, and revisions alone prevent overwriting.
 */
export function claim(id: string): Promise<(() => void) | null> {
  if (!('locks' in navigator)) return Promise.resolve(() => {});
  return new Promise((resolve) => {
    navigator.locks
      .request(
        `runoff project ${id}`,
        { signal: AbortSignal.timeout(PATIENCE_MS) },
        () => new Promise<void>((release) => resolve(release)),
      )
      .catch((error: Error) => resolve(error.name === 'SecurityError' ? () => {} : null));
  });
}
