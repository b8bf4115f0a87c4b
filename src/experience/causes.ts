import { labelsIn, type Records } from '../records/records';
import type { Cause, Study } from './schema';

const WORDS: Record<Cause, string[]> = {
  entry: [
    'entry',
    'unemployment',
    'unemployed',
    'claim',
    'entree',
    'chomage',
    'entree au chomage',
    'sinistre',
  ],
  lapse: [
    'lapse',
    'lapsed',
    'cancelled',
    'radiation',
    'radie',
    'resiliation',
    'chute',
    'storno',
    'kundigung',
  ],
  other: ['other', 'autre', 'sonstige'],
  none: ['none', 'active', 'in force', 'censored', 'actif', 'en cours', 'censure', 'aktiv', '0', '-'],
};

const plain = (word: string) => word.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase().trim();

/** A word in the cause column. Its cause is missing until she says what it means. */
export interface CauseWord {
  word: string;
  cause?: Cause;
}

/** In the order of the column's levels. */
export function causeWordsOf(records: Records, chosen: Study['causes']): CauseWord[] {
  const { levels } = labelsIn(records, 'cause');
  return levels.map((word) => ({
    word,
    cause:
      chosen.find((choice) => choice.word === word)?.cause ??
      (Object.keys(WORDS) as Cause[]).find((cause) => WORDS[cause].includes(plain(word))),
  }));
}
