import { Dialog } from '../controls/Dialog';
import type { ImportSource } from '../store/importing';

export default function ImportDialog({ onClose }: { source: ImportSource; onClose: () => void }) {
  return (
    <Dialog title="Import data" onClose={onClose}>
      <p>Drop a file or paste a block.</p>
    </Dialog>
  );
}
