import type { Exhibit, TableExhibit } from '../../exhibits/exhibit';
import { tableOf } from '../../exhibits/export';
import { sum } from '../../numerics/statistics';
import { countOf } from '../../phrases';
import { PRINT, type Box } from '../layout/shapes';
import { heightOf, rowsFitting, setTable, type Band, type SetRow } from '../layout/table';
import { bylineOf, headingOf, sentences, smallPrintOf, type Chapter, type Pack, type Words } from '../pack';
import { chartPart } from './chart-xml';
import { BODY, Deck, heightOfText, linesOf, measure, type Paragraph } from './deck';

const TABLE_SIZES = [13, 12, 11, 10];
/** Nobody turns more slides than this for one table. */
const MOST_SLIDES = 24;
const ROOM = { forWords: 90, forSmallPrint: 78 };

/** A slide for each exhibit, with tables and charts that PowerPoint can edit. */
export function writeSlides(pack: Pack): Promise<Uint8Array<ArrayBuffer>> {
  const deck = new Deck(pack);
  cover(deck, pack);
  const contents = pack.chapters.map(({ title }, index): Paragraph => ({
    text: `${index + 1}   ${title}`,
    size: 16,
  }));
  textSlides(deck, 'Overview', wordsOf(pack, 16));
  textSlides(deck, 'Contents', contents);
  textSlides(
    deck,
    'Left out of this pack',
    pack.omissions.map((text) => ({ text, size: 14, colour: PRINT.warning })),
  );
  pack.chapters.forEach((chapter, index) =>
    chapterSlides(deck, chapter, `${index + 1}  ${chapter.title}`, pack),
  );
  return deck.bytes();
}

function cover(deck: Deck, { title, project, headline, facts }: Pack): void {
  deck.begin('Cover', title);
  deck.text([{ text: project, size: project.length > 80 ? 12 : 18, colour: PRINT.accentWash }], {
    left: 64,
    top: 200,
    width: 832,
    height: 56,
  });
  const tiles = (pairs: readonly [string, string][], top: number, size: number, fontFace: string) =>
    pairs.forEach(([name, value], index) => {
      const box = {
        left: 64 + 280 * (index % 3),
        top: top + 56 * Math.floor(index / 3),
        width: 266,
        height: 14,
      };
      deck.text([{ text: name, size: 11, colour: PRINT.muted }], box);
      deck.text(
        [{ text: value, size: value.length > 34 ? 10 : size }],
        { ...box, top: box.top + 16, height: 36 },
        { fontFace },
      );
    });
  tiles(headline, 300, 28, 'Georgia');
  tiles(facts, headline.length > 0 ? 396 : 330, 14, 'Arial');
}

function wordsOf({ commentary, caution }: Words, size: number): Paragraph[] {
  return [
    ...commentary
      .split('\n')
      .filter(Boolean)
      .map((text) => ({ text, size })),
    ...(caution ? [{ text: caution, size: size - 2, bold: true, colour: PRINT.warning }] : []),
  ];
}

/** As many slides as the paragraphs need: none, for none. */
function textSlides(deck: Deck, title: string, paragraphs: readonly Paragraph[], kicker?: string): void {
  const box = { ...BODY, top: BODY.top + 12, height: BODY.height - 12 };
  const pieces = paragraphs.flatMap((paragraph) => {
    const lines = linesOf(paragraph, box.width);
    return Array.from({ length: Math.ceil(lines.length / 16) }, (_, part) => ({
      ...paragraph,
      text: lines.slice(16 * part, 16 * (part + 1)).join(''),
    }));
  });
  const slides: Paragraph[][] = [];
  for (const piece of pieces) {
    if (slides.length === 0 || heightOfText([...slides.at(-1)!, piece], box.width) > box.height)
      slides.push([]);
    slides.at(-1)!.push(piece);
  }
  slides.forEach((slide, index) => {
    deck.begin('Exhibit', index === 0 ? title : `${title}, continued`);
    if (kicker) deck.kicker(kicker);
    deck.text(slide, box);
  });
}

function chapterSlides(deck: Deck, chapter: Chapter, kicker: string, pack: Pack): void {
  const words = (size: number): Paragraph[] => [
    ...wordsOf(chapter, size),
    ...chapter.omissions.map((omission) => ({
      text: `Left out: ${omission}`,
      size: size - 1,
      bold: true,
      colour: PRINT.warning,
    })),
    ...chapter.remarks.map((text) => ({ text, size: size - 2, colour: PRINT.muted })),
  ];
  // A few words go above the first exhibit, and more get a slide of their own.
  const isBrief = chapter.exhibits.length > 0 && heightOfText(words(13), BODY.width - 14) <= ROOM.forWords;
  if (!isBrief) textSlides(deck, chapter.title, words(16), kicker);
  chapter.exhibits.forEach((exhibit, index) =>
    exhibitSlides(deck, exhibit, headingOf(exhibit, pack), kicker, isBrief && index === 0 ? words(13) : []),
  );
}

/** As much as fits under an exhibit, warnings first. All of it is in the slide's notes. */
function smallPrint(exhibit: Exhibit): { shown: Paragraph[]; notes: string[] } {
  const { warnings, assumptions } = smallPrintOf(exhibit);
  const notes = [...warnings.map((warning) => `Warning: ${warning}`), ...assumptions];
  const warned = notes
    .slice(0, warnings.length)
    .map((text): Paragraph => ({ text, size: 9, colour: PRINT.warning }));
  const assumed =
    assumptions.length > 0 ? [{ text: sentences(assumptions), size: 9, colour: PRINT.muted }] : [];
  const fits = (paragraphs: Paragraph[]) => heightOfText(paragraphs, BODY.width) <= ROOM.forSmallPrint;
  if (fits([...warned, ...assumed])) return { shown: [...warned, ...assumed], notes };

  const cutAt = (count: number): Paragraph[] => {
    const more = warned.length - count;
    const rest = [
      more > 0 && countOf(more, count > 0 ? 'more warning' : 'warning'),
      assumed.length > 0 && 'the assumptions',
    ].filter(Boolean);
    return [
      ...warned.slice(0, count),
      {
        text: `See this slide’s notes for ${rest.join(' and ')}.`,
        size: 9,
        colour: more > 0 ? PRINT.warning : PRINT.muted,
      },
    ];
  };
  let count = Math.min(warned.length, 6);
  while (count > 0 && !fits(cutAt(count))) count--;
  return { shown: cutAt(count), notes };
}

function exhibitSlides(
  deck: Deck,
  exhibit: Exhibit,
  heading: string,
  kicker: string,
  words: Paragraph[],
): void {
  const { shown, notes } = smallPrint(exhibit);
  const byline = [bylineOf(exhibit), exhibit.note ?? '']
    .filter(Boolean)
    .map((text): Paragraph => ({ text, size: 10, colour: PRINT.muted }));
  const [bylineHeight, wordsHeight, footHeight] = [
    heightOfText(byline, BODY.width),
    heightOfText(words, BODY.width - 14),
    heightOfText(shown, BODY.width),
  ];
  const roomOn = (isFirst: boolean): Box => {
    const used = bylineHeight + (isFirst && wordsHeight > 0 ? wordsHeight + 10 : 0);
    return { ...BODY, top: BODY.top + used, height: Math.max(120, BODY.height - used - footHeight - 6) };
  };
  const begin = (title: string, isFirst: boolean) => {
    deck.begin('Exhibit', title);
    deck.kicker(kicker);
    deck.text(byline, { ...BODY, top: BODY.top - 6, height: bylineHeight });
    if (isFirst && words.length > 0) {
      const top = BODY.top + bylineHeight + 2;
      deck.rectangle({ left: BODY.left, top, width: 3, height: wordsHeight - 3 }, PRINT.accent);
      deck.text(words, { left: BODY.left + 14, top, width: BODY.width - 14, height: wordsHeight });
    }
    deck.text(
      shown,
      { ...BODY, top: BODY.top + BODY.height + 6 - footHeight, height: footHeight },
      { valign: 'bottom' },
    );
    if (isFirst || notes.length < 50) deck.notes(notes);
  };

  if (exhibit.type === 'table') return tableSlides(deck, exhibit, heading, begin, roomOn);
  const room = roomOn(true);
  const box = exhibit.horizontal
    ? { ...room, height: Math.min(room.height, 70 + 44 * exhibit.x.values.length) }
    : room;
  const part = chartPart(exhibit, box);
  if (!part)
    return tableSlides(deck, tableOf(exhibit), `${heading} (too many series to draw)`, begin, roomOn);
  begin(heading, true);
  deck.chart(part, box, heading);
}

interface Sheet {
  band: Band;
  rows: SetRow[];
}

function tableSlides(
  deck: Deck,
  table: TableExhibit,
  heading: string,
  begin: (title: string, isFirst: boolean) => void,
  roomOn: (isFirst: boolean) => Box,
): void {
  const sheetsAt = (sizes: number[]) => {
    const sheets: Sheet[] = [];
    for (const band of setTable(table, { measure, width: BODY.width, sizes })) {
      let rest = band.rows;
      do {
        const count = rowsFitting(rest, roomOn(sheets.length === 0).height - band.head.height);
        sheets.push({ band, rows: rest.slice(0, count) });
        rest = rest.slice(count);
      } while (rest.length > 0);
    }
    return sheets;
  };
  // The largest type that takes no more slides than the smallest.
  const fewest = sheetsAt(TABLE_SIZES.slice(-1));
  const larger =
    fewest.length > 3 ? [] : TABLE_SIZES.slice(0, -1).map((_, first) => sheetsAt(TABLE_SIZES.slice(first)));
  const sheets = larger.find(({ length }) => length <= fewest.length) ?? fewest;

  sheets.slice(0, MOST_SLIDES).forEach(({ band, rows }, index) => {
    const place = [sheets.length > 1 && `${index + 1} of ${sheets.length}`, band.name]
      .filter(Boolean)
      .join(', ');
    begin(place ? `${heading} (${place})` : heading, index === 0);
    const { top, height } = roomOn(index === 0);
    const all = [band.head, ...rows];
    deck.table(
      all,
      band,
      top,
      sheets.length > 1 ? 0 : Math.max(0, Math.min(6, (height - heightOf(all)) / all.length)),
    );
  });
  if (sheets.length <= MOST_SLIDES) return;
  const left = sum(sheets.slice(MOST_SLIDES).map(({ rows }) => rows.length));
  const text = `This table runs to ${sheets.length} slides, and ${countOf(left, 'row')} after the first ${MOST_SLIDES} slides are left out here. The workbook and the PDF have it whole.`;
  textSlides(deck, `${heading} (cut short)`, [{ text, size: 16, colour: PRINT.warning }]);
}
