import { InputError, isInputError } from '../input-error';
import { LIMITS } from '../limits';
import { countOf, listOf } from '../phrases';
import { valuationLabel } from '../triangle/frame';
import type { SegmentData } from '../triangle/segment';
import type { Unread } from './assemble';
import type { Corrections, Notice, Question } from './choices';
import { keyOf } from './headings';
import { mergeInto } from './merge';
import { readTable, type TableReading } from './read-table';
import { lineNoun, type Sheet } from './sheet';
import { findTables, type Table } from './table';
import { holdsRatios, quantityNamed, statedMeasure, statedSegment, subjectOf, titleOf } from './titles';
import { splitRuns } from './wide';

export interface TableReport extends Omit<TableReading, 'segments' | 'notices' | 'question'> {
  id: string;
  /** "Motor, rows 3–13". */
  label: string;
  used: boolean;
  rows: number;
  segment: string;
  measure: string;
}

/** All that was understood of some files. */
export interface Reading {
  tables: TableReport[];
  /** In the file's order. One without triangles holds only series, to be added to another segment. */
  segments: (SegmentData | Unread)[];
  notices: Notice[];
  /** While there is one, the segments are incomplete and must not be used. */
  question?: Question;
  /** Why nothing could be read. */
  error?: string;
}

/** The tables of some sheets. Finding them does not depend on any choice, so it is done once. */
export function tablesIn(sheets: readonly Sheet[]): Table[] {
  return sheets.flatMap(findTables).flatMap(splitRuns);
}

export function readTables(tables: readonly Table[], corrections: Corrections): Reading {
  const hasFiles = new Set(tables.map(({ sheet }) => sheet.file)).size > 1;
  const sheets = corrections.sheets?.map(keyOf);
  const all = tables.map((table, index) => {
    const { sheet, rows } = table;
    const id = String(index + 1);
    const own = corrections.tables?.[id] ?? {};
    const span = `${lineNoun(sheet)}s ${sheet.line(table.header ?? rows[0])}–${sheet.line(rows.at(-1)!)}`;
    const isAlone = tables.every((other) => other === table || other.sheet !== sheet);
    const label = [
      hasFiles && sheet.file,
      sheet.name,
      !isAlone && titleOf(table),
      (!isAlone || !(hasFiles || sheet.name)) && span,
    ]
      .filter(Boolean)
      .join(', ');
    const measure =
      own.measure ??
      statedMeasure(table) ??
      (hasFiles ? quantityNamed(stemOf(sheet.file)) : undefined) ??
      'paid';
    const aside = sheets
      ? !sheets.includes(keyOf(sheet.name)) && 'not chosen'
      : sheet.hidden && 'a hidden sheet';
    const reason =
      own.use === false
        ? 'not chosen'
        : own.use || tables.length === 1
          ? false
          : aside || (holdsRatios(table) && 'ratios, not amounts');
    const reading: TableReading = reason
      ? { columns: [], segments: [], notices: [] }
      : readTable(table, measure, { ...corrections, basis: own.basis ?? corrections.basis });
    return { table, id, label, own, measure, reason, reading };
  });
  // Beside a real table, a few bare figures or an unreadable list by origin are somebody's notes.
  const isSolid = ({ table, reading }: (typeof all)[number]) =>
    reading.layout === 'long' ||
    (reading.layout === 'wide' &&
      (table.header !== undefined ||
        (table.rows.length > 2 && !reading.error && reading.segments.some((one) => 'frame' in one))));
  const hasSolid = all.some(isSolid);
  for (const one of all) {
    const isSeries =
      one.reading.layout === 'series' && one.reading.segments.some((segment) => 'frame' in segment);
    if (!one.reason && (hasSolid ? !isSolid(one) && !isSeries && !one.own.use : !one.reading.layout))
      one.reason = 'not a triangle';
  }

  const used = all.filter(({ reason }) => !reason);
  // Among those that she has unticked too, so that unticking one table does not rename the rest.
  const named = all.filter(({ reason }) => !reason || reason === 'not chosen');
  const names = namesOf(
    named.map(({ table }) => table),
    named.map(({ reading }) => reading.layout === 'series'),
  );
  const notices: Notice[] = [];
  const parts: (SegmentData | Unread)[] = [];
  used.forEach((one) => {
    const { label, own, reading } = one;
    const within = (text: string) => (used.length > 1 ? `${label}: ${text}` : text);
    const stem = own.segment ?? names[named.indexOf(one)];
    const isShared = own.segment === undefined && (used.length === 1 || new Set(names).size === 1);
    const nameOf = (split: string) =>
      split === '' ? stem : isShared || reading.layout === 'series' ? split : `${stem} / ${split}`;
    notices.push(...reading.notices.map((notice) => ({ ...notice, text: within(notice.text) })));
    if (reading.error) parts.push({ name: stem, error: within(reading.error) });
    for (const segment of reading.segments) {
      parts.push({
        ...segment,
        name: nameOf(segment.name),
        ...('error' in segment && { error: within(segment.error) }),
      });
    }
  });
  for (const { label, reason } of all) {
    if (reason && reason !== 'not chosen')
      notices.push({ tone: 'note', text: `Skipped ${label}: ${reason}.` });
  }

  const asking = used.find(({ reading }) => reading.question);
  const segments = combine(parts, notices);
  const dates = new Set(
    segments.flatMap((one) => ('frame' in one && one.triangles.length > 0 ? valuationLabel(one.frame) : [])),
  );
  if (dates.size > 1)
    notices.push({
      tone: 'warning',
      text: `The segments have different valuation dates: ${listOf([...dates], 4)}.`,
    });
  const error =
    segments.length > LIMITS.segments
      ? `That would make ${countOf(segments.length, 'segment')} and the limit is ${countOf(LIMITS.segments, 'segment')}. Split by fewer columns.`
      : used.length > 0
        ? undefined
        : (all.find(({ reading }) => reading.error)?.reading.error ??
          (all.length > 0
            ? 'No table is chosen.'
            : 'No figures were found. A table needs a row for each origin, or for each origin and age.'));
  return {
    tables: all.map((one) => {
      const { segments: _, notices: __, question: ___, ...report } = one.reading;
      const { id, label, measure, own } = one;
      return {
        ...report,
        id,
        label,
        measure,
        used: !one.reason,
        rows: one.table.rows.length,
        segment: own.segment ?? names[named.indexOf(one)] ?? '',
      };
    }),
    segments: error ? [] : segments,
    notices: condensed(notices),
    question: asking && {
      ...asking.reading.question!,
      text: `${used.length > 1 ? `${asking.label}: ` : ''}${asking.reading.question!.text}`,
    },
    error,
  };
}

function stemOf(file: string): string {
  return file.replace(/\.[a-z]\w{1,3}$/i, '') || file;
}

/** A table's segment is named by whatever tells it from the others: its file, its sheet or its title. */
function namesOf(tables: readonly Table[], isSeries: readonly boolean[]): string[] {
  const triangles = tables.filter((_, index) => !isSeries[index]);
  const subjects = [
    ({ sheet }: Table) => subjectOf(stemOf(sheet.file)),
    ({ sheet }: Table) => subjectOf(sheet.name),
    (table: Table) =>
      triangles.some((other) => other !== table && other.sheet === table.sheet)
        ? subjectOf(titleOf(table))
        : '',
  ];
  const levels = subjects.filter((level) => new Set(triangles.map(level)).size > 1);
  const { file } = (triangles[0] ?? tables[0])?.sheet ?? { file: '' };
  // "Motor paid" and "Motor incurred" are Motor, but one table alone takes the name of its file.
  const shared =
    triangles.length > 1 && levels.length === 0 ? subjects.map((level) => level(triangles[0])) : [];
  const common = shared.findLast(Boolean) ?? stemOf(file);
  const names: string[] = [];
  tables.forEach((table, index) => {
    // Under "Motor paid", a table titled only "Incurred" is still Motor's.
    const follows = index > 0 && tables[index - 1].sheet === table.sheet && subjectOf(titleOf(table)) === '';
    names.push(
      statedSegment(table) ??
        (follows
          ? names[index - 1]
          : levels
              .map((level) => level(table))
              .filter(Boolean)
              .join(' / ') ||
            (levels.length > 0 && table.sheet.file !== file ? stemOf(table.sheet.file) : common)),
    );
  });
  return names;
}

/** Tables of one name are the measures of one segment, where they fit together. */
function combine(parts: readonly (SegmentData | Unread)[], notices: Notice[]): (SegmentData | Unread)[] {
  const isSeries = (part: SegmentData | Unread) => 'frame' in part && part.triangles.length === 0;
  const segments: (SegmentData | Unread)[] = [];
  const places = new Map<string, number>();
  for (const part of [...parts.filter((one) => !isSeries(one)), ...parts.filter(isSeries)]) {
    const isForTheOnly = isSeries(part) && segments.length === 1 && parts.filter(isSeries).length === 1;
    const at = isForTheOnly ? 0 : places.get(part.name.toLowerCase());
    const base = at === undefined ? undefined : segments[at];
    if (base && 'frame' in base && 'frame' in part) {
      try {
        const { data, replaced, leftOut, doubt } = mergeInto(base, part);
        if (replaced.length > 0) throw new InputError(`Both hold ${listOf(replaced)}.`);
        if (leftOut.length > 0)
          notices.push({
            tone: 'warning',
            text: `${base.name} has no origin ${listOf(leftOut)}, so those values are left out.`,
          });
        if (doubt) notices.push({ tone: 'warning', text: doubt });
        segments[at!] = data;
        continue;
      } catch (error) {
        if (!isInputError(error)) throw error;
        notices.push({
          tone: 'note',
          text: `Two tables of ${part.name} are kept apart. ${error.message.replace(/ Import the data.*/, '')}`,
        });
      }
    }
    if (isSeries(part) && segments.some((one) => !isSeries(one))) {
      notices.push({
        tone: 'warning',
        text: `The ${listOf((part as SegmentData).series.map(({ name }) => name))} of ${part.name} matches no triangle here and is left out.`,
      });
      continue;
    }
    let { name } = part;
    for (let copy = 2; places.has(name.toLowerCase()); copy++) name = `${part.name} ${copy}`;
    places.set(name.toLowerCase(), segments.length);
    segments.push({ ...part, name });
  }
  return segments;
}

/** Warnings first, and no more than three of a kind, since each of a thousand segments may have its own. */
function condensed(notices: readonly Notice[]): Notice[] {
  const counts = new Map<string, number>();
  const kept = notices.filter(({ text }) => {
    const kind = text.replace(/[\d,]+/g, '').slice(0, 32);
    counts.set(kind, (counts.get(kind) ?? 0) + 1);
    return counts.get(kind)! <= 3;
  });
  if (kept.length < notices.length)
    kept.push({
      tone: 'note',
      text: `There are ${countOf(notices.length - kept.length, 'more notice')} like these.`,
    });
  return kept.sort((a, b) => Number(b.tone === 'warning') - Number(a.tone === 'warning'));
}
