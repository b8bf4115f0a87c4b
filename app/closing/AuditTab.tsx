import '../exhibits/table.css';
import { useState } from 'react';
import { explainEntry } from '../../src/closing/audit';
import type { AuditEntry } from '../../src/closing/schema';
import { auditTable, localTime } from '../../src/exhibits/audit';
import { countOf } from '../../src/phrases';
import { Button } from '../controls/Button';
import { Checkbox, Segmented, TextField } from '../controls/fields';
import { ExhibitCard } from '../exhibits/ExhibitCard';
import { useProjectContext } from '../selection/position';
import { changeProject } from '../store/edits';
import { useStore } from '../store/store';
import { useWorkspace } from '../store/workspace';

const PAGE = 100;
const NO_ENTRIES: AuditEntry[] = [];

export function AuditTab() {
  const trail = useStore((state) => state.project.audit ?? NO_ENTRIES);
  const hasOthers = useStore((state) => state.project.segments.length > 1);
  const workspace = useWorkspace();
  const whole = useProjectContext();
  const [scope, setScope] = useState<'segment' | 'project'>('project');
  const [search, setSearch] = useState('');
  const [isUnexplained, setUnexplained] = useState(false);
  const [count, setCount] = useState(PAGE);

  const sought = search.trim().toLowerCase();
  const listed = trail
    .map((entry, index) => ({ ...entry, index }))
    .filter((entry) => scope === 'project' || ['', workspace.segmentId].includes(entry.segmentId))
    .filter(({ why }) => !isUnexplained || why === '')
    .filter(({ segment, what, from, to, why }) =>
      [segment, what, from, to, why].join('\n').toLowerCase().includes(sought),
    )
    .reverse();
  const context = scope === 'project' ? whole : { ...workspace.context, measure: '' };
  const note =
    listed.length < trail.length
      ? `${listed.length} of ${countOf(trail.length, 'entry', 'entries')}, newest first.`
      : `${countOf(trail.length, 'entry', 'entries')}, newest first.`;
  return (
    <ExhibitCard
      exhibit={{ ...auditTable(listed, context), note }}
      controls={
        <>
          {hasOthers && (
            <Segmented
              label="Entries of"
              value={scope}
              onChange={setScope}
              choices={[
                ['project', 'All segments'],
                ['segment', 'This segment'],
              ]}
            />
          )}
          <TextField
            bare
            live
            label="Search"
            placeholder="Search"
            width={20}
            value={search}
            onCommit={setSearch}
          />
          <Checkbox label="Without a reason" checked={isUnexplained} onChange={setUnexplained} />
        </>
      }
      view={
        <table className="table audit" aria-label="Audit trail">
          <thead>
            <tr>
              {['When', 'Segment', 'What', 'From', 'To', 'Why'].map((heading) => (
                <th key={heading} scope="col" className="text">
                  {heading}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {listed.slice(0, count).map(({ index, at, segment, what, from, to, why }) => (
              <tr key={index}>
                <td className="text tone-muted">{localTime(at)}</td>
                <td className="text">{segment}</td>
                <th scope="row" className="text">
                  {what}
                </th>
                <td className="text tone-muted">{from}</td>
                <td className="text">{to}</td>
                <td className="text" title={why}>
                  <TextField
                    bare
                    label={`Why: ${what}`}
                    placeholder="Add a reason"
                    value={why}
                    onCommit={(text) =>
                      changeProject('give a reason', (project) => explainEntry(project, index, text.trim()))
                    }
                  />
                </td>
              </tr>
            ))}
          </tbody>
        </table>
      }
    >
      {trail.length === 0 && (
        <p className="muted">
          Exclusions, factors, options, selected ultimates, data edits and closings are noted here as you make
          them.
        </p>
      )}
      {listed.length > count && (
        <div>
          <Button onClick={() => setCount(count + PAGE)}>Show older entries</Button>
        </div>
      )}
    </ExhibitCard>
  );
}
