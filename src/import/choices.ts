import type { Basis } from '../triangle/triangle';
import type { DecimalMark } from './number';

export const MEASURES = ['paid', 'incurred', 'case', 'count', 'recoveries'] as const;
export const SERIES = ['premium', 'exposure'] as const;

/** What a column holds. An `amount` or a `series` takes its name from the heading; a `measure` column names each row's amount. */
export const ROLES = [
  'origin',
  'development',
  'segment',
  'measure',
  'claim',
  ...MEASURES,
  'amount',
  ...SERIES,
  'series',
  'ignore',
] as const;
export type Role = (typeof ROLES)[number];

export const GRAINS = { month: 1, quarter: 3, 'half-year': 6, year: 12 } as const;
export type Grain = keyof typeof GRAINS;

export type DateOrder = 'dmy' | 'mdy';

/** The analyst's corrections and answers. Whatever is left out is worked out from the file. */
export interface Choices {
  layout?: 'wide' | 'long';
  basis?: Basis;
  /** A month end, a period such as 1997, or a period number where origins have no dates. */
  valuation?: string;
  /** From 1 to 12. */
  yearEnd?: number;
  grain?: Grain;
  developmentGrain?: Grain;
  /** What an age of 1 stands for. */
  ages?: Grain;
  decimal?: DecimalMark;
  dates?: DateOrder;
  /** What a rate written without a % sign is. */
  rates?: 'percent' | 'fraction';
  /** What an empty cell on or before the latest diagonal stands for. */
  blanks?: 'unknown' | 'zero';
  /** By heading. */
  columns?: Record<string, Role>;
}

export interface TableChoices {
  use?: boolean;
  segment?: string;
  measure?: string;
  basis?: Basis;
}

export interface Corrections extends Choices {
  /** The sheets to read, where not all. */
  sheets?: string[];
  /** By table id. */
  tables?: Record<string, TableChoices>;
  /** How this computer writes numbers, which is how a block pasted from its spreadsheet writes them. */
  localDecimal?: DecimalMark;
}

export interface Answer {
  label: string;
  choices: Choices;
  /** The same choices on the command line. */
  flag: string;
}

export interface Question {
  id: keyof Choices;
  text: string;
  options: Answer[];
}

/** Something skipped or assumed. A warning is an assumption that changes the figures if it is wrong. */
export interface Notice {
  tone: 'note' | 'warning';
  text: string;
  remedy?: Answer;
}

export function answer(label: string, choices: Choices): Answer {
  return { label, choices, flag: flagsOf(choices) };
}

function flagsOf({ basis, decimal, columns = {}, ...rest }: Choices): string {
  const quoted = (text: string) => (/^[\w=.-]+$/.test(text) ? text : JSON.stringify(text));
  const kebab = (name: string) => name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
  return [
    ...(basis ? [`--${basis}`] : []),
    ...(decimal ? [`--decimal ${decimal === '.' ? 'point' : 'comma'}`] : []),
    ...Object.entries(columns).map(([heading, role]) => `--column ${quoted(`${heading}=${role}`)}`),
    ...Object.entries(rest).map(([name, value]) => `--${kebab(name)} ${quoted(String(value))}`),
  ].join(' ');
}

/** Thrown where the file can be read in two ways. Reading starts again once the question is answered. */
export class Ambiguity extends Error {
  readonly question: Question;

  constructor(id: keyof Choices, text: string, options: Answer[]) {
    super(text);
    this.question = { id, text, options };
  }
}

/** What every step of reading a table is given: the choices, and where to say what it assumed. */
export class Context {
  constructor(
    readonly choices: Corrections,
    readonly notices: Notice[] = [],
  ) {}

  note(text: string, remedy?: Answer): void {
    this.add({ tone: 'note', text, remedy });
  }

  warn(text: string, remedy?: Answer): void {
    this.add({ tone: 'warning', text, remedy });
  }

  private add(notice: Notice): void {
    if (!this.notices.some(({ text }) => text === notice.text)) this.notices.push(notice);
  }
}
