const SETTLING_MS = 90;

/** Waits long enough for the next step of a drag to cancel the work, which leaves the cores to the best estimate. */
export async function settle(signal?: AbortSignal): Promise<void> {
  await new Promise((resolve) => setTimeout(resolve, SETTLING_MS));
  signal?.throwIfAborted();
}
