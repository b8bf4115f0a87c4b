import '../exhibits/table.css';
import { useEffect, useState } from 'react';
import { KEPT, NOT_USED } from '../../src/import/lists/headings';
import type { RecordPreview } from '../../src/import/lists/preview';
import type { RecordChoices, RecordReading } from '../../src/import/read-records';
import { explain } from '../../src/input-error';
import { capitalised, countOf } from '../../src/phrases';
import { emptyProject } from '../../src/project/project';
import type { RecordLayout } from '../../src/records/layout';
import type { StoredRecords } from '../../src/records/stored';
import { isSample } from '../../src/samples/titles';
import { Button } from '../controls/Button';
import { Dialog } from '../controls/Dialog';
import { Checkbox, SelectField } from '../controls/fields';
import { Message, Warnings } from '../controls/Message';
import { startProject } from '../projects/session';
import { useStore } from '../store/store';
import { PASTED } from './destination';
import { EncodingField } from './EncodingField';
import { Findings, Notes } from './Findings';
import type { RecordsRequest } from './RecordsButton';
import { useAnswerFocus } from './use-answer-focus';
import { localDecimal, useReading } from './use-reading';

interface Props extends RecordsRequest {
  files: File[];
  onBack: () => void;
  onClose: () => void;
}

/** Shows what was understood of a list, takes her corrections, and imports. */
export function RecordsReview({
  files,
  layout,
  check,
  onRecords,
  standsAlone,
  settings,
  onBack,
  onClose,
}: Props) {
  const [{ name }] = files;
  const [choices, setChoices] = useState<RecordChoices>(() =>
    name === PASTED ? { localDecimal: localDecimal() } : {},
  );
  const correct = (change: RecordChoices) =>
    setChoices((sofar) => ({ ...sofar, ...change, fields: { ...sofar.fields, ...change.fields } }));
  const { reading, error, isStale, share, encoding } = useReading(files, choices, (reader, chosen) =>
    reader.readList(layout, chosen),
  );
  const stored = reading?.stored;
  const verdict = useCheck(stored, check);
  const isBusy = isStale || (stored !== undefined && !verdict);
  const body = useAnswerFocus(isBusy, verdict);
  const leavesSample = useStore(({ project }) => isSample(project)) && standsAlone;
  const [isNewProject, setNewProject] = useState(true);
  const run = async () => {
    if (leavesSample && isNewProject) {
      const { locale } = useStore.getState().project.units;
      await startProject(emptyProject(capitalised(layout.noun), { locale }));
    }
    await onRecords(stored!);
  };
  const findings = reading && { ...reading, segments: [] };
  return (
    <Dialog
      title={`Import ${layout.noun} from ${name === PASTED ? 'the clipboard' : name}`}
      width={reading?.columns.length ? 1160 : 560}
      onClose={onClose}
      action={{ label: 'Import', disabled: isStale || !verdict?.warnings, run }}
      footer={
        <>
          <Button onClick={onBack}>Choose other data</Button>
          {leavesSample && (
            <Checkbox
              label="In a new project, apart from the sample"
              checked={isNewProject}
              onChange={setNewProject}
            />
          )}
        </>
      }
    >
      <div ref={body} aria-busy={isBusy}>
        {findings?.columns.length ? (
          <div className="import-review">
            <div className="stack">
              <EncodingField {...encoding} />
              {settings}
              <Columns reading={findings} layout={layout} choices={choices} correct={correct} />
            </div>
            <div className="import-result">
              <Findings reading={findings} correct={correct} />
              {verdict?.error && <Message tone="error">{verdict.error}</Message>}
              <Warnings warnings={verdict?.warnings ?? []} />
              {stored && findings.preview && <Rows preview={findings.preview} count={stored.count} />}
              <Notes reading={findings} correct={correct} />
            </div>
          </div>
        ) : isStale ? (
          <div className="import-progress">
            <progress aria-label="Progress" value={share > 0 && share < 1 ? share : undefined} />
            <span className="muted">Reading the file</span>
          </div>
        ) : (
          <Message tone="error">{error ?? reading?.error}</Message>
        )}
      </div>
    </Dialog>
  );
}

/** Nothing until the check has answered for these very records. */
function useCheck(stored: StoredRecords | undefined, check: RecordsRequest['check']) {
  const [verdict, setVerdict] = useState<{
    of: StoredRecords;
    warnings?: readonly string[];
    error?: string;
  }>();
  useEffect(() => {
    if (!stored) return undefined;
    let isLatest = true;
    Promise.resolve(stored)
      .then((records) => check?.(records))
      .then(
        (warnings) => isLatest && setVerdict({ of: stored, warnings: warnings ?? [] }),
        (error: unknown) => isLatest && setVerdict({ of: stored, error: explain(error) }),
      );
    return () => void (isLatest = false);
  }, [stored, check]);
  return verdict?.of === stored ? verdict : undefined;
}

const COLUMNS_LISTED = 80;

function Columns({
  reading: { sheets, sheet, columns },
  layout,
  choices,
  correct,
}: {
  reading: Omit<RecordReading, 'records'>;
  layout: RecordLayout;
  choices: RecordChoices;
  correct: (change: RecordChoices) => void;
}) {
  const roles = [
    ...layout.fields.map(({ key, label }) => [key, label] as const),
    ...(layout.others ? [[KEPT, 'Kept under its heading'] as const] : []),
    [NOT_USED, 'Not used'] as const,
  ];
  return (
    <>
      {sheets.length > 1 && (
        <SelectField
          label="Sheet"
          value={choices.sheet ?? sheet}
          choices={sheets.map((one) => [one, one] as const)}
          onChange={(chosen) => correct({ sheet: chosen })}
        />
      )}
      <fieldset className="import-list import-columns">
        <legend>Columns</legend>
        {columns.slice(0, COLUMNS_LISTED).map(({ name, role, sample }) => (
          <SelectField
            key={name}
            label={name}
            hint={sample.join(' · ') || 'empty'}
            value={choices.fields?.[name] ?? role}
            choices={roles}
            onChange={(chosen) => correct({ fields: { [name]: chosen } })}
          />
        ))}
      </fieldset>
    </>
  );
}

function Rows({ preview: { headings, rows }, count }: { preview: RecordPreview; count: number }) {
  return (
    <div className="import-preview">
      <h3>
        {countOf(count, 'row')}
        {count > rows.length && <span className="muted">, the first {rows.length} shown</span>}
      </h3>
      <div className="import-table" role="region" aria-label="Preview" tabIndex={0}>
        <table className="table">
          <thead>
            <tr>
              {headings.map((heading, column) => (
                <th key={column} scope="col">
                  {heading}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {rows.map(([line, ...cells]) => (
              <tr key={line}>
                <th scope="row">{line}</th>
                {cells.map((text, column) => (
                  <td key={column}>{text}</td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
    </div>
  );
}
