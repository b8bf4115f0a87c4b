import type { Basis } from '../triangle/triangle';
import { basisIn, keyOf, quantityIn, tidyLabel, type Quantity } from './headings';
import { monthNamed, plainText } from './period';
import type { Table } from './table';

// What the words round a table say about it: its titles, the name of its sheet and its named notes.

const FILLER =
  /^(?:triangles?|dreiecke?|abwicklungsdreieck|claims?|loss(?:es)?|sinistres?|amounts?|montants?|data|donnees|daten|of|des?|du|der|in|en|by|and|reserves?|number|nombre|earned|acquises?|(?:sheet|feuil|feuille|tabelle|table)\d*|)$/;
const AXIS_WORDS =
  /^(?:dev|lag|age|annee|accident|origin|abwicklung|entwicklung|months|calendar|valuation|sum of|somme de|summe von|column labels)/;

function noteOf({ notes }: Table, key: string): string | undefined {
  return notes.has(key) ? tidyLabel(notes.get(key)!) : undefined;
}

/** The nearest words first. */
function wordsAround(table: Table): string[] {
  const corner =
    table.wide && table.columns[0].head !== '' && typeof table.columns[0].head === 'string'
      ? [table.columns[0].head]
      : [];
  return [
    ...corner.filter((word) => !/year|date|month/i.test(word)),
    ...table.titles.toReversed(),
    table.sheet.name,
  ];
}

/** Word by word, so that "Motor case reserves" is found as "Case reserves" would be. */
export function quantityNamed(text: string): Quantity | undefined {
  const words = text.split(/[^\p{L}]+/u);
  const found = words.flatMap((word, index) => [
    quantityIn(word),
    quantityIn(word + (words[index + 1] ?? '')),
  ]);
  const quantities = (
    ['count', 'recoveries', 'incurred', 'case', 'paid', 'premium', 'exposure'] as const
  ).filter((name) => found.includes(name));
  // "Reserve review" and "Prime Insurance" name no measure.
  const isMeant = (name: Quantity) =>
    name === 'case'
      ? /case|outstanding|psap|rbns|dossier/i.test(text) || subjectOf(text) === ''
      : name !== 'premium' || subjectOf(text) === '';
  return quantities.find(isMeant);
}

export function statedMeasure(table: Table): string | undefined {
  return noteOf(table, 'measure') ?? wordsAround(table).map(quantityNamed).find(Boolean);
}

export function statedBasis(table: Table): Basis | undefined {
  return [noteOf(table, 'basis') ?? '', ...wordsAround(table)].map(basisIn).find(Boolean);
}

export function statedSegment(table: Table): string | undefined {
  return noteOf(table, 'segment');
}

export function statedTiming(table: Table) {
  const yearEnd = noteOf(table, 'yearend') ?? '';
  const month = /^(?:0?[1-9]|1[0-2])$/.test(yearEnd)
    ? +yearEnd
    : monthNamed(plainText(yearEnd).replace(/[^a-z]/g, ''));
  return {
    valuation: noteOf(table, 'valuationdate') ?? noteOf(table, 'valuation'),
    yearEnd: month || undefined,
    ages: keyOf(noteOf(table, 'ages') ?? '') === 'months' ? ('month' as const) : undefined,
  };
}

/** The date in a title such as "Paid claims as at 30 June 2024". */
export function dateInTitles({ titles }: Table): string | undefined {
  const pattern =
    /\b(?:as at|as of|valued at|au|per|zum|stand:?) (\d[\d./-]+\d|\d\d?\.? [a-z]+ \d{4}|[a-z]+ \d\d, \d{4})/;
  return titles.map((title) => pattern.exec(plainText(title))?.[1]).find(Boolean);
}

/** Link ratios are laid out as a triangle is, but are not data. */
export function holdsRatios(table: Table): boolean {
  return [table.titles.at(-1) ?? '', table.sheet.name].some((text) =>
    /factor|ratios?\b|\b[lc]dfs?\b|age.to.age|facteur|coefficient|faktor/.test(plainText(text)),
  );
}

/** What is left of a title without its measure and basis: "Motor paid (cumulative)" is about "Motor". */
export function subjectOf(text: string): string {
  const words = tidyLabel(text).split(/[\s_,:;()[\]–—-]+/);
  return words.filter((word) => !quantityIn(word) && !basisIn(word) && !FILLER.test(keyOf(word))).join(' ');
}

export function titleOf({ titles }: Table): string {
  return (
    titles.findLast(
      (title) => !AXIS_WORDS.test(plainText(title)) || /^accident (?!year|quarter|month)/i.test(title),
    ) ?? ''
  );
}
