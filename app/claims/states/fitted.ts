import type { StateRequest } from '../../../src/claims/state/study-model';
import type { StateSummary } from '../../../src/claims/state/summary';

/** A fitted model with what it was fitted to, so that further work on it is never shown under another's figures. */
export interface Fitted {
  summary: StateSummary;
  request: StateRequest;
}
