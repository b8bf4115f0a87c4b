import './import.css';
import { FolderOpen } from 'lucide-react';
import { useEffect, useState } from 'react';
import { columnsWanted } from '../../src/records/layout';
import { readyReader } from '../../workers/import';
import { Button } from '../controls/Button';
import { Dialog } from '../controls/Dialog';
import { pickFiles } from '../projects/files';
import { PASTED } from './destination';
import type { RecordsRequest } from './RecordsButton';
import { RecordsReview } from './RecordsReview';
import { PasteBox } from './SourcePicker';

export default function RecordsDialog({ onClose, ...request }: RecordsRequest & { onClose: () => void }) {
  const [files, setFiles] = useState<File[]>();
  useEffect(readyReader, []);
  const receive = (chosen: File[]) => chosen.length > 0 && setFiles(chosen.slice(0, 1));
  const { layout, example } = request;
  return (
    <div
      className="import-anchor"
      onDrop={(event) => {
        // Kept from the shell, which would read the file as a triangle.
        event.preventDefault();
        if (!files) receive([...event.dataTransfer.files]);
      }}
    >
      {files ? (
        <RecordsReview {...request} files={files} onBack={() => setFiles(undefined)} onClose={onClose} />
      ) : (
        <Dialog title={`Import ${layout.noun}`} width={620} onClose={onClose}>
          <div className="import-drop">
            <strong>Drop a file here</strong>
            <span className="muted">CSV, TSV, xlsx, xls or ods. It never leaves your browser.</span>
            <Button icon={FolderOpen} onClick={() => void pickFiles(false).then(receive)}>
              Choose a file
            </Button>
          </div>
          <PasteBox onText={(text) => setFiles([new File([text], PASTED)])} />
          <dl className="import-layouts">
            <div>
              <dt>Columns</dt>
              <dd className="import-wanted">{columnsWanted(layout)}</dd>
              {example && <dd>{example}</dd>}
            </div>
          </dl>
        </Dialog>
      )}
    </div>
  );
}
