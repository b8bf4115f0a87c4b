import type { Remote } from 'comlink';
import { useEffect, useRef, useState } from 'react';
import type { CodePage, Encoding } from '../../src/import/code-pages';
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
  const [codePage, setCodePage] = useState<CodePage>();
  const [answer, setAnswer] = useState<{
    corrections: Corrections;
    codePage?: CodePage;
    reading?: Reading;
    encodings?: Encoding[];
    error?: string;
  }>();

  useEffect(() => {
    open.current = openFiles(files, codePage, setShare);
    return open.current.close;
  }, [files, codePage]);

  useEffect(() => {
    let isLatest = true;
    open
      .current!.ask((reader) => Promise.all([firstRead(reader, corrections), reader.encodings()]))
      .then(
        ([reading, encodings]) => isLatest && setAnswer({ corrections, codePage, reading, encodings }),
        (error: unknown) => isLatest && setAnswer({ corrections, codePage, error: explain(error) }),
      );
    return () => void (isLatest = false);
  }, [files, codePage, corrections, firstRead]);

  return {
    reading: answer?.reading,
    error: answer?.error,
    isStale: answer?.corrections !== corrections || answer.codePage !== codePage,
    encoding: { found: answer?.encodings ?? [], chosen: codePage, onChoose: setCodePage },
    share,
  };
}

/** A block pasted from this computer's spreadsheet writes numbers as this computer does. */
export function localDecimal(): ',' | '.' {
  return (1.5).toLocaleString().includes(',') ? ',' : '.';
}
