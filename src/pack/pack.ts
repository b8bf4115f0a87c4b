import type { Exhibit } from '../exhibits/exhibit';
import { amountFormatOf, provenance } from '../exhibits/format';
import type { MethodInput } from '../methods/method';
import type { Units } from '../project/schema';

/** What an item of the recipe comes to today. */
export interface Content {
  exhibits: Exhibit[];
  /** What does not apply, and why. */
  remarks: string[];
  /** What should be here and is not. They are listed at the front too. */
  omissions: string[];
  /** Figures for the cover, as name and value. */
  headline?: [string, string][];
  /** Assumptions behind the figures that its exhibits do not print. The seeds are read from them. */
  basis?: string[];
}

export interface Words {
  commentary: string;
  /** Printed under it. */
  caution?: string;
}

export interface Chapter extends Content, Words {
  title: string;
}

/** A triangle whose Chain-Ladder the workbook traces. */
export interface Trace {
  input: MethodInput;
  source: string;
}

/** A pack worked out and ready to write in any format. Plain data, so that it can go to a worker. */
export interface Pack extends Words {
  title: string;
  project: string;
  units: Units;
  /** Valuation date, units, scenario, seed, version and fingerprint, as name and value. */
  facts: [string, string][];
  headline: [string, string][];
  omissions: string[];
  chapters: Chapter[];
  traces: Trace[];
}

export const NO_CONTENT: Content = { exhibits: [], remarks: [], omissions: [] };

/** The facts in a line, for the foot of a page. */
export function stampOf({ facts }: Pick<Pack, 'facts'>): string {
  return facts.map(([name, value]) => `${name}: ${value}`).join('  ·  ');
}

export function headingOf({ title, context }: Exhibit, { project }: Pick<Pack, 'project'>): string {
  return context.segment === project || context.segment === '' ? title : `${context.segment}: ${title}`;
}

/** Under a heading, which has named the segment. */
export function bylineOf(exhibit: Exhibit): string {
  const amounts = amountFormatOf(exhibit);
  return provenance(exhibit.context, amounts)
    .filter(([name]) => name !== 'Segment' && (name !== 'Units' || amounts))
    .map(([name, value]) => `${name}: ${value}`)
    .join('  ·  ');
}

/** What is printed under an exhibit. */
export function smallPrintOf(exhibit: Exhibit): { warnings: string[]; assumptions: string[] } {
  const facts = exhibit.type === 'table' ? (exhibit.facts ?? []) : [];
  return {
    warnings: [...new Set(exhibit.warnings)],
    assumptions: [...exhibit.assumptions, ...facts.map(([name, value]) => `${name}: ${value}`)],
  };
}

/** Lines run together as sentences. */
export const sentences = (lines: readonly string[]) =>
  lines.map((line) => (/[.!?]$/.test(line) ? line : `${line}.`)).join(' ');

/** Without the control characters and broken pairs that no XML file may hold. */
export function printableText(text: string): string {
  return text
    .replace(/\r\n?|[\v\f]/g, '\n')
    .replaceAll('\t', ' ')
    .replace(/[^\P{Cc}\n]|[\p{Cs}\uFFFE\uFFFF]/gu, '\uFFFD');
}

export const escapeXml = (text: string) =>
  printableText(text).replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
