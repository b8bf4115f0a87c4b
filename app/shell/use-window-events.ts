import { useEffect, useState } from 'react';
import { receiveFiles } from '../projects/files';
import { attempt } from '../store/edits';
import { startImport } from '../store/importing';
import { isIn, isInDialog, onShortcut } from './shortcuts';

function onPaste(event: ClipboardEvent): void {
  if (event.defaultPrevented || isInDialog() || isIn(event, 'textarea, input[type=text]')) return;
  // Excel adds a picture of the cells as a file, so text comes first.
  const text = event.clipboardData!.getData('text/plain');
  if (/\n./s.test(text.trim())) startImport({ text });
  else
    attempt(() =>
      receiveFiles([...event.clipboardData!.files].filter((file) => !file.type.startsWith('image/'))),
    );
}

/** Shortcuts, and a paste or a drop anywhere. Returns whether files are being dragged over the window. */
export function useWindowEvents(): boolean {
  const [isDropping, setDropping] = useState(false);
  useEffect(() => {
    const onDrag = (event: DragEvent) => {
      if (!event.dataTransfer?.types.includes('Files')) return;
      const isHandled = event.defaultPrevented;
      event.preventDefault();
      setDropping(
        !isInDialog() &&
          (event.type === 'dragover' || (event.type === 'dragleave' && event.relatedTarget !== null)),
      );
      if (event.type === 'drop' && !isHandled) attempt(() => receiveFiles([...event.dataTransfer!.files]));
    };
    const listening = new AbortController();
    window.addEventListener('keydown', onShortcut, listening);
    window.addEventListener('paste', onPaste, listening);
    for (const type of ['dragover', 'dragleave', 'drop'] as const)
      window.addEventListener(type, onDrag, listening);
    return () => listening.abort();
  }, []);
  return isDropping;
}
