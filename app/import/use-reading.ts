import type { Remote } from 'comlink';
import { useEffect, useRef, useState } from 'react';
import { explain } from '../../src/input-error';
import { openFiles, type OpenFiles } from '../../workers/import';
import type { Reader } from '../../workers/import-worker';

/**
 * What the files hold under these corrections. The last answer stays, marked stale, until the next arrives.
 * Only the first `read` is used.
 */
export function useReading<Corrections, Reading>(
  files: File[],
  corrections: Corrections,
  read: (reader: Remote<Reader>, corrections: Corrections) => Promise<Reading>,
) {
  const open = useRef<OpenFiles>(null);
  const [firstRead] = useState(() => read);
  const [share, setShare] = useState(0);
  const [answer, setAnswer] = useState<{ corrections: Corrections; reading?: Reading; error?: string }>();

  useEffect(() => {
    open.current = openFiles(files, setShare);
    return open.current.close;
  }, [files]);

  useEffect(() => {
    let isLatest = true;
    open
      .current!.ask((reader) => firstRead(reader, corrections))
      .then(
        (reading) => isLatest && setAnswer({ corrections, reading }),
        (error: unknown) => isLatest && setAnswer({ corrections, error: explain(error) }),
      );
    return () => void (isLatest = false);
  }, [files, corrections, firstRead]);

  return {
    reading: answer?.reading,
    error: answer?.error,
    isStale: answer?.corrections !== corrections,
    share,
  };
}

/** A block pasted from this computer's spreadsheet writes numbers as this computer does. */
export function localDecimal(): ',' | '.' {
  return (1.5).toLocaleString().includes(',') ? ',' : '.';
}
