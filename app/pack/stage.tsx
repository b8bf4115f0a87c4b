import { Component, type ReactNode } from 'react';
import { createRoot } from 'react-dom/client';
import type { Exhibit } from '../../src/exhibits/exhibit';
import { explain, InputError } from '../../src/input-error';
import { findExhibit } from '../../src/pack/finding';
import type { Address } from '../../src/pack/schema';
import { cardsIn, exhibitsOnPage } from '../exhibits/exporting';
import { FixedRoute } from '../shell/route';
import { show, useStore, type View } from '../store/store';
import { isWorkInHand } from '../work/runner';
import { pageAt } from './page-at';
import { press, stepsTo } from './steps';

/** A page once its work is done. */
export interface Sighting {
  exhibits: Exhibit[];
  /** The names of the steps that it did not offer. */
  untaken: string[];
  /** The error that it shows, if any. */
  refusal?: string;
}

const POLL_MS = 25;
/** Longer than any pause that a page makes between one piece of work and the next. */
const SETTLED_MS = 250;
/** What is not there after this much quiet is not coming. Part of a page may have to be fetched first. */
const MISSING_MS = 4000;
const STUCK_MS = 20_000;

const UNSETTLED = '[aria-busy=true], .stale, .provisional';

let queue: Promise<unknown> = Promise.resolve();

/**
 * Mounts an exhibit's page out of sight, waits until all its work is done, and takes its exhibits. Pages read the
 * segment on screen from the store in many ways, so that is what changes meanwhile, and there is one stage.
 */
export function sight(address: Address, view: View | undefined, signal: AbortSignal): Promise<Sighting> {
  const sighting = queue.then(() => onStage(address, view, signal));
  queue = sighting.catch(() => undefined);
  return sighting;
}

async function onStage(address: Address, view: View | undefined, signal: AbortSignal): Promise<Sighting> {
  signal.throwIfAborted();
  const before = useStore.getState().view;
  if (view) show(view);
  const staged = useStore.getState();
  const { View: Page } = pageAt(address.route);
  const page = document.body.appendChild(Object.assign(document.createElement('main'), { hidden: true }));
  page.style.display = 'none';
  const root = createRoot(page);
  root.render(
    <FixedRoute value={address.route}>
      <Faults>
        <Page />
      </Faults>
    </FixedRoute>,
  );
  const check = () => {
    signal.throwIfAborted();
    const now = useStore.getState();
    const isSame = Object.entries(now.project).every(
      ([field, value]) => field === 'pack' || value === staged.project[field as 'name'],
    );
    if (!isSame || now.view !== staged.view)
      throw new InputError('The project or the segment on screen changed meanwhile. Try again.');
  };
  const restore = () => useStore.getState().view === staged.view && useStore.setState({ view: before });
  // At once, so that the page that she is going to opens on her segment.
  signal.addEventListener('abort', restore);
  try {
    return await watch(page, address, check);
  } finally {
    signal.removeEventListener('abort', restore);
    root.unmount();
    page.remove();
    restore();
  }
}

async function watch(page: HTMLElement, address: Address, check: () => void): Promise<Sighting> {
  let steps = stepsTo(address);
  let { starter } = address;
  let stirred = performance.now();
  // Timers are slowed in a tab at the back, so quiet is counted in turns as well as in time.
  let quietTurns = 0;
  const stir = () => ([stirred, quietTurns] = [performance.now(), 0]);
  const observer = new MutationObserver(stir);
  observer.observe(page, { subtree: true, childList: true, characterData: true });
  try {
    for (let last: Exhibit | undefined; ;) {
      await new Promise((resolve) => setTimeout(resolve, POLL_MS));
      check();
      const exhibits = cardsIn(page).map((card) => exhibitsOnPage.get(card)!);
      const exhibit = findExhibit(exhibits, address);
      if (isWorkInHand() || exhibit !== last) stir();
      last = exhibit;
      const quiet = ++quietTurns < 3 ? 0 : performance.now() - stirred;
      if (page.querySelector(UNSETTLED)) {
        if (quiet > STUCK_MS)
          return { exhibits: [], untaken: [], refusal: 'Its page did not finish working it out.' };
      } else if (quiet > 0) {
        const taken = steps.find((step) => step.take(page));
        steps = steps.filter((step) => step !== taken);
        const refusal = page.querySelector(
          '[data-refusal], [role=alert] p, [role=alert]:not(:has(p))',
        )?.textContent;
        const patience = exhibit && steps.length === 0 ? SETTLED_MS : refusal ? 4 * SETTLED_MS : MISSING_MS;
        if (taken) stir();
        else if (!exhibit && starter !== undefined && press(page, starter)) {
          starter = undefined;
          stir();
        } else if (quiet > patience) return { exhibits, untaken: steps.map(({ name }) => name), refusal };
      }
    }
  } finally {
    observer.disconnect();
  }
}

/** A page that fails says why where `watch` looks for a refusal. */
class Faults extends Component<{ children: ReactNode }, { fault?: string }> {
  override state: { fault?: string } = {};

  static getDerivedStateFromError(error: unknown) {
    return { fault: explain(error) };
  }

  override render() {
    return this.state.fault === undefined ? (
      this.props.children
    ) : (
      <span role="alert">{this.state.fault}</span>
    );
  }
}
