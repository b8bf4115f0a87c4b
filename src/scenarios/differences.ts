import { averageName, type DevelopmentChoices, type Selection } from '../development/choices';
import { tailStatements } from '../development/tail-statements';
import { capitalised, figure } from '../phrases';
import type { Assumptions } from '../project/schema';
import { ageLabel, stepLabel, type Frame } from '../triangle/frame';

/** One assumption that differs, in words. */
export interface Difference {
  what: string;
  from: string;
  to: string;
  /** The id of the method whose option it is. None for factors, exclusions and tails. */
  method?: string;
}

/** By method id, how to speak of it and of its options. Without them, ids and option names stand in. */
export type MethodNames = Record<
  string,
  { name: string; options?: Record<string, { description?: string; default?: unknown }> } | undefined
>;

export interface Wording {
  /** Lets ages be given as on screen. */
  frame?: Frame;
  names?: MethodNames;
}

type Judgement = Pick<Assumptions, 'choices' | 'options'>;
type Fields = Record<string, unknown>;

const isFields = (value: unknown): value is Fields =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

const keysOf = (a: object, b: object) => [...new Set([...Object.keys(a), ...Object.keys(b)])];

/** Equality of plain data, in which an undefined field is an absent one. */
export function sameValue(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (Array.isArray(a) && Array.isArray(b))
    return a.length === b.length && a.every((item, index) => sameValue(item, b[index]));
  return isFields(a) && isFields(b) && keysOf(a, b).every((key) => sameValue(a[key], b[key]));
}

/** Factors first, then exclusions, the tail and each method's options. */
export function differencesBetween(from: Judgement, to: Judgement, wording: Wording = {}): Difference[] {
  return [
    ...(sameValue(from.choices, to.choices)
      ? []
      : choiceDifferences(from.choices, to.choices, wording.frame)),
    ...keysOf(from.options, to.options).flatMap((method) =>
      optionDifferences(method, from.options[method] ?? {}, to.options[method] ?? {}, wording),
    ),
  ];
}

/** Compares two sets of statements, each a subject and what is said of it. */
function changed(from: Map<string, string>, to: Map<string, string>, absent: string): Difference[] {
  return [...new Set([...from.keys(), ...to.keys()])]
    .filter((what) => from.get(what) !== to.get(what))
    .map((what) => ({ what, from: from.get(what) ?? absent, to: to.get(what) ?? absent }));
}

const withReason = (text: string, reason?: string) => (reason ? `${text} (${reason})` : text);
const stepName = (age: number, frame?: Frame) => (frame ? stepLabel(frame, age) : `${age + 1}–${age + 2}`);
const ageName = (age: number, frame?: Frame) => (frame ? ageLabel(frame, age) : String(age + 1));

function choiceDifferences(from: DevelopmentChoices, to: DevelopmentChoices, frame?: Frame): Difference[] {
  const selected = (factor: Selection) =>
    typeof factor === 'number' ? figure(factor, 15) : averageName(factor);
  const factors = ({ average, selections }: DevelopmentChoices) =>
    new Map([
      ['Average', averageName(average)],
      ...selections.map(
        ({ age, factor, reason }) =>
          [`Factor ${stepName(age, frame)}`, withReason(selected(factor), reason)] as const,
      ),
    ]);
  const ratios = ({ exclusions }: DevelopmentChoices) =>
    new Map(
      exclusions.map(({ origin, age, reason }) => [
        `Ratio ${stepName(age, frame)} of origin ${origin}`,
        withReason('excluded', reason),
      ]),
    );
  const [before, after]: Fields[] = [from, to];
  return [
    ...changed(factors(from), factors(to), 'the average'),
    ...changed(ratios(from), ratios(to), 'included'),
    ...changed(tailStatements(from, frame), tailStatements(to, frame), 'none'),
    ...keysOf(from, to)
      .filter((key) => !WORDED_CHOICES.includes(key))
      .flatMap((key) => valueDifferences(capitalised(inWords(key)), before[key], after[key], 'none', frame)),
  ];
}

/** Any other choice is worded like an option, so that a new one is never missed. */
const WORDED_CHOICES = ['average', 'selections', 'exclusions', 'tail', 'tailReason', 'curve', 'benchmark'];

function optionDifferences(
  method: string,
  from: Fields,
  to: Fields,
  { frame, names }: Wording,
): Difference[] {
  const known = names?.[method];
  return keysOf(from, to).flatMap((option) => {
    const { description, default: fallback } = known?.options?.[option] ?? {};
    const what = `${known?.name ?? capitalised(method)}: ${description ? shortened(description, option) : inWords(option)}`;
    return valueDifferences(what, from[option] ?? fallback, to[option] ?? fallback, 'default', frame).map(
      (difference) => ({ ...difference, method }),
    );
  });
}

const LONGEST_DESCRIPTION = 48;

/** The description's first clause where it reads as a name, and the option's own name otherwise. */
function shortened(description: string, option: string): string {
  const [clause] = description.split(/[.,:;] | \(/);
  const isName = clause.length <= LONGEST_DESCRIPTION && /^(The|A|An|Number) (?!same|sum)/.test(clause);
  return isName ? clause.replace(/^(The|A|An) /, '').replace(/^Number/, 'number') : inWords(option);
}

/** The fields that say which cell, origin or period an entry of a list is about. */
const ADDRESS = ['origin', 'age', 'period', 'diagonal', 'series', 'name'];

function valueDifferences(
  what: string,
  from: unknown,
  to: unknown,
  absent: string,
  frame?: Frame,
): Difference[] {
  if (sameValue(from, to)) return [];
  const [before, after] = [from, to].map((value) => entriesOf(what, value ?? [], frame));
  if (before && after) return changed(before, after, 'none');
  const written = (value: unknown) => (value === undefined ? absent : valueInWords(value, frame));
  return [{ what, from: written(from), to: written(to) }];
}

/** A list whose entries each have their own address, as statements, so that only the entries that differ are listed. */
function entriesOf(what: string, list: unknown, frame?: Frame): Map<string, string> | null {
  if (!Array.isArray(list) || !list.every(isFields)) return null;
  const part = (entry: Fields, isAddress: boolean) =>
    Object.entries(entry).filter(([key]) => ADDRESS.includes(key) === isAddress);
  if (list.some((entry) => part(entry, true).length === 0)) return null;
  const statements = new Map(
    list.map((entry) => [
      `${what}, ${fieldsInWords(part(entry, true), frame)}`,
      fieldsInWords(part(entry, false), frame) || 'chosen',
    ]),
  );
  return statements.size === list.length ? statements : null;
}

/** "qFactor" as "q factor". */
const inWords = (key: string) => key.replace(/(?<=[a-z\d])[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);

function fieldsInWords(fields: [string, unknown][], frame?: Frame): string {
  return fields
    .filter(([, value]) => value !== undefined && value !== '')
    .map(([key, value]) => {
      if (key !== 'age' || typeof value !== 'number') return `${inWords(key)} ${valueInWords(value, frame)}`;
      return `age ${ageName(value, frame)}`;
    })
    .join(', ');
}

function valueInWords(value: unknown, frame?: Frame): string {
  if (typeof value === 'string') return value;
  if (typeof value === 'number') return figure(value, 15);
  if (typeof value === 'boolean') return value ? 'yes' : 'no';
  if (Array.isArray(value)) return value.map((item) => valueInWords(item, frame)).join('; ') || 'none';
  return (isFields(value) && fieldsInWords(Object.entries(value), frame)) || 'none';
}
