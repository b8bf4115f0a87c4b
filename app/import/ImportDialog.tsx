import './import.css';
import type { ImportSource } from '../store/importing';
import { useMemo } from 'react';
import { Dialog } from '../controls/Dialog';
import { PASTED } from './destination';
import { Review } from './Review';
import { SourcePicker } from './SourcePicker';

export default function ImportDialog({ source, onClose }: { source: ImportSource; onClose: () => void }) {
  const files = useMemo(
    () => source && ('files' in source ? source.files : [new File([source.text], PASTED)]),
    [source],
  );
  if (files) return <Review files={files} isPasted={'text' in source!} onClose={onClose} />;
  return (
    <Dialog title="Import data" width={620} onClose={onClose}>
      <SourcePicker />
    </Dialog>
  );
}
