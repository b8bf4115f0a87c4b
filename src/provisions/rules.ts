import type { EQUALISED_RISKS, LINES_OF_BUSINESS } from './schema';

/** Where a regulatory number or rule comes from, and how far that was verified. */
export interface Authority {
  source: string;
  /** The date of the version that is followed. */
  dated: string;
  /** Read on the supervisor's own site, in a third party's copy of the legal text, or not seen in the text in force. */
  check: 'supervisor' | 'copy' | 'unconfirmed';
  /** What was read. */
  evidence: string;
}

const REGULATION = 'Delegated Regulation 2015/35';

export const AUTHORITIES = {
  deviation: {
    source: `${REGULATION}, annex II`,
    dated: '2024-11-14',
    check: 'copy',
    evidence: 'Matches the consolidated text as reproduced by judict.eu.',
  },
  multiple: {
    source: `${REGULATION}, article 115`,
    dated: '2016-01-01',
    check: 'supervisor',
    evidence: 'Matches the formula in EIOPA’s Solvency II rulebook.',
  },
  level: {
    source: 'Directive 2009/138, article 101',
    dated: '2016-01-01',
    check: 'copy',
    evidence: 'Matches the German text as reproduced by judict.eu.',
  },
  costOfCapital2016: {
    source: `${REGULATION}, articles 37 and 39`,
    dated: '2016-01-01',
    check: 'copy',
    evidence:
      'The 6% matches the text as reproduced by legalize.dev, and the formula EIOPA’s Solvency II rulebook.',
  },
  costOfCapital2027: {
    source: 'Delegated Regulation 2026/269, articles 1(9) and 2',
    dated: '2027-01-30',
    check: 'copy',
    evidence: 'Rate and date match the text as reproduced by legalize.dev.',
  },
  decay: {
    source: 'Delegated Regulation 2026/269, article 1(8)',
    dated: '2027-01-30',
    check: 'unconfirmed',
    evidence: 'The copy by legalize.dev omits the formula. It was seen only in other people’s models.',
  },
  probability: {
    source: `${REGULATION}, article 199`,
    dated: '2024-11-14',
    check: 'copy',
    evidence:
      'Matches the consolidated text as reproduced by judict.eu. It is set for the capital requirement.',
  },
  loss: {
    source: `${REGULATION}, article 42(4)`,
    dated: '2016-01-01',
    check: 'copy',
    evidence: 'Matches the text as reproduced by legalize.dev. A lower loss needs a reliable basis.',
  },
  durationFormula: {
    source: `${REGULATION}, article 61`,
    dated: '2016-01-01',
    check: 'unconfirmed',
    evidence:
      'The copy by legalize.dev omits the formula. It was seen only in CEIOPS’s advice and on actuably.com.',
  },
  unexpired: {
    source: 'ANC regulation 2015-11',
    dated: '2016-01-01',
    check: 'unconfirmed',
    evidence:
      'Matches the 1997 order for provident institutions, as reproduced by tricoteuses.fr. The ANC text was not read.',
  },
  equalisation: {
    source: 'Code général des impôts, annex II, article 16 A',
    dated: '2002-10-08',
    check: 'copy',
    evidence:
      'Share and caps match the text as reproduced by archeo-lex.fr. The tax authority’s 2023 commentary gives the same share.',
  },
  equalisationLife: {
    source: 'Code général des impôts, article 39 quinquies G',
    dated: '2023-12-31',
    check: 'copy',
    evidence:
      'Matches a translation by french-business-law.com and, for the ten years, the 2024 text as reproduced by doctrine.fr.',
  },
  equalisation2024: {
    source: 'Decree 2024-523',
    dated: '2024-01-01',
    check: 'unconfirmed',
    evidence: 'The share was seen only in a summary by Deloitte Société d’Avocats.',
  },
  equalisationLife2024: {
    source: 'Finance act for 2024, article 4',
    dated: '2024-01-01',
    check: 'copy',
    evidence: 'The 15 years, with release in the 16th, match the text as reproduced by juriblio.fr.',
  },
  liquidity: {
    source: 'Code des assurances, article R. 343-5',
    dated: '2016-01-01',
    check: 'copy',
    evidence: 'Matches an undated translation by french-business-law.com.',
  },
  capitalisation: {
    source: 'Code des assurances, articles R. 343-14 and A. 343-3-1',
    dated: '2016-01-01',
    check: 'copy',
    evidence:
      'The rule matches an undated translation by french-business-law.com. The text sets no rate: type your own.',
  },
} satisfies Record<string, Authority>;

/** A regulatory number as it was used. */
export interface Parameter extends Authority {
  name: string;
  value: number;
  format: 'percent' | 'number';
  /** It is hers rather than the preset. */
  isTyped: boolean;
}

export function parameterOf(
  name: string,
  authority: keyof typeof AUTHORITIES,
  preset: number,
  typed?: number | null,
  format: Parameter['format'] = 'percent',
): Parameter {
  const value = typed ?? preset;
  return { name, value, format, isTyped: value !== preset, ...AUTHORITIES[authority] };
}

export const RESERVE_RISK: Record<(typeof LINES_OF_BUSINESS)[number], { name: string; deviation: number }> = {
  'motor-liability': { name: 'Motor liability', deviation: 0.09 },
  'other-motor': { name: 'Other motor', deviation: 0.08 },
  marine: { name: 'Marine, aviation and transport', deviation: 0.11 },
  fire: { name: 'Fire and other damage', deviation: 0.1 },
  'general-liability': { name: 'General liability', deviation: 0.11 },
  credit: { name: 'Credit and suretyship', deviation: 0.172 },
  'legal-expenses': { name: 'Legal expenses', deviation: 0.055 },
  assistance: { name: 'Assistance', deviation: 0.22 },
  miscellaneous: { name: 'Miscellaneous financial loss', deviation: 0.2 },
  'non-proportional': { name: 'Non-proportional reinsurance', deviation: 0.2 },
};

export const CAPITAL = { multiple: 3, level: 0.995 };

export const COST_OF_CAPITAL = {
  '2016': { rate: 0.06, decay: 1, floor: 0.5 },
  '2027': { rate: 0.0475, decay: 0.96, floor: 0.5 },
};

/** By credit quality step. */
export const DEFAULT_PROBABILITIES = [0.00002, 0.0001, 0.0005, 0.0024, 0.012, 0.042, 0.042];

export const LOSS_GIVEN_DEFAULT = 0.5;

export const UNEXPIRED_YEARS = 2;

export const LIQUIDITY_SPREAD = 3;

export const EQUALISATION_REFORM = 2024;

interface EqualisationTerms {
  /** Of a technical profit. */
  share: number;
  /** Of net written premium. Those from the reform on have no preset. */
  cap?: number;
  life: number;
}

export type EqualisedRisk = (typeof EQUALISED_RISKS)[number];

export const LASTING_LIFE = 15;

const NATURAL = { share: 0.9, life: 10 };
const LASTING = { share: 0.75, life: LASTING_LIFE };
const earlier = (cap: number, life = 10) => ({ share: 0.75, cap, life });

export const EQUALISATION: Record<
  EqualisedRisk,
  { name: string; before?: EqualisationTerms; since: EqualisationTerms }
> = {
  hail: { name: 'Hail', before: earlier(2), since: NATURAL },
  'natural-catastrophes': { name: 'Natural catastrophes', before: earlier(3), since: NATURAL },
  'other-natural-events': { name: 'Other natural events', before: earlier(3), since: NATURAL },
  space: { name: 'Space', before: earlier(3), since: { share: 0.75, life: 10 } },
  nuclear: { name: 'Nuclear', before: earlier(5), since: LASTING },
  pollution: { name: 'Pollution', before: earlier(5), since: LASTING },
  terrorism: { name: 'Terrorism', before: earlier(5, 12), since: LASTING },
  cyber: { name: 'Cyber', since: NATURAL },
};
