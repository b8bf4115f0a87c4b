import { InputError } from '../input-error';
import { countOf, listOf } from '../phrases';
import { isoDay } from '../records/day';
import { labelsIn, placeOf, type Records } from '../records/records';
import { unpack } from '../records/stored';
import { tally, type Tally } from './bands';
import type { CauseWord } from './causes';
import type { DecrementKey, Study } from './schema';
import { ENDINGS, screen, type Ending, type Screening } from './spells';

/** What the members come to by age. It is small, so later steps never need the members themselves. */
export interface Observation {
  file: string;
  window?: { from: string; to: string };
  counts: Record<Ending | 'records' | 'rejected' | 'unobservable', number>;
  words: CauseWord[];
  lineNoun: string;
  /** The first of them, in the order of the file. */
  rejected: { line: number; member: string; reason: string }[];
  tallies: Record<DecrementKey, Tally>;
  assumptions: string[];
  warnings: string[];
}

export interface Observed {
  records: Records;
  screening: Screening;
  observation: Observation;
}

const MOST_REJECTED_LISTED = 10_000;

/** Tells one study from another without reading the members. */
export const studyKey = ({ members, ...rest }: Study) =>
  JSON.stringify([members?.digest, members?.file, rest]);

let latest: { key: string; observed: Observed } | undefined;

/** The latest study is remembered, since a change to the provision's terms asks for it again. */
export function observeStudy(study: Study): Observed {
  if (!study.members) throw new InputError('There are no member records. Import them on the Members tab.');
  const key = studyKey(study);
  if (latest?.key !== key) latest = { key, observed: observe(unpack(study.members), study) };
  return latest.observed;
}

export function observe(records: Records, study: Omit<Study, 'members'>): Observed {
  const screening = screen(records, study);
  const { spells, words, unobservable } = screening;
  const window = screening.window && { from: isoDay(screening.window.from), to: isoDay(screening.window.to) };
  const endings = ENDINGS.map(() => 0);
  spells.endings.forEach((ending) => endings[ending]++);
  const [entry, lapse, other, running] = endings;
  const rejected = [...screening.rejected].sort(([a], [b]) => a - b);
  const ids = labelsIn(records, 'id');

  const warnings: string[] = [];
  if (rejected.length > 0) {
    const [index, reason] = rejected[0];
    warnings.push(
      `${countOf(rejected.length, 'record is', 'records are')} rejected and left out of every figure. ${placeOf(records, index)}: ${reason} Correct the file and import it again.`,
    );
  }
  if (screening.unexplained.length > 0) {
    warnings.push(
      `${countOf(screening.unexplained.length, 'exit has', 'exits have')} no cause, and so no event is counted. ${placeOf(records, screening.unexplained[0])} is the first.`,
    );
  }
  if (window && study.from === undefined) {
    warnings.push(
      `The observation is taken to start at the first joining date, ${window.from}. If members who left before some later date are not in the file, the rates are too low: set that date as the start.`,
    );
  }
  if (window && study.to === undefined) {
    warnings.push(
      `The observation is taken to end at the last date in the file, ${window.to}. Set the date up to which exits are complete.`,
    );
  }
  const observation: Observation = {
    file: records.file,
    window,
    counts: { records: records.count, rejected: rejected.length, unobservable, entry, lapse, other, running },
    words,
    lineNoun: records.lineNoun,
    rejected: rejected.slice(0, MOST_REJECTED_LISTED).map(([index, reason]) => ({
      line: records.lines[index],
      member: ids.levels[ids.codes[index]] ?? '',
      reason,
    })),
    tallies: tally(spells),
    assumptions: [
      `${countOf(spells.starts.length, 'spell')} observed${window ? ` from ${window.from} to ${window.to}; age is days since birth over 365.25` : ' between the ages given'}`,
      'Age x covers (x, x + 1]; late joiners are left-truncated, and every other ending is right-censored',
    ],
    warnings,
  };
  return { records, screening, observation };
}

/** Why no rate can be estimated from these members, if none can. */
export function obstacleOf({ words, tallies, window, file }: Observation): string | undefined {
  const unknown = words.filter(({ cause }) => cause === undefined).map(({ word }) => `“${word}”`);
  if (unknown.length > 0)
    return `Say on the Members tab what ${listOf(unknown)} ${unknown.length === 1 ? 'means' : 'mean'} as a cause of exit.`;
  if (tallies.entry.bands.length === 0)
    return `No spell of ${file} falls between ${window?.from} and ${window?.to}. Change those dates on the Members tab.`;
  return undefined;
}
