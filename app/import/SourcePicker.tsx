import { FolderOpen } from 'lucide-react';
import { useState } from 'react';
import { Button } from '../controls/Button';
import { chooseFiles } from '../projects/files';
import { attempt } from '../store/edits';
import { endImport, startImport, useImporting } from '../store/importing';

/** The shell catches a drop anywhere, and starts the import afresh with it. */
export function SourcePicker() {
  const choose = async () => {
    const { request } = useImporting.getState();
    await chooseFiles();
    // It was a saved project, which is now open.
    if (useImporting.getState().request === request) endImport();
  };
  return (
    <>
      <div className="import-drop">
        <strong>Drop files here</strong>
        <span className="muted">CSV, TSV, xlsx, xls or ods. They never leave your browser.</span>
        <Button icon={FolderOpen} onClick={() => attempt(choose)}>
          Choose files
        </Button>
      </div>
      <PasteBox onText={(text) => startImport({ text })} />
      <dl className="import-layouts">
        <div>
          <dt>A triangle</dt>
          <dd>{'origin  12   24\n2023    100  150\n2024    120'}</dd>
        </div>
        <div>
          <dt>A row for each cell</dt>
          <dd>{'origin  age  paid\n2023    12   100\n2023    24   150'}</dd>
        </div>
        <div>
          <dt>Transactions</dt>
          <dd>{'accident    paid on     amount\n2023-05-15  2023-07-10  100\n2023-05-15  2024-02-01  50'}</dd>
        </div>
      </dl>
    </>
  );
}

export function PasteBox({ onText }: { onText: (text: string) => void }) {
  const [text, setText] = useState('');
  return (
    <>
      <textarea
        className="import-paste"
        aria-label="Paste a table"
        placeholder="Or paste a block from Excel here, with or without its headings"
        rows={4}
        value={text}
        onChange={({ target }) => setText(target.value)}
        onPaste={(event) => {
          const pasted = event.clipboardData.getData('text/plain');
          if (text !== '' || !/\n./s.test(pasted.trim())) return;
          event.preventDefault();
          onText(pasted);
        }}
      />
      {text.trim() !== '' && <Button onClick={() => onText(text)}>Read this table</Button>}
    </>
  );
}
