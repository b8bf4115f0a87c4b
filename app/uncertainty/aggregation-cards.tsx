import { useMemo } from 'react';
import { ACCOUNTS_COLUMNS, accountsTable, correlationTable } from '../../src/exhibits/aggregation';
import type { ExhibitContext } from '../../src/exhibits/exhibit';
import { setAccounts, type AccountsKey } from '../../src/simulation/accounts';
import {
  ACROSS_LINES,
  editCorrelations,
  matrixOf,
  WITHIN_A_LINE,
  type Named,
} from '../../src/simulation/correlations';
import { DEFAULT_UNCERTAINTY, type Accounts, type Correlations } from '../../src/simulation/schema';
import { ExhibitCard } from '../exhibits/ExhibitCard';
import type { SheetEdit, SheetModel } from '../grid/range';
import { Sheet } from '../grid/Sheet';

/** `label` completes "Undo …". */
type Change<Value> = (label: string, recipe: (last: Value) => Value) => void;

interface CorrelationProps {
  typed: Correlations;
  /** The pairs that a simulation gives, until she types over them. */
  simulated?: Correlations;
  onChange: Change<Correlations>;
  context: ExhibitContext;
}

interface Lines {
  lines: (Named & { segments: Named[] })[];
  /** What the last matrix is between. */
  across: string;
}

/** A matrix for each line of several segments, and one across the lines. */
export function CorrelationMatrices({ lines, across, ...shared }: CorrelationProps & Lines) {
  return (
    <>
      {lines.map(
        ({ id, name, segments }) =>
          segments.length > 1 && (
            <Matrix
              key={id}
              {...shared}
              title={`Correlations within ${name}`}
              items={segments}
              fallback={WITHIN_A_LINE}
            />
          ),
      )}
      {lines.length > 1 && (
        <Matrix {...shared} title={`Correlations between ${across}`} items={lines} fallback={ACROSS_LINES} />
      )}
    </>
  );
}

interface MatrixProps extends CorrelationProps {
  title: string;
  items: Named[];
  fallback: number;
}

function Matrix({ title, items, typed, simulated, fallback, onChange, context }: MatrixProps) {
  const { model, isTyped } = useMemo(() => {
    const matrix = matrixOf(items, [...(simulated ?? []), ...typed], fallback);
    const own = matrixOf(items, typed, NaN);
    const names = items.map(({ name }) => name);
    return {
      isTyped: (row: number, column: number) =>
        row !== column && !Number.isNaN(own[row * items.length + column]),
      model: {
        corner: '',
        rowLabels: names,
        columnLabels: names,
        ...(simulated && { decimals: 2 }),
        value: (row, column) => matrix[row * items.length + column],
        name: (row, column) => `the correlation of ${names[row]} with ${names[column]}`,
      } satisfies SheetModel,
    };
  }, [items, typed, simulated, fallback]);
  const onEdit = (edits: SheetEdit[], label: string) =>
    onChange(label, (last) => editCorrelations(last, items, edits));
  const isSimulated = simulated?.some(({ between }) => items.some(({ id }) => id === between[0]));
  const note = `Type or paste; a cell sets its mirror too. ${isSimulated ? 'A line’s PSAP and PSNEM are as simulated. Other pairs' : 'Pairs'} not typed stand at ${fallback}, which is a placeholder for your judgement.`;
  return (
    <ExhibitCard
      exhibit={correlationTable(title, note, items, model.value, context)}
      view={
        <Sheet
          model={model}
          height={300}
          onEdit={onEdit}
          mark={(row, column) => (isTyped(row, column) ? '' : 'derived')}
        />
      }
    />
  );
}

interface AccountsProps {
  /** What a row is. */
  corner: string;
  rows: { name: string; key: AccountsKey; accounts: Accounts }[];
  onChange: Change<Accounts[]>;
  context: ExhibitContext;
}

/** The booked figures, and what leads from gross to net. */
export function AccountsSheet({ corner, rows, onChange, context }: AccountsProps) {
  const model = useMemo(
    (): SheetModel => ({
      corner,
      rowLabels: rows.map(({ name }) => name),
      columnLabels: ACCOUNTS_COLUMNS.map(([, heading]) => heading),
      // A reserve that is not booked is unknown, but an adjustment that is not made is nil.
      value: (row, column) => rows[row]?.accounts[ACCOUNTS_COLUMNS[column][0]] ?? (column === 0 ? null : 0),
      name: (row, column) => `${ACCOUNTS_COLUMNS[column][1]} of ${rows[row].name}`,
    }),
    [corner, rows],
  );
  const onEdit = (edits: SheetEdit[], label: string) =>
    onChange(
      label,
      (accounts) =>
        edits.reduce(
          (changed, { row, column, value }) =>
            setAccounts(changed, rows[row].key, ACCOUNTS_COLUMNS[column][0], value ?? undefined),
          { ...DEFAULT_UNCERTAINTY, accounts },
        ).accounts,
    );
  return (
    <ExhibitCard
      exhibit={accountsTable(rows, context)}
      view={
        <Sheet
          model={model}
          height={300}
          onEdit={onEdit}
          mark={(row, column) => (model.value(row, column) === 0 ? 'derived' : '')}
        />
      }
    />
  );
}
