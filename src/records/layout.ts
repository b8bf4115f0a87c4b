import { listOf } from '../phrases';

/**
 * - `rate`: a fraction. "2.5%" is 0.025, and bare numbers that may be percentages get a question.
 * - `year`: a year, or a date of which the year is kept.
 * - `date`: a `Day`.
 * - `period`: a year, half-year, quarter, month or date. It gives two columns: its first `Month` under the
 *   field's key, and its length in months (0 for a date) under the key followed by "Months".
 * - `choice`: a text that must be one of the field's `choices`.
 */
export type FieldType = 'number' | 'rate' | 'year' | 'date' | 'period' | 'text' | 'choice';

export interface RecordField {
  key: string;
  /** As she would name it. This and the key are always understood as headings. */
  label: string;
  type: FieldType;
  /** Other headings, in English, French and German, best first. Case, accents and spacing do not matter. */
  headings?: string[];
  /** The file must have the column. Its cells may be empty unless it is `filled` too. */
  required?: boolean;
  filled?: boolean;
  /** The column, from 0, that is taken when no heading names the field. */
  position?: number;
  /** For a `rate`: a bare number above this may be a percentage. 0.25 unless given. */
  usualMost?: number;
  /** For a `choice`: by value, the other words for it. The value '' lists words that mean an empty cell. */
  choices?: Record<string, string[]>;
}

/** What a list of records is expected to hold. Plain data, so that it can go to a worker. */
export interface RecordLayout {
  /** What the records are, in the plural: "claims". */
  noun: string;
  fields: RecordField[];
  /** The file needs every field of at least one of these sets, where it may take several forms. */
  forms?: string[][];
  /**
   * Columns that are no field are kept under their heading: as they look (`any`), or all as numbers or as
   * rates. They are otherwise left out, with a note.
   */
  others?: 'any' | 'number' | 'rate';
  /** Rows that begin with a word may stand between the headings and the figures. */
  preamble?: boolean;
  /** The names of the sheets to prefer. */
  sheets?: string[];
  /** A cell that cannot be read is left empty and listed in `faults`, for a quality log. It is otherwise an error. */
  keepsFaults?: boolean;
}

/** The columns that a file needs, and those that it may have, in words. */
export function columnsWanted({ fields, forms = [] }: RecordLayout): string {
  const named = (test: (field: RecordField) => boolean | undefined) => {
    const labels = fields.filter(test).map(({ label }) => label);
    return labels.length > 0 ? listOf(labels, 20) : '';
  };
  const oneOf = forms.map((form) => named(({ key }) => form.includes(key))).join('; or ');
  const needed = [named(({ required }) => required), oneOf].filter(Boolean).join(', with ');
  const optional = named(({ key, required }) => !required && !forms.flat().includes(key));
  return [needed && `${needed}.`, optional && `Where you have them: ${optional}.`].filter(Boolean).join(' ');
}
