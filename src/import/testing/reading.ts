import { expect } from 'vitest';
import { openFile } from '../open';
import { readTables, tablesIn } from '../read';

/** Reads text or bytes, or several files by name, as the dialog and the command line do. */
export async function reading(content, corrections = {}) {
  const files = content.constructor === Object ? Object.entries(content) : [['test.csv', content]];
  const sheets = await Promise.all(files.map(([name, bytes]) => openFile(name, new Blob([bytes]))));
  return readTables(tablesIn(sheets.flat()), corrections);
}

/** The segments of a file that must read without a question or a fault. */
export async function segmentsIn(content, corrections) {
  const { segments, question, error } = await reading(content, corrections);
  expect(question?.text ?? error ?? segments.find((segment) => segment.error)?.error).toBeUndefined();
  return segments;
}

export async function segmentIn(content, corrections) {
  const segments = await segmentsIn(content, corrections);
  expect(segments.map(({ name }) => name)).toHaveLength(1);
  return segments[0];
}

/** The first fault, at whatever stage it is found. */
export async function faultIn(content, corrections) {
  const { segments = [], error } = await reading(content, corrections).catch(({ message }) => ({
    error: message,
  }));
  return error ?? segments.find((segment) => segment.error)?.error;
}

/** "100 150 / 110", with _ for an unknown cell. */
export const shown = ({ triangles }, measure = triangles[0].measure) =>
  triangles
    .find((triangle) => triangle.measure === measure)
    .rows.map((row) => row.map((value) => value ?? '_').join(' '))
    .join(' / ');

/** A file from rows parted by " / ". */
export const lines = (text) => text.replaceAll(' / ', '\n');
