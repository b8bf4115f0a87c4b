import { createStore } from 'zustand';
import { explain } from '../../src/input-error';
import type { Control } from '../../workers/workers';

export interface TaskControl<Value> extends Control {
  /** A rough value to show until the task ends. */
  onPartial?: (value: Value) => void;
}

export type Task<Request, Value> = (request: Request, control: TaskControl<Value>) => Promise<Value>;

/** A value travels with its request, so that figures are never shown under another request's labels. */
export interface Answer<Request, Value> {
  request: Request;
  value: Value;
}

export interface Outcome<Request, Value> {
  /** The latest answer. While `slow`, it is out of date. */
  answer?: Answer<Request, Value>;
  /** The rough value of work in hand. It may be shown in place of `answer`, and never exported. */
  provisional?: Answer<Request, Value>;
  error?: string;
  cancelled?: boolean;
  /** Work has gone on long enough to say so. */
  slow?: boolean;
}

export const SLOW_MS = 200;

/** Work that ends sooner than this replaces the last answer without a rough one in between. */
const FIRST_PARTIAL_MS = 20;
const NEXT_PARTIAL_MS = 250;

/** Made once, since an error costs a stack trace and a slider cancels at every step. */
const SUPERSEDED = new DOMException('Another request has taken its place.', 'AbortError');

let running = 0;

/** Whether any page is waiting for an answer. */
export const isWorkInHand = () => running > 0;

/** Runs one request at a time. The latest wins: it cancels the one in hand and skips any in between. */
export class Runner<Request, Value> {
  readonly outcome = createStore<Outcome<Request, Value>>(() => ({}));
  /** From 0 to 1, or null when the task does not say. Apart, so that it redraws only a progress bar. */
  readonly progress = createStore<{ share: number | null }>(() => ({ share: null }));
  private wanted?: Request;
  private inHand?: AbortController;
  private slowTimer?: ReturnType<typeof setTimeout>;

  constructor(private readonly task: Task<Request, Value>) {}

  ask(request: Request): void {
    this.wanted = request;
    this.slowTimer ??= setTimeout(
      () => this.outcome.setState({ slow: true, cancelled: false, error: undefined }),
      SLOW_MS,
    );
    if (this.inHand) this.inHand.abort(SUPERSEDED);
    else void this.work(request);
  }

  readonly cancel = (): void => {
    this.stop();
    this.outcome.setState({ cancelled: true }, true);
  };

  stop(): void {
    this.wanted = undefined;
    this.inHand?.abort();
    this.clearSlowTimer();
  }

  private async work(request: Request): Promise<void> {
    running++;
    const { signal } = (this.inHand = new AbortController());
    this.progress.setState({ share: null });
    let outcome: Outcome<Request, Value> | undefined;
    let partialTimer: ReturnType<typeof setTimeout> | undefined;
    let nextPartial = performance.now() + FIRST_PARTIAL_MS;
    const showPartial = (value: Value) => {
      nextPartial = performance.now() + NEXT_PARTIAL_MS;
      if (signal.aborted) return;
      this.outcome.setState({ provisional: { request, value }, cancelled: false, error: undefined });
    };
    let isOver = false;
    try {
      const value = await this.task(request, {
        signal,
        onProgress: (share) => this.progress.setState({ share }),
        onPartial: (partial) => {
          clearTimeout(partialTimer);
          if (!isOver) partialTimer = setTimeout(showPartial, nextPartial - performance.now(), partial);
        },
      });
      outcome = { answer: { request, value } };
    } catch (error) {
      if (!signal.aborted) outcome = { error: explain(error) };
    }
    isOver = true;
    running--;
    clearTimeout(partialTimer);
    this.inHand = undefined;
    if (this.wanted === undefined) return;
    if (outcome) this.clearSlowTimer();
    // Quick work ends despite being cancelled, and showing it keeps a drag moving.
    if (outcome) this.outcome.setState(outcome, true);
    if (signal.aborted) this.ask(this.wanted);
  }

  private clearSlowTimer(): void {
    clearTimeout(this.slowTimer);
    this.slowTimer = undefined;
  }
}
