import { useState, type ReactNode } from 'react';
import { importClaims, importOpenings } from '../../src/construction/importing';
import { CLAIMS_LAYOUT, PREMIUMS_LAYOUT } from '../../src/construction/layouts';
import { addLine, freeName, mergeOpenings, updateLine } from '../../src/construction/lines';
import { premiumsFrom, readyMadeFrom } from '../../src/construction/ready-made';
import type { Construction, Line } from '../../src/construction/schema';
import { listOf } from '../../src/phrases';
import { dataOf } from '../../src/project/data';
import { unpack, type StoredRecords } from '../../src/records/stored';
import { Button } from '../controls/Button';
import { Dialog } from '../controls/Dialog';
import { SelectField } from '../controls/fields';
import { Message } from '../controls/Message';
import { RecordsButton, type RecordsRequest } from '../import/RecordsButton';
import { startImport } from '../store/importing';
import { useStore } from '../store/store';
import { changeConstruction, showLine, useConstruction } from './edits';
import { quickly } from './work';

const CLAIMS_EXAMPLE = `droc,occurrence,valuation,paid,incurred
2019,2020,2020,12,140
2019,2020,2021,55,150
2019,2021,2021,20,310`;

const checkClaims = (records: StoredRecords) => quickly().checkClaims(records);

/** Makes the change, and shows the first line that it touched. */
function changeAndShow(label: string, change: (last: Construction) => Construction): void {
  let touched: Line | undefined;
  changeConstruction(label, (last) => {
    const changed = change(last);
    touched = changed.lines.find((line) => !last.lines.includes(line));
    return changed;
  });
  if (touched) showLine(touched.id);
}

/** The import of records, as new lines or in place of those of `into`. */
export function claimsRequest(into?: Line): RecordsRequest {
  return {
    layout: CLAIMS_LAYOUT,
    example: CLAIMS_EXAMPLE,
    check: checkClaims,
    standsAlone: !into,
    onRecords: async (records) => {
      const parts = await quickly().claimsByLine(records);
      changeAndShow(`import construction claims from ${records.file}`, (last) =>
        importClaims(last, parts, into),
      );
    },
  };
}

export function ClaimsButton({ into, ...button }: { into?: Line; look?: 'primary'; children: ReactNode }) {
  return <RecordsButton {...button} {...claimsRequest(into)} />;
}

export function PremiumsButton({ line }: { line: Line }) {
  const construction = useConstruction();
  return (
    <RecordsButton
      look="quiet"
      layout={PREMIUMS_LAYOUT}
      example={'droc,premium,count\n2019,41000,2350\n2020,43500,2410'}
      check={(records) => void importOpenings(construction, unpack(records), line)}
      onRecords={(records) =>
        changeConstruction(`import premiums from ${records.file}`, (last) =>
          importOpenings(last, unpack(records), line),
        )
      }
    >
      Import
    </RecordsButton>
  );
}

export function TrianglesButton({ into }: { into?: Line }) {
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <Button onClick={() => setOpen(true)}>
        {into ? 'Replace the triangles' : 'Use ready-made triangles'}
      </Button>
      {isOpen && <TrianglesDialog into={into} onClose={() => setOpen(false)} />}
    </>
  );
}

export function TrianglesDialog({ into, onClose }: { into?: Line; onClose: () => void }) {
  const segments = useStore(({ project }) => project.segments);
  const [ids, setIds] = useState({ byOccurrence: '', byDelay: '', byDevelopment: '' });
  const chosen = (view: keyof typeof ids) => segments.find(({ id }) => id === ids[view]);
  const [byOccurrence, byDelay, byDevelopment] = [
    chosen('byOccurrence'),
    chosen('byDelay'),
    chosen('byDevelopment'),
  ];
  const run = () => {
    const claims = readyMadeFrom({
      byOccurrence: dataOf(byOccurrence!),
      byDelay: dataOf(byDelay!),
      byDevelopment: byDevelopment && dataOf(byDevelopment),
    });
    const source = listOf([...new Set([byOccurrence!, byDelay!].map((each) => each.source || each.name))]);
    const premiums = premiumsFrom(dataOf(byDelay!));
    changeAndShow('take construction triangles from the segments', (last) =>
      into
        ? updateLine(last, into.id, (line) => ({
            ...line,
            data: { source, claims },
            judgement: { ...line.judgement, openings: mergeOpenings(line.judgement.openings, premiums) },
          }))
        : addLine(last, freeName(last, byOccurrence!.name), { source, claims }, { openings: premiums }),
    );
  };
  const field = (view: keyof typeof ids, label: string, hint: string) => (
    <SelectField
      label={label}
      hint={hint}
      value={ids[view]}
      choices={[
        ['', view === 'byDevelopment' ? 'None' : 'Choose a segment'],
        ...segments.map(({ id, name }) => [id, name] as const),
      ]}
      onChange={(id) => setIds({ ...ids, [view]: id })}
    />
  );
  return (
    <Dialog
      title="Use ready-made triangles"
      width={560}
      onClose={onClose}
      action={{ label: 'Use them', disabled: !byOccurrence || !byDelay, run }}
      footer={<Button onClick={() => startImport()}>Import triangles</Button>}
    >
      <p>Each view is a yearly segment of this project, with paid and incurred. The line takes a copy.</p>
      {segments.length < 2 && (
        <Message tone="info">
          It takes two segments. Import each view’s triangles, then choose them here.
        </Message>
      )}
      {field('byOccurrence', 'By occurrence year', 'The usual triangles, over all opening years.')}
      {field('byDelay', 'By opening year and delay', 'As valued today. Its premiums are taken too.')}
      {field('byDevelopment', 'By opening year and development', 'Optional, for a cross-check.')}
    </Dialog>
  );
}
