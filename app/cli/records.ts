import { keyOf } from '../../src/import/headings';
import { KEPT, NOT_USED } from '../../src/import/lists/headings';
import { readRecords } from '../../src/import/read-records';
import { InputError } from '../../src/input-error';
import type { RecordLayout } from '../../src/records/layout';
import type { Records } from '../../src/records/records';
import { blobOf, sheetsOf, unanswered } from './input';
import { codePageOf, columnFlags, correctionsOf, type InputFlags } from './input-flags';
import { printable } from './report';
import { UsageError } from './usage';

const FLAGS_FOR_LISTS = ['column', 'sheet', 'decimal', 'dates', 'encoding', 'valuation'];

/**
 * Reads some lists under one set of flags, and says on standard error what was skipped or assumed.
 * `--sheet` is given once for each file, in their order. `--valuation` is left to the caller.
 */
export async function readRecordsFiles(
  wanted: readonly { file: string; layout: RecordLayout }[],
  flags: InputFlags,
): Promise<Records[]> {
  const stray = Object.entries(flags).find(
    ([name, value]) => value !== undefined && !FLAGS_FOR_LISTS.includes(name),
  );
  if (stray) throw new UsageError(`--${stray[0]} says how to read a triangle, and this method reads lists`);
  const { decimal, dates } = correctionsOf({ decimal: flags.decimal, dates: flags.dates });
  const keysOf = ({ fields }: RecordLayout) => [...fields.map(({ key }) => key), KEPT, NOT_USED];
  const given = Object.entries(
    columnFlags(flags, [...new Set(wanted.flatMap(({ layout }) => keysOf(layout)))]),
  );

  const readings = [];
  for (const [at, { file, layout }] of wanted.entries()) {
    const fields = Object.fromEntries(given.filter(([, role]) => keysOf(layout).includes(role)));
    const sheets = await sheetsOf(file, await blobOf(file), codePageOf(flags));
    readings.push({
      file,
      ...readRecords(sheets, layout, { decimal, dates, fields, sheet: flags.sheet?.[at] }),
    });
  }
  const headings = readings.flatMap(({ columns }) => columns.map(({ name }) => keyOf(name)));
  const unknown = given.find(([heading]) => !headings.includes(keyOf(heading)));
  if (unknown) throw new UsageError(printable(`There is no column "${unknown[0]}"`));

  return readings.map(({ file, records, question, error, notices }) => {
    if (question) throw unanswered({ ...question, text: `${file}: ${question.text}` });
    if (!records)
      throw new InputError(
        printable(
          `${file}: ${error?.replace('or say which column holds', 'or use --column HEADING=ROLE for')}`,
        ),
      );
    for (const { text } of notices) console.error(printable(`Note: ${file}: ${text}`));
    return records;
  });
}
