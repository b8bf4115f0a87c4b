import ExcelJS from 'exceljs';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { sheetText } from '../workbook/workbook';
import type { ChartPart } from './chart-xml';

async function workbookOf({ columns }: ChartPart): Promise<Uint8Array<ArrayBuffer>> {
  const workbook = new ExcelJS.Workbook();
  const sheet = workbook.addWorksheet('Sheet1');
  columns.forEach((values, column) => {
    sheet.getColumn(column + 1).width = 18;
    values.forEach(
      (value, row) =>
        (sheet.getCell(row + 1, column + 1).value = typeof value === 'string' ? sheetText(value) : value),
    );
  });
  return new Uint8Array(await workbook.xlsx.writeBuffer());
}

/**
 * PptxGenJS has no error bars, dashes or numeric x of a series' own, and writes a zero as an empty cell. So it
 * places a stand-in for each chart, and here each gets our own part and sheet. `parts` is by slide number.
 */
export async function withChartParts(
  deck: Uint8Array,
  parts: ReadonlyMap<number, ChartPart>,
): Promise<Uint8Array<ArrayBuffer>> {
  const files = unzipSync(deck, { filter: ({ name }) => !name.endsWith('/') });
  const target = (relations: string, folder: string) =>
    new RegExp(`${folder}/([^"]+)"`).exec(strFromU8(files[relations]))![1];
  for (const [slide, part] of parts) {
    const chart = target(`ppt/slides/_rels/slide${slide}.xml.rels`, 'charts');
    files[`ppt/charts/${chart}`] = strToU8(part.xml);
    files[`ppt/embeddings/${target(`ppt/charts/_rels/${chart}.rels`, 'embeddings')}`] =
      await workbookOf(part);
  }
  // It also declares a master for every slide, and writes only the first.
  const types = strFromU8(files['[Content_Types].xml']).replace(
    /<Override PartName="\/([^"]+)"[^>]*>/g,
    (entry, name: string) => (name in files ? entry : ''),
  );
  return zipSync(
    { ...files, '[Content_Types].xml': strToU8(types) },
    { level: 4 },
  ) as Uint8Array<ArrayBuffer>;
}
