import type { Exhibit } from '../../exhibits/exhibit';
import { sum } from '../../numerics/statistics';
import { headingOf, stampOf, type Chapter, type Pack, type Words } from '../pack';
import { Flow, STYLES, TABLE_SIZES } from './flow';
import { label, line, PRINT, rectangle, shorten, wrap, type Measure, type Shape } from './shapes';
import { setTable } from './table';

/** A4, in points. */
export const PAGE = { width: 595.28, height: 841.89 };
const MARGIN = 48;
const COLUMN = { left: MARGIN, top: 62, width: PAGE.width - 2 * MARGIN, height: PAGE.height - 62 - 66 };
const RIGHT = PAGE.width - MARGIN;

export interface Document {
  pages: Shape[][];
  /** The page, from 1, on which each chapter starts. */
  starts: number[];
}

/** `cautions` are said at the front, with what the pack leaves out. */
export function layOutPack(pack: Pack, measure: Measure, cautions: readonly string[] = []): Document {
  const body = new Flow(COLUMN, measure);
  const within = pack.chapters.map((chapter, index) => setChapter(body, chapter, index + 1, pack));
  const front = (starts: number[]) => frontPages(pack, starts, cautions, measure);
  const starts = within.map((page) => page + front(within).length);
  const pages = [...front(starts), ...(pack.chapters.length > 0 ? body.pages : [])];
  return {
    starts,
    pages: pages.map((shapes, index) =>
      index === 0 ? shapes : [...shapes, ...furniture(pack, index + 1, pages.length, measure)],
    ),
  };
}

function setWords(flow: Flow, { commentary, caution }: Words): void {
  if (commentary === '') return;
  flow.write(commentary, STYLES.prose, { inset: 12, bar: PRINT.accent });
  flow.write(caution ?? '', { ...STYLES.warning, face: 'bold' }, { inset: 12, bar: PRINT.accent });
  flow.skip(12);
}

/** Returns the page that it starts on. */
function setChapter(flow: Flow, chapter: Chapter, number: number, pack: Pack): number {
  const exhibits = chapter.exhibits.map((exhibit, index) =>
    flow.prepare(exhibit, headingOf(exhibit, pack), {
      previous: chapter.exhibits[index - 1],
      chapter: chapter.title,
    }),
  );
  const words = flow.heightOf(
    [chapter.commentary, ...chapter.omissions, ...chapter.remarks].map((text) => [text, STYLES.prose]),
  );
  flow.skip(12);
  flow.need(50 + Math.min(words, 200) + (words > 200 ? 0 : (exhibits[0]?.least ?? 0) + 16));
  const start = flow.pages.length;
  flow.write(`${number}  ${chapter.title}`, { size: 17, face: 'serif', colour: PRINT.accent });
  flow.y += 2;
  flow.rule(PRINT.accent, 0.8);
  flow.y += 12;
  setWords(flow, chapter);
  for (const omission of chapter.omissions)
    flow.write(`Left out: ${omission}`, { size: 9.5, face: 'bold', colour: PRINT.warning });
  for (const remark of chapter.remarks) flow.write(remark, { size: 9.5, colour: PRINT.muted });
  if (chapter.omissions.length + chapter.remarks.length > 0) flow.skip(10);
  for (const { draw } of exhibits) {
    draw();
    flow.skip(18);
  }
  return start;
}

function frontPages(
  pack: Pack,
  starts: readonly number[],
  cautions: readonly string[],
  measure: Measure,
): Shape[][] {
  const flow = new Flow(COLUMN, measure);
  flow.y = 110;
  flow.write(pack.title, { size: pack.title.length > 60 ? 20 : 30, face: 'serif', colour: PRINT.paper });
  flow.write(pack.project, { size: 14, colour: PRINT.accentWash });
  flow.y += 34;
  flow.pages[0].unshift(
    rectangle([0, 0], [PAGE.width + 1, flow.pages.length > 1 ? PAGE.height : flow.y], PRINT.accent),
  );
  flow.y += 30;

  const third = COLUMN.width / 3;
  const setTiles = (tiles: readonly [string, string][], size: number, face: 'serif' | 'sans') => {
    for (let first = 0; first < tiles.length; first += 3) {
      const row = tiles
        .slice(first, first + 3)
        .map(([name, value]) => ({ name, lines: wrap(value, (third - 10) / size, measure, face) }));
      const height = 24 + 1.2 * size * Math.max(...row.map(({ lines }) => lines.length));
      flow.need(height);
      row.forEach(({ name, lines }, column) => {
        const left = MARGIN + column * third;
        flow.add([
          label(shorten(name, (third - 6) / 8.5, measure), [left, flow.y + 8], STYLES.note),
          ...lines.map((text, index) =>
            label(text.trimEnd(), [left, flow.y + 11 + size * (1 + 1.2 * index)], { size, face }),
          ),
        ]);
      });
      flow.y += height;
    }
  };
  setTiles(pack.headline, pack.headline.some(([, value]) => value.length > 11) ? 15 : 22, 'serif');
  if (pack.headline.length > 0) {
    flow.rule(PRINT.faint, 0.6);
    flow.y += 14;
  }
  setTiles(pack.facts, 10.5, 'sans');
  flow.skip(12);
  setWords(flow, pack);

  const subheading = (text: string, colour: string) => {
    flow.skip(12);
    flow.need(50);
    flow.write(text, { size: 13, face: 'serif', colour });
    flow.y += 4;
  };
  const notices = [...pack.omissions, ...cautions];
  if (notices.length > 0) subheading('Left out of this pack', PRINT.warning);
  for (const notice of notices) flow.write(notice, { size: 9.5, colour: PRINT.warning });
  subheading('Contents', PRINT.ink);
  pack.chapters.forEach(({ title }, index) => {
    flow.need(20);
    const baseline = flow.y + 13;
    flow.add([
      label(String(index + 1), [MARGIN, baseline], { size: 10.5, colour: PRINT.muted }),
      label(shorten(title, (COLUMN.width - 60) / 10.5, measure), [MARGIN + 22, baseline], STYLES.prose),
      label(String(starts[index]), [RIGHT, baseline], { size: 10.5, align: 'right' }),
    ]);
    flow.y += 19;
    flow.rule(PRINT.faint, 0.4);
  });
  return flow.pages;
}

/** The head and foot of a page, so that one that is passed round alone still says what it rests on. */
function furniture(pack: Pack, page: number, pages: number, measure: Measure): Shape[] {
  const style = { size: 7, colour: PRINT.muted };
  const foot = PAGE.height - 50;
  const stamp = wrap(stampOf(pack), COLUMN.width / style.size, measure);
  return [
    label(
      shorten(`${pack.title}  ·  ${pack.project}`, (COLUMN.width - 70) / style.size, measure),
      [MARGIN, 38],
      style,
    ),
    label(`Page ${page} of ${pages}`, [RIGHT, 38], { ...style, align: 'right' }),
    line(
      [
        [MARGIN, foot],
        [RIGHT, foot],
      ],
      PRINT.faint,
    ),
    ...stamp.map((text, row) => label(text.trimEnd(), [MARGIN, foot + 11 + 9 * row], style)),
  ];
}

export interface Picture {
  shapes: Shape[];
  width: number;
  height: number;
}

const PICTURE = { margin: 20, narrowest: 560, widest: 2400 };

/** One exhibit whole, with all that is needed to read it away from the pack. */
export function layOutPicture(
  exhibit: Exhibit,
  pack: Pick<Pack, 'project' | 'facts'>,
  measure: Measure,
): Picture {
  const { margin, narrowest, widest } = PICTURE;
  let width = narrowest;
  if (exhibit.type === 'table') {
    const bands = setTable(exhibit, { measure, width, sizes: TABLE_SIZES });
    if (bands.length > 1) width = Math.min(widest, sum(bands.flatMap(({ widths }) => widths)));
  }
  const flow = new Flow({ left: margin, top: margin, width, height: Infinity }, measure);
  flow.prepare(exhibit, headingOf(exhibit, pack)).draw();
  flow.y += 6;
  flow.rule(PRINT.faint, 0.6);
  flow.y += 4;
  flow.write(stampOf(pack), { size: 7, colour: PRINT.muted });
  return { shapes: flow.pages[0], width: width + 2 * margin, height: flow.y + margin - 4 };
}
