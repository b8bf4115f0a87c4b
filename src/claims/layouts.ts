import type { RecordField, RecordLayout } from '../records/layout';

const CLAIM_ID: RecordField = {
  key: 'claimId',
  label: 'Claim',
  type: 'text',
  required: true,
  headings: [
    'claim id',
    'claim number',
    'claim no',
    'claim ref',
    'claim reference',
    'numéro de sinistre',
    'n° sinistre',
    'sinistre',
    'dossier',
    'Schadennummer',
    'Schaden',
    'id',
  ],
};

const AIPP: RecordField = {
  key: 'aipp',
  label: 'AIPP',
  type: 'number',
  headings: ['permanent impairment', 'impairment', 'taux AIPP', 'IPP', 'Invaliditätsgrad'],
};

const date = (key: string, label: string, headings: string[], required = false): RecordField => ({
  key,
  label,
  type: 'date',
  headings,
  required,
});

const amount = (key: string, label: string, headings: string[]): RecordField => ({
  key,
  label,
  type: 'number',
  headings,
});

export const CLAIMS_LAYOUT: RecordLayout = {
  noun: 'claims',
  fields: [
    CLAIM_ID,
    date(
      'accidentDate',
      'Accident date',
      ['loss date', 'date of loss', 'occurrence date', 'date de survenance', 'survenance', 'Schadendatum'],
      true,
    ),
    date(
      'reportDate',
      'Report date',
      ['reported', 'date reported', 'notification date', 'date de déclaration', 'déclaration', 'Meldedatum'],
      true,
    ),
    date(
      'closeDate',
      'Close date',
      ['closed', 'date closed', 'closure date', 'closing date', 'date de clôture', 'clôture', 'Schlussdatum'],
      true,
    ),
    { key: 'accidentId', label: 'Accident number', type: 'text', headings: ['event id', 'événement'] },
    date('annuityDate', 'Annuity date', ['date de rente', 'mise en rente', 'Rentenbeginn']),
    AIPP,
  ],
  others: 'any',
  keepsFaults: true,
};

export const PAYMENT_PARTS = ['annuity', 'capital', 'other'] as const;

export const MOVEMENTS_LAYOUT: RecordLayout = {
  noun: 'movements',
  fields: [
    CLAIM_ID,
    date(
      'date',
      'Date',
      ['movement date', 'transaction date', 'payment date', 'date de mouvement', 'Buchungsdatum', 'Datum'],
      true,
    ),
    amount('payment', 'Payment', ['payments', 'incremental paid', 'règlement', 'paiement', 'Zahlung']),
    amount('cumulativePaid', 'Cumulative paid', ['paid to date', 'total paid', 'règlements cumulés']),
    amount('caseReserve', 'Case reserve', ['reserve', 'outstanding', 'provision', 'PSAP', 'Rückstellung']),
    amount('incurred', 'Cumulative incurred', ['incurred to date', 'total incurred', 'charge', 'Aufwand']),
    amount('annuity', 'Annuity part', ['rente']),
    amount('capital', 'Capital part', ['lump sum', 'Kapital']),
    amount('other', 'Other part', ['autres']),
    AIPP,
  ],
  forms: [
    ['payment', 'caseReserve'],
    ['payment', 'incurred'],
    ['cumulativePaid', 'caseReserve'],
    ['cumulativePaid', 'incurred'],
    ['incurred', 'caseReserve'],
  ],
  keepsFaults: true,
};
