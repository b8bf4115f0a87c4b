import { useEffect, useRef, useState } from 'react';
import type { Corrections } from '../../src/import/choices';
import type { Reading } from '../../src/import/read';
import { explain } from '../../src/input-error';
import { openFiles, type OpenFiles } from '../../workers/import';

interface Answer {
  corrections: Corrections;
  reading?: Reading;
  error?: string;
}

/** What the files hold under these corrections. The last answer stays, marked stale, until the next arrives. */
export function useReading(files: File[], corrections: Corrections) {
  const open = useRef<OpenFiles>(null);
  const [share, setShare] = useState(0);
  const [answer, setAnswer] = useState<Answer>();

  useEffect(() => {
    open.current = openFiles(files, setShare);
    return open.current.close;
  }, [files]);

  useEffect(() => {
    let isLatest = true;
    open.current!.read(corrections).then(
      (reading) => isLatest && setAnswer({ corrections, reading }),
      (error: unknown) => isLatest && setAnswer({ corrections, error: explain(error) }),
    );
    return () => void (isLatest = false);
  }, [files, corrections]);

  return {
    reading: answer?.reading,
    error: answer?.error,
    isStale: answer?.corrections !== corrections,
    share,
  };
}
