import type { RecordField, RecordLayout } from '../records/layout';

const LINE: RecordField = {
  key: 'line',
  label: 'Line',
  type: 'text',
  headings: ['line of business', 'lob', 'segment', 'cover', 'garantie', 'branche', 'sparte'],
};

const OPENING: RecordField = {
  key: 'opening',
  label: 'Opening year',
  type: 'year',
  required: true,
  headings: [
    'droc',
    'doc',
    'site opening year',
    'site opening',
    'opening date',
    'droc year',
    'année droc',
    'année doc',
    'année d’ouverture',
    'ouverture de chantier',
    'année d’ouverture de chantier',
    'underwriting year',
    'baubeginn',
  ],
};

const amount = (key: string, label: string, headings: string[]): RecordField => ({
  key,
  label,
  type: 'number',
  headings,
});

/** An empty opening year is an unknown one. */
export const CLAIMS_LAYOUT: RecordLayout = {
  noun: 'construction claims',
  fields: [
    OPENING,
    {
      key: 'occurrence',
      label: 'Occurrence year',
      type: 'year',
      required: true,
      filled: true,
      headings: [
        'accident year',
        'occurrence date',
        'loss year',
        'survenance',
        'année de survenance',
        'exercice de survenance',
        'schadenjahr',
      ],
    },
    {
      key: 'valuation',
      label: 'Valuation',
      type: 'period',
      required: true,
      filled: true,
      headings: [
        'valuation year',
        'valuation date',
        'calendar year',
        'closing',
        'as at',
        'inventaire',
        'année d’inventaire',
        'date d’inventaire',
        'vision',
        'exercice comptable',
        'stichtag',
      ],
    },
    {
      ...amount('paid', 'Paid', [
        'cumulative paid',
        'payments',
        'règlements',
        'paiements',
        'payé',
        'zahlungen',
      ]),
      required: true,
      filled: true,
    },
    amount('incurred', 'Incurred', ['cumulative incurred', 'reported', 'charge', 'charges', 'aufwand']),
    amount('case', 'Case reserves', ['case reserve', 'outstanding', 'provision dossier', 'provisions']),
    LINE,
  ],
  forms: [['incurred'], ['case']],
};

export const PREMIUMS_LAYOUT: RecordLayout = {
  noun: 'premiums and counts',
  fields: [
    { ...OPENING, filled: true, headings: [...OPENING.headings!, 'year', 'année', 'origin'] },
    amount('premium', 'Premium', [
      'ultimate premium',
      'premiums',
      'prime',
      'primes',
      'prime ultime',
      'prämie',
    ]),
    amount('count', 'Claim count', ['ultimate count', 'claims', 'nombre', 'nombre de sinistres', 'anzahl']),
    amount('netPremium', 'Net premium', ['net premiums', 'prime nette', 'primes nettes']),
    LINE,
  ],
  forms: [['premium'], ['count'], ['netPremium']],
};
