import { cpSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { strFromU8, unzipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { segment } from '../../src/closing/testing/positions';
import { projectOf, SMALL } from '../../src/pack/testing/packs';
import { beside, sheetsOf } from '../../src/pack/testing/spreadsheet';
import { expectClose } from '../../src/testing/close';
import { BUILT, terminal } from './testing/terminal';

const { folder, write, here, built } = terminal({
  'motor.csv': 'origin,1,2,3\n2022,100,150,165\n2023,100,200,\n2024,120,,\n',
  'package.json': '{"type":"module"}',
});
const bytesOf = (name) => readFileSync(join(folder, name));

describe('runoff pack', () => {
  it('writes the workbook, the slides and the PDF from a plain triangle', () => {
    // A copy of the built command, away from node_modules, as it is once installed.
    cpSync(dirname(BUILT), join(folder, 'cli'), { recursive: true });
    expect(built('pack motor.csv --out a.xlsx --out a.pptx --out a.PDF', 'cli/runoff.js')).toMatchObject({
      status: 0,
      stderr: '',
    });
    const sheet = sheetsOf(bytesOf('a.xlsx'))['CL motor paid'];
    const { v, f } = sheet[beside(sheet, 'Total', 4)];
    expectClose(v, 131);
    expect(f).toMatch(/^SUM/);
    expect(strFromU8(unzipSync(bytesOf('a.pptx'))['ppt/slides/slide1.xml'])).toContain('131.00');
    expect(bytesOf('a.PDF').toString('latin1', 0, 5)).toBe('%PDF-');
  });

  it('follows a project’s recipe, and says what it had to leave out', async () => {
    const exhibit = {
      route: 'data',
      title: 'Paid',
      type: 'table',
      place: 0,
      measure: 'paid',
      folds: [],
      choices: [],
    };
    const items = [
      { id: 1, section: 'ultimates' },
      { id: 2, exhibit },
    ];
    write('book.json', JSON.stringify({ ...projectOf(segment(SMALL)), pack: { items } }));
    expect(await here('pack book.json --out b.xlsx')).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/^Left out: Paid: /),
    });
    expect(Object.keys(sheetsOf(bytesOf('b.xlsx')))).toEqual([
      'About',
      '1 Selected ultimates',
      '2 Paid',
      'CL Test paid',
    ]);
  });

  it('refuses a format that it does not write, and to overwrite its input', async () => {
    write('data.xlsx', 'data');
    expect(await here('pack motor.csv --out a.docx')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('ends in .xlsx'),
    });
    expect(await here('pack data.xlsx --out ./data.xlsx')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('overwrite'),
    });
  });
});
