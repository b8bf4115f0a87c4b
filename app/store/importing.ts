import { create } from 'zustand';

/** Null opens the dialog with nothing in it yet. */
export type ImportSource = { files: File[] } | { text: string } | null;

/** `serial` tells one request from the next, so that the dialog starts afresh. */
export const useImporting = create<{ request: { source: ImportSource; serial: number } | null }>(() => ({
  request: null,
}));

let serial = 0;

export const startImport = (source: ImportSource = null) =>
  useImporting.setState({ request: { source, serial: ++serial } });

export const endImport = () => useImporting.setState({ request: null });
