import { FileArchive, FileText, Presentation, Sheet } from 'lucide-react';

const OFFICE = 'application/vnd.openxmlformats-officedocument';

export const FORMATS = {
  pdf: { name: 'PDF', holds: 'Pages to read and print', icon: FileText, type: 'application/pdf' },
  pptx: {
    name: 'Slides',
    holds: 'Charts and tables to edit',
    icon: Presentation,
    type: `${OFFICE}.presentationml.presentation`,
  },
  xlsx: {
    name: 'Workbook',
    holds: 'Chain-Ladder in live formulas',
    icon: Sheet,
    type: `${OFFICE}.spreadsheetml.sheet`,
  },
  zip: { name: 'Zip', holds: 'PNG, CSV and the project file', icon: FileArchive, type: 'application/zip' },
};

export type Format = keyof typeof FORMATS;
