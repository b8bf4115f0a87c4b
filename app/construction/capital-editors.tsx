import { Plus, Trash2 } from 'lucide-react';
import { useMemo } from 'react';
import type { CapitalPart } from '../../src/construction/capital';
import type { Construction } from '../../src/construction/schema';
import { COVERS } from '../../src/construction/lines';
import { ACCOUNTS_COLUMNS, accountsTable, correlationTable } from '../../src/exhibits/aggregation';
import type { Context } from '../../src/exhibits/exhibit';
import { setAccounts } from '../../src/simulation/accounts';
import { editCorrelations, matrixOf, type Named } from '../../src/simulation/correlations';
import { DEFAULT_UNCERTAINTY, type Correlations } from '../../src/simulation/schema';
import { Button } from '../controls/Button';
import { NumberField, SelectField, TextField } from '../controls/fields';
import { ExhibitCard } from '../exhibits/ExhibitCard';
import type { SheetEdit, SheetModel } from '../grid/range';
import { Sheet } from '../grid/Sheet';
import { changeConstruction, useConstruction } from './edits';

interface MatrixProps {
  title: string;
  items: Named[];
  typed: Correlations;
  /** What the runs gave, and what any other pair stands at. */
  defaults: Correlations;
  fallback: number;
  context: Context;
}

export function CorrelationCard({ title, items, typed, defaults, fallback, context }: MatrixProps) {
  const size = items.length;
  const model = useMemo(() => {
    const matrix = matrixOf(items, [...defaults, ...typed], fallback);
    const labels = items.map(({ name }) => name);
    return {
      corner: 'Correlation',
      rowLabels: labels,
      columnLabels: labels,
      decimals: 2,
      value: (row, column) => matrix[row * labels.length + column],
      name: (row, column) => `the correlation of ${labels[row]} with ${labels[column]}`,
    } satisfies SheetModel;
  }, [items, defaults, typed, fallback]);
  const own = matrixOf(items, typed, NaN);
  const isSimulated = defaults.some(({ between }) => items.some(({ id }) => id === between[0]));
  const note = `Type over a cell, or clear it. ${isSimulated ? `A line’s PSAP and PSNEM are as simulated, and other pairs at` : 'Pairs not typed stand at'} ${fallback}, a placeholder for your judgement.`;
  const onEdit = (edits: SheetEdit[]) =>
    changeConstruction('change the construction correlations', (last) => ({
      ...last,
      correlations: editCorrelations(last.correlations, items, edits),
    }));
  const mark = (row: number, column: number) =>
    row === column || Number.isNaN(own[row * size + column]) ? 'derived' : '';
  return (
    <ExhibitCard
      exhibit={correlationTable(title, note, items, model.value, context)}
      view={<Sheet model={model} onEdit={onEdit} mark={mark} />}
    />
  );
}

export function AccountsCard({ parts, context }: { parts: CapitalPart[]; context: Context }) {
  const model = useMemo(
    (): SheetModel => ({
      corner: 'Provision',
      rowLabels: parts.map(({ name }) => name),
      columnLabels: ACCOUNTS_COLUMNS.map(([, heading]) => heading),
      value: (row, column) => parts[row]?.accounts[ACCOUNTS_COLUMNS[column][0]] ?? (column === 0 ? null : 0),
      name: (row, column) => `${ACCOUNTS_COLUMNS[column][1]} of ${parts[row].name}`,
    }),
    [parts],
  );
  const onEdit = (edits: SheetEdit[]) =>
    changeConstruction('change the construction accounts', (last) => {
      const { accounts } = edits.reduce(
        (settings, { row, column, value }) =>
          setAccounts(settings, parts[row].key, ACCOUNTS_COLUMNS[column][0], value ?? undefined),
        { ...DEFAULT_UNCERTAINTY, accounts: last.accounts },
      );
      return { ...last, accounts };
    });
  const rows = parts.map(({ name, key, accounts }) => ({ name, accounts: { ...key, ...accounts } }));
  return (
    <ExhibitCard
      exhibit={accountsTable(rows, context)}
      view={
        <Sheet
          model={model}
          onEdit={onEdit}
          mark={(row, column) => (model.value(row, column) === 0 ? 'derived' : '')}
        />
      }
    />
  );
}

type Other = Construction['others'][number];

export function OtherSegments() {
  const { others } = useConstruction();
  const change = ({ id, name }: Other, changes?: Partial<Other>) =>
    changeConstruction(`${changes ? 'change' : 'remove'} ${name} in construction capital`, (last) => ({
      ...last,
      others: last.others.flatMap((each) => (each.id !== id ? each : changes ? { ...each, ...changes } : [])),
    }));
  const add = () =>
    changeConstruction('add a segment to construction capital', (last) => {
      const lastId = last.lastId + 1;
      const added: Other = {
        id: String(lastId),
        name: `Segment ${last.others.length + 1}`,
        cover: 'liability',
        mean: 0,
        sd: 0,
      };
      return { ...last, lastId, others: [...last.others, added] };
    });
  return (
    <div className="card construction-others">
      <p className="muted">
        Type each one’s best estimate and one-year error, in the unit of the data. The Uncertainty and
        Inflation pages give them.
      </p>
      {others.map((other) => (
        <div key={other.id} className="fields" role="group" aria-label={other.name}>
          <TextField
            label="Name"
            width={22}
            value={other.name}
            onCommit={(name) => change(other, { name: name.trim() || other.name })}
          />
          <SelectField
            label="Line of business"
            value={other.cover}
            choices={[
              ['liability', COVERS.liability.business],
              ['damage', COVERS.damage.business],
            ]}
            onChange={(cover) => change(other, { cover })}
          />
          <NumberField
            label="Best estimate"
            width={12}
            value={other.mean}
            onCommit={(mean) => change(other, { mean })}
          />
          <NumberField
            label="One-year error"
            width={12}
            value={other.sd}
            onCommit={(sd) => change(other, { sd })}
          />
          <Button look="quiet" icon={Trash2} title={`Remove ${other.name}`} onClick={() => change(other)} />
        </div>
      ))}
      <div>
        <Button icon={Plus} onClick={add}>
          Add a segment
        </Button>
      </div>
    </div>
  );
}
