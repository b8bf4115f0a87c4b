const MEGABYTE = 1_000_000;

/** Sizes beyond which a file is refused at once. The limits of a triangle are in `src/limits.ts`. */
export const FILE_LIMITS = {
  textBytes: 300 * MEGABYTE,
  workbookBytes: 60 * MEGABYTE,
  unpackedBytes: 300 * MEGABYTE,
  rows: 3_000_000,
  columns: 2_000,
  /** Fields in a text file. */
  fields: 60_000_000,
  /** Cells in all the triangles made from one table. */
  cells: 10_000_000,
} as const;

export function megabytes(bytes: number): string {
  return `${Math.ceil(bytes / MEGABYTE).toLocaleString('en-GB')} MB`;
}
