import { Upload } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import type { RecordLayout } from '../../src/records/layout';
import type { StoredRecords } from '../../src/records/stored';
import { Button } from '../controls/Button';
import { onDemand } from '../shell/on-demand';

const RecordsDialog = onDemand(() => import('./RecordsDialog'));

export interface RecordsRequest {
  layout: RecordLayout;
  /** A few lines of such a file, to show its columns. */
  example?: string;
  /** The subject's own checks, before she can import: it throws an `InputError` or returns warnings. */
  check?: (records: StoredRecords) => readonly string[] | void | Promise<readonly string[] | void>;
  /** If it throws, the dialog stays and shows why. */
  onRecords: (records: StoredRecords) => void | Promise<void>;
  /** The records need nothing else in the project, so over a sample they go to a new one unless she says not. */
  standsAlone?: boolean;
  /** Further fields, shown above the columns. A change to them runs `check` again only if `check` is another function. */
  settings?: ReactNode;
}

/** Imports a list of records by picker, drop or paste, with a preview that she can correct. */
export function RecordsButton({
  look,
  children,
  ...request
}: RecordsRequest & { look?: 'plain' | 'primary' | 'quiet'; children: ReactNode }) {
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <Button icon={Upload} look={look} onClick={() => setOpen(true)}>
        {children}
      </Button>
      {isOpen && <RecordsDialog {...request} onClose={() => setOpen(false)} />}
    </>
  );
}
