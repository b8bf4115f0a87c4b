import { useEffect, useRef } from 'react';

/**
 * As each reading arrives, moves to its question or to Import, so that Enter goes on, unless she is in the
 * middle of a correction. The ref goes on anything in the dialog.
 */
export function useAnswerFocus(isBusy: boolean, answer: unknown) {
  const body = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (isBusy || document.activeElement?.matches('input, select, summary')) return;
    body.current
      ?.closest('form')
      ?.querySelector<HTMLElement>('.import-question button, [type=submit]:enabled')
      ?.focus();
  }, [isBusy, answer]);
  return body;
}
