import { contextOf } from '../../exhibits/context';
import { styled, type Cell, type Exhibit } from '../../exhibits/exhibit';
import { tableOf } from '../../exhibits/export';
import { cellWriter, inUnits, provenance } from '../../exhibits/format';
import { explain, isInputError } from '../../input-error';
import { isIncurred, paidMeasureOf } from '../../methods/study';
import { lookOf } from '../layout/table';
import {
  bylineOf,
  headingOf,
  sentences,
  smallPrintOf,
  stampOf,
  type Chapter,
  type Pack,
  type Words,
} from '../pack';
import { chainLadderRows } from './chain-ladder';
import { BLANK, fixedFormat, sheetNamer, textRow, type Grid, type GridCell, type GridRow } from './grid';

/** The front sheet, one for each chapter, then one for each triangle that Chain-Ladder applies to. */
export function gridsOf(pack: Pack): Grid[] {
  const nameOf = sheetNamer();
  const front = nameOf('About');
  const chapters = pack.chapters.map((chapter, index) => ({
    name: nameOf(`${index + 1} ${chapter.title}`),
    holds: chapter.title,
    rows: chapterRows(chapter, pack),
  }));
  const { traced, refusals } = tracesOf(pack, nameOf);
  const sheets = [...chapters, ...traced];
  const pair = ([name, value]: [string, string]): GridRow => ({
    role: 'body',
    cells: [{ value: name }, { value }],
  });
  const notices = [...pack.omissions, ...refusals];
  const rows: GridRow[] = [
    ...textRow('title', pack.title),
    ...textRow('note', pack.project),
    BLANK,
    ...pack.facts.map(pair),
    BLANK,
    ...wordRows(pack),
    ...(notices.length > 0
      ? [
          ...textRow('heading', 'Left out of this pack'),
          ...notices.flatMap((notice) => textRow('warning', notice)),
          BLANK,
        ]
      : []),
    { role: 'head', cells: [{ value: 'Sheet' }, { value: 'Holds' }] },
    ...sheets.map(({ name, holds }): GridRow => ({
      role: 'body',
      cells: [{ value: name, linksTo: name }, { value: holds }],
    })),
    BLANK,
    ...textRow(
      'note',
      'The numbered sheets hold figures at full precision, and do not follow a change made on a Chain-Ladder sheet.',
    ),
  ];
  return [{ name: front, rows }, ...sheets];
}

function tracesOf(pack: Pack, nameOf: ReturnType<typeof sheetNamer>) {
  const traced: (Grid & { holds: string; input: Pack['traces'][0]['input'] })[] = [];
  const refusals: string[] = [];
  // These sheets keep the unit of the data, which their byline gives.
  const stamp = stampOf({
    facts: pack.facts.filter(([name]) => !['Valuation date', 'Units'].includes(name)),
  });
  for (const { input, source } of pack.traces) {
    const { data, measure } = input;
    const context = contextOf(data, measure, { units: pack.units, source, scenario: '' });
    const title = `${data.name}: Chain-Ladder on ${measure}`;
    const byline = stampOf({ facts: provenance(context, 'entered').slice(2) });
    const paid = traced.find(
      (each) => each.input.data === data && each.input.measure === paidMeasureOf(data, measure),
    );
    try {
      const rows = chainLadderRows(
        input,
        [title, byline, stamp],
        isIncurred(context) ? paid?.name : undefined,
      );
      traced.push({
        name: nameOf(`CL ${data.name}`, ` ${measure}`),
        holds: `${title}, in live formulas`,
        rows,
        input,
      });
    } catch (error) {
      if (!isInputError(error)) throw error;
      refusals.push(`${title} does not apply. ${explain(error)}`);
    }
  }
  return { traced, refusals };
}

function wordRows({ commentary, caution }: Words): GridRow[] {
  if (commentary === '') return [];
  // A row can be only so tall, so each paragraph has its own.
  return [
    ...commentary.split('\n').flatMap((paragraph) => textRow('prose', paragraph)),
    ...textRow('warning', caution),
    BLANK,
  ];
}

function chapterRows(chapter: Chapter, pack: Pack): GridRow[] {
  return [
    ...textRow('title', chapter.title),
    ...textRow('note', stampOf(pack)),
    BLANK,
    ...wordRows(chapter),
    ...chapter.omissions.flatMap((omission) => textRow('warning', `Left out: ${omission}`)),
    ...chapter.remarks.flatMap((remark) => textRow('prose', remark)),
    ...(chapter.omissions.length + chapter.remarks.length > 0 ? [BLANK] : []),
    ...chapter.exhibits.flatMap((exhibit) => exhibitRows(exhibit, pack)),
  ];
}

/** The number format that shows a figure as the screen does, read from its English text. */
function formatLike(text: string, signed = false): string {
  const decimals = /\.(\d+)/.exec(text)?.[1].length ?? 0;
  const format = text.includes('e') ? '0.000E+00' : fixedFormat(decimals) + (text.endsWith('%') ? '%' : '');
  return signed ? `+${format};-${format};${format}` : format;
}

function exhibitRows(exhibit: Exhibit, pack: Pack): GridRow[] {
  const table = exhibit.type === 'table' ? exhibit : tableOf(exhibit);
  const { columns, rows, footer = [], context } = table;
  const write = cellWriter({
    ...table,
    context: { ...context, units: { ...context.units, locale: 'en-GB' } },
  });
  const rowOf =
    (role: 'body' | 'foot') =>
    (row: Cell[]): GridRow => ({
      role,
      cells: columns.map((column, index): GridCell => {
        const cell = styled(row[index]);
        const { value, format = column.format } = cell;
        const shown = { look: lookOf(cell, role === 'foot'), isRight: column.format !== 'text' };
        if (typeof value !== 'number') return { ...shown, value };
        if (!Number.isFinite(value)) return { ...shown, value: null };
        const numberFormat = formatLike(write(value, cell.format, index), column.signed && !cell.format);
        return { ...shown, value: inUnits(value, format, context), numberFormat };
      }),
    });
  const { warnings, assumptions } = smallPrintOf(exhibit);
  return [
    ...textRow(
      'heading',
      headingOf(exhibit, pack) + (exhibit.type === 'chart' ? ' (the figures of the chart)' : ''),
    ),
    ...textRow('note', bylineOf(exhibit)),
    ...textRow('note', exhibit.note),
    {
      role: 'head',
      cells: columns.map(({ heading, format }) => ({ value: heading, isRight: format !== 'text' })),
    },
    ...rows.map(rowOf('body')),
    ...footer.map(rowOf('foot')),
    ...warnings.flatMap((warning) => textRow('warning', `Warning: ${warning}`)),
    ...(assumptions.length > 6 ? assumptions : [sentences(assumptions)]).flatMap((text) =>
      textRow('note', text),
    ),
    BLANK,
  ];
}
