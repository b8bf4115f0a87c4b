import type { RecordField, RecordLayout } from '../records/layout';

const COST: RecordField = {
  key: 'cost',
  label: 'Cost of a claim',
  type: 'number',
  headings: ['claim cost', 'coût du sinistre', 'coût', 'Schadenhöhe'],
};
const PREMIUM: RecordField = {
  key: 'premium',
  label: 'Premium',
  type: 'number',
  headings: ['yearly premium', 'annual premium', 'cotisation', 'prime', 'Beitrag', 'Prämie'],
};

export const MEMBERS: RecordLayout = {
  noun: 'member records',
  keepsFaults: true,
  forms: [
    ['birth', 'joined', 'exit', 'cause'],
    ['startAge', 'endAge', 'cause'],
  ],
  fields: [
    {
      key: 'id',
      label: 'Member',
      type: 'text',
      headings: [
        'member id',
        'member number',
        'policy',
        'policy id',
        'identifiant',
        'adhérent',
        'affilié',
        'matricule',
        'Mitglied',
      ],
    },
    {
      key: 'birth',
      label: 'Birth date',
      type: 'date',
      headings: [
        'date of birth',
        'dob',
        'born',
        'date de naissance',
        'date naissance',
        'naissance',
        'Geburtsdatum',
      ],
    },
    {
      key: 'joined',
      label: 'Joining date',
      type: 'date',
      headings: [
        'join date',
        'date joined',
        'start date',
        'entry date',
        'date d’adhésion',
        'date adhésion',
        'adhésion',
        'date d’affiliation',
        'date d’effet',
        'Eintrittsdatum',
        'Eintritt',
      ],
    },
    {
      key: 'exit',
      label: 'Exit date',
      type: 'date',
      headings: [
        'end date',
        'leaving date',
        'left',
        'date de sortie',
        'date sortie',
        'sortie',
        'date de fin',
        'Austrittsdatum',
        'Austritt',
      ],
    },
    {
      key: 'cause',
      label: 'Cause',
      type: 'text',
      headings: [
        'cause of exit',
        'exit cause',
        'reason',
        'exit reason',
        'event',
        'status',
        'motif',
        'motif de sortie',
        'Austrittsgrund',
        'Grund',
      ],
    },
    {
      key: 'startAge',
      label: 'Start age',
      type: 'number',
      headings: ['entry age', 'age at entry', 'âge d’entrée', 'âge de début', 'Eintrittsalter'],
    },
    {
      key: 'endAge',
      label: 'End age',
      type: 'number',
      headings: ['exit age', 'age at exit', 'âge de sortie', 'âge de fin', 'Austrittsalter'],
    },
    {
      key: 'income',
      label: 'Income',
      type: 'number',
      headings: ['salary', 'revenu', 'salaire', 'Einkommen'],
    },
    {
      key: 'formula',
      label: 'Formula',
      type: 'choice',
      headings: ['formule', 'Formel'],
      choices: {
        '55': ['Formula 55', 'formule 55', 'F55', '55.0', '0.55'],
        '70': ['Formula 70', 'formule 70', 'F70', '70.0', '0.7', '0.70'],
        founder: ['créateur', 'formule créateur', 'Gründer'],
      },
    },
    {
      key: 'months',
      label: 'Benefit months',
      type: 'number',
      headings: ['benefit duration', 'durée d’indemnisation', 'mois', 'Leistungsdauer'],
    },
    COST,
    PREMIUM,
  ],
};

const AGE: RecordField = {
  key: 'age',
  label: 'Age',
  type: 'number',
  required: true,
  filled: true,
  headings: ['x', 'Alter'],
};

const rateField = (key: string, label: string, headings: string[]): RecordField => ({
  key,
  label,
  type: 'rate',
  required: true,
  usualMost: 1,
  headings: [...headings, 'rate', 'q', 'qx', 'taux'],
});

export const CRUDE_RATES: RecordLayout = {
  noun: 'crude rates',
  fields: [
    AGE,
    rateField('crude', 'Crude rate', ['taux brut', 'rohe Rate']),
    {
      key: 'headcount',
      label: 'Headcount',
      type: 'number',
      headings: ['n', 'nx', 'members', 'effectif', 'Bestand'],
    },
  ],
};

export const FINAL_RATES: RecordLayout = {
  noun: 'final rates',
  fields: [
    AGE,
    rateField('retained', 'Retained rate', ['taux retenu', 'smoothed rate', 'smoothed', 'taux lissé']),
    { key: 'basis', label: 'Basis', type: 'text', headings: ['comment', 'commentaire', 'Kommentar'] },
  ],
};

export const MODEL_POINTS: RecordLayout = {
  noun: 'model points',
  fields: [
    AGE,
    {
      key: 'count',
      label: 'Members',
      type: 'number',
      headings: ['number', 'headcount', 'effectif', 'Anzahl'],
    },
    COST,
    PREMIUM,
  ].map((field) => ({ ...field, required: true, filled: true }) as RecordField),
};
