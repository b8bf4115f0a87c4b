import ExcelJS from 'exceljs';
import { sum } from '../../numerics/statistics';
import { PRINT, remembering, wrap } from '../layout/shapes';
import { officeWidth } from '../layout/office';
import { printableText, stampOf, type Pack } from '../pack';
import type { Grid, GridCell, GridRow, Role } from './grid';
import { gridsOf } from './grids';

const SIZE = 10;
const INPUT = { colour: '#1f4fd1', fill: '#f3f7fe' };
/** Column widths are in digits. */
const WIDTH = { least: 11.5, most: 48, ofText: 110 };
const LONGEST_TEXT = 32_767;
const TALLEST_ROW = 409;

const argb = (colour: string) => ({ argb: `FF${colour.slice(1).toUpperCase()}` });
const measure = remembering(officeWidth);

const LINES: Partial<Record<Role, { size: number; colour: string; isSerif?: boolean }>> = {
  title: { size: 16, colour: PRINT.accent, isSerif: true },
  heading: { size: 12, colour: PRINT.ink, isSerif: true },
  prose: { size: SIZE, colour: PRINT.ink },
  note: { size: 9, colour: PRINT.muted },
  warning: { size: 9, colour: PRINT.warning },
};

/** Excel reads _x0041_ as an A, so such text is itself escaped. */
export function sheetText(text: string): string {
  const whole = printableText(text).replace(/_(?=x[\dA-F]{4}_)/gi, '_x005F_');
  const cut = '… (cut short: a cell holds no more)';
  return whole.length > LONGEST_TEXT ? printableText(whole.slice(0, LONGEST_TEXT - cut.length)) + cut : whole;
}

export async function writeWorkbook(pack: Pack): Promise<Uint8Array<ArrayBuffer>> {
  const workbook = new ExcelJS.Workbook();
  Object.assign(workbook, {
    creator: 'Runoff',
    lastModifiedBy: 'Runoff',
    title: printableText(pack.title),
    subject: printableText(stampOf(pack)),
  });
  const styleOf = styler();
  for (const grid of gridsOf(pack)) addSheet(workbook, grid, styleOf);
  return new Uint8Array(await workbook.xlsx.writeBuffer());
}

function addSheet(
  workbook: ExcelJS.Workbook,
  { name, rows }: Grid,
  styleOf: ReturnType<typeof styler>,
): void {
  const widths = widthsOf(rows);
  const sheet = workbook.addWorksheet(name, {
    views: [{ showGridLines: false }],
    pageSetup: {
      paperSize: 9,
      orientation: 'landscape',
      fitToPage: true,
      fitToWidth: Math.ceil(sum(widths) / 260),
      fitToHeight: 0,
    },
    headerFooter: { oddFooter: '&L&8&A&R&8Page &P of &N' },
  });
  widths.forEach((width, column) => (sheet.getColumn(column + 1).width = width));
  const spanned = widths.filter((_, column) => sum(widths.slice(0, column)) < WIDTH.ofText);

  rows.forEach(({ role, cells }, index) => {
    const row = sheet.getRow(index + 1);
    const line = LINES[role];
    const size = line?.size ?? SIZE;
    if (line && spanned.length > 1) sheet.mergeCellsWithoutStyle(index + 1, 1, index + 1, spanned.length);
    let lines = 1;
    cells.forEach((cell, column) => {
      if (!cell && role !== 'foot') return;
      const target = row.getCell(column + 1);
      target.value = valueOf(cell);
      target.style = styleOf(cell, role);
      if (typeof cell?.value !== 'string') return;
      const room = ((line ? sum(spanned) : widths[column]) * 5.25 - (line ? 4 : 8)) / size;
      lines = Math.max(
        lines,
        wrap(cell.value, room, measure, line?.isSerif ? 'serif' : role === 'body' || line ? 'sans' : 'bold')
          .length,
      );
    });
    // Excel does not fit a row to merged cells, nor to any text until it is edited.
    row.height = Math.min(TALLEST_ROW, 1.28 * size * lines + 4);
  });
}

function valueOf(cell: GridCell | null): ExcelJS.CellValue {
  if (!cell) return null;
  const { value, formula, linksTo } = cell;
  if (formula) return { formula, result: value ?? undefined };
  // A sheet's name holds only letters, digits and a few safe signs.
  if (linksTo) return { formula: `HYPERLINK("#'${linksTo}'!A1","${linksTo}")`, result: linksTo };
  return typeof value === 'string' ? sheetText(value) : value;
}

function widthsOf(rows: readonly GridRow[]): number[] {
  const widths: number[] = [];
  const digitsOf = (text: string) => measure(text, 'bold') / measure('0') + 3;
  for (const { role, cells } of rows.filter((row) => !LINES[row.role])) {
    cells.forEach((cell, column) => {
      const { value = null, numberFormat = '', isRight } = cell ?? {};
      const pieces =
        typeof value === 'number'
          ? [
              (numberFormat.includes('E')
                ? ''
                : Math.round(numberFormat.includes('%') ? 100 * value : value).toLocaleString('en-GB')) +
                (/\.[0E+%]+/.exec(numberFormat)?.[0] ?? ''),
            ]
          : (value ?? '').split(role === 'head' || isRight ? /[ \n]|(?<=-)/ : '\n');
      widths[column] = Math.min(WIDTH.most, Math.max(widths[column] ?? WIDTH.least, ...pieces.map(digitsOf)));
    });
  }
  while (sum(widths) < WIDTH.ofText) widths.push(WIDTH.least);
  return widths;
}

/** Cells that look alike share one style, which spares ExcelJS most of its work. */
function styler() {
  const styles = new Map<string, Partial<ExcelJS.Style>>();
  return (cell: GridCell | null, role: Role) => {
    const { numberFormat, look, isInput, isRight, linksTo, value } = cell ?? {};
    const traits = {
      role,
      numberFormat,
      look: isInput ? INPUT : look,
      isLink: Boolean(linksTo),
      isRight: isRight ?? typeof value === 'number',
      isText: typeof value === 'string',
    };
    const key = JSON.stringify(traits);
    if (!styles.has(key)) styles.set(key, styleOf(traits));
    return styles.get(key)!;
  };
}

function styleOf(
  traits: Pick<GridCell, 'numberFormat' | 'look' | 'isRight'> & {
    role: Role;
    isLink: boolean;
    isText: boolean;
  },
): Partial<ExcelJS.Style> {
  const { role, numberFormat, look, isLink, isRight, isText } = traits;
  const line = LINES[role];
  if (line) {
    return {
      font: {
        name: line.isSerif ? 'Georgia' : 'Arial',
        size: line.size,
        bold: line.isSerif,
        color: argb(line.colour),
      },
      alignment: { wrapText: true, vertical: 'middle' },
    };
  }
  const rule = (colour: string) => ({ style: 'thin' as const, color: argb(colour) });
  const fill = role === 'head' ? PRINT.accent : look?.fill;
  return {
    numFmt: numberFormat,
    font: {
      name: 'Arial',
      size: SIZE,
      bold: role !== 'body' || look?.bold,
      strike: look?.struck,
      underline: isLink,
      color: argb(role === 'head' ? PRINT.paper : isLink ? PRINT.accent : (look?.colour ?? PRINT.ink)),
    },
    alignment: {
      horizontal: isRight ? 'right' : 'left',
      vertical: 'middle',
      wrapText: isText,
      indent: isRight ? 0 : 1,
    },
    border: role === 'foot' ? { top: rule(PRINT.ink) } : { bottom: rule(PRINT.faint) },
    ...(fill && { fill: { type: 'pattern', pattern: 'solid', fgColor: argb(fill) } }),
  };
}
