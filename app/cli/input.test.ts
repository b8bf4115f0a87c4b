import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, it, vi } from 'vitest';
import { lines, shown } from '../../src/import/testing/reading';
import { InputError } from '../../src/input-error';
import { serialiseProject } from '../../src/project/file';
import { SAMPLES } from '../../src/samples/samples';
import { readInput } from './input';
import { INPUT_FLAGS } from './input-flags';
import { parseFlags, UsageError } from './usage';

const folder = mkdtempSync(join(tmpdir(), 'runoff-input-'));
afterAll(() => rmSync(folder, { recursive: true }));

function read(text, flags = '') {
  const file = join(folder, 'motor.csv');
  writeFileSync(file, text);
  return readInput(file, parseFlags({ args: flags.split(' ').filter(Boolean), options: INPUT_FLAGS }).values);
}

const WIDE = lines('origin,1,2,3 / 2022,100,50,15 / 2023,120,60 / 2024,130');

it('reads a wide file as cumulative paid unless told, and notes a doubt', async () => {
  const { segments, notes } = await read(WIDE);
  expect(segments).toMatchObject([{ name: 'motor', triangles: [{ measure: 'paid', basis: 'cumulative' }] }]);
  expect(notes).toEqual([expect.stringContaining('--incremental')]);
  expect(await read(WIDE, '--incremental')).toMatchObject({
    segments: [{ triangles: [{ basis: 'incremental' }] }],
    notes: [],
  });
});

it('names the flags that answer a question', async () => {
  const text = lines('accident;paid on;amount / 05/04/2023;10/07/2023;1.250 / 02/07/2023;30/06/2024;50');
  await expect(read(text)).rejects.toThrow(
    /"1.250" \(line 2, column 3\)\? Answer with --decimal comma .* or --decimal point/,
  );
  await expect(read(text, '--decimal comma')).rejects.toThrow(/--dates dmy .* or --dates mdy/);
  await expect(read(text)).rejects.toBeInstanceOf(UsageError);
  const { segments } = await read(text, '--decimal comma --dates dmy --year-end june');
  expect(shown(segments[0])).toBe('0 1250 / 50');
});

it('shows a word in the code page that it guessed, and takes another', async () => {
  const said = vi.spyOn(console, 'error').mockImplementation(() => {});
  const text = Buffer.from('segment,origin,development,paid\n\xC4\xCC\xD1,2024,1,5', 'latin1');
  const [{ name }] = (await read(text)).segments;
  expect((await read(text, '--encoding windows-1251')).segments[0].name).toBe('ДМС');
  expect(said.mock.calls).toEqual([
    [expect.stringContaining(`"${name}". If that is wrong, give --encoding`)],
  ]);
  said.mockRestore();
  await expect(read(text, '--encoding ebcdic')).rejects.toThrow(/Windows-1251/);
});

it('keeps an unread segment in its place among the others', async () => {
  const { segments } = await read(lines('segment,origin,development,paid / A,2024,1,x / B,2024,1,5'));
  expect(segments).toMatchObject([
    { name: 'A', error: expect.stringContaining('Line 2') },
    { name: 'B', id: '1' },
  ]);
});

it('knows a saved project by its content', async () => {
  const project = SAMPLES.credit.project();
  expect((await read(`\uFEFF${serialiseProject(project)}`)).segments).toEqual(project.segments);
  await expect(read(serialiseProject(project), '--incremental')).rejects.toBeInstanceOf(UsageError);
});

it.each([
  '--incremental --cumulative',
  '--valuation 2024-12-15',
  '--year-end 13',
  '--grain week',
  '--column paid',
  '--column origin=year',
  '--column nowhere=paid',
  '--sheet Motor',
])('takes %s for bad usage', (flags) => expect(read(WIDE, flags)).rejects.toBeInstanceOf(UsageError));

it('takes a file with no triangle for bad input', async () => {
  for (const text of ['', 'Dear committee', lines('origin,premium / 2023,1 / 2024,2')]) {
    await expect(read(text)).rejects.toBeInstanceOf(InputError);
  }
  await expect(readInput(folder, {})).rejects.toThrow('it is a folder');
});
