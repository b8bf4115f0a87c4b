import type { Project, Segment } from '../project/schema';
import { lastCut } from './cut';
import { outcomeOf, scorableCuts, usualCuts, type History, type Horizon } from './outcomes';

export type Settings = Required<NonNullable<Project['backtest']>>;

export const TRIMMED = 'trimmed-chain-ladder';

const DEFAULT_SETTINGS: Settings = {
  methods: [TRIMMED, 'mack', 'kalman', 'kalman-robust'],
  assumptions: 'defaults',
  horizon: 'observed',
  simulations: 2000,
  scope: 'segment',
  latestCuts: 1,
  filter: '',
};

/** Beyond this many periods, fitting the state-space model at every cut takes too long to do unasked. */
const QUICK_PERIODS = 24;

export const isQuickToFit = ({ frame }: Pick<Segment, 'frame'>) =>
  Math.max(frame.origins.length, frame.ages) <= QUICK_PERIODS;

export function settingsOf(stored: Project['backtest'], isQuick = false): Settings {
  const given = Object.entries(stored ?? {}).filter(([, value]) => value !== undefined);
  const methods = [...DEFAULT_SETTINGS.methods, ...(isQuick ? ['state-space'] : [])];
  return { ...DEFAULT_SETTINGS, methods, ...Object.fromEntries(given) };
}

/** The cuts that can be scored, and those in her range. A range that the data has since left gives the usual cuts. */
export function cutsInRange(history: History, horizon: Horizon, range: Segment['backtestCuts'] = {}) {
  const offered = scorableCuts(history, horizon);
  const usual = usualCuts(history.frame, offered);
  const { first = usual[0], last = Infinity } = range;
  const chosen = offered.filter((cut) => cut >= first && cut <= last);
  return { offered, chosen: chosen.length > 0 ? chosen : usual };
}

/** The latest so many cuts that can be scored, none earlier than the usual ones. */
export function latestCuts(history: History, horizon: Horizon, count: number): number[] {
  const cuts: number[] = [];
  for (let cut = lastCut(history.frame); cut >= 0 && cuts.length < count; cut--)
    if (outcomeOf(history, cut, horizon).scoredCells > 0) cuts.unshift(cut);
  return usualCuts(history.frame, cuts);
}
