import { Fragment, useMemo } from 'react';
import { ACCOUNTS_COLUMNS, accountsTable, correlationTable } from '../../src/exhibits/aggregation';
import type { Context } from '../../src/exhibits/exhibit';
import { dataOf } from '../../src/project/data';
import type { Segment } from '../../src/project/schema';
import { accountsOf, memberOf, setAccounts, setMember } from '../../src/simulation/accounts';
import {
  ACROSS_LINES,
  editCorrelations,
  linesOf,
  matrixOf,
  WITHIN_A_LINE,
  type Named,
} from '../../src/simulation/correlations';
import type { Member, Uncertainty } from '../../src/simulation/schema';
import { Button } from '../controls/Button';
import { Checkbox, SelectField, TextField } from '../controls/fields';
import { ExhibitCard } from '../exhibits/ExhibitCard';
import type { SheetEdit, SheetModel } from '../grid/range';
import { Sheet } from '../grid/Sheet';
import { contextAcross, MOST_SEGMENTS, type Included } from './members';
import { accountsKeyOf, changeSettings } from './settings';

interface Props {
  included: Included[];
  settings: Uncertainty;
}

/** A matrix for each line of several segments, and one across the lines. */
export function CorrelationCards({ included, settings }: Props) {
  const lines = useMemo(() => linesOf(included), [included]);
  if (included.length < 2 || included.length > MOST_SEGMENTS) return null;
  const shared = { settings, context: contextAcross(included) };
  return (
    <>
      {lines.map(
        ({ name, segments }) =>
          segments.length > 1 && (
            <CorrelationCard
              key={name}
              {...shared}
              title={`Correlations within ${name}`}
              items={segments}
              fallback={WITHIN_A_LINE}
            />
          ),
      )}
      {lines.length > 1 && (
        <CorrelationCard
          {...shared}
          title={`Correlations between ${included.some(({ line }) => line) ? 'lines' : 'segments'}`}
          items={lines}
          fallback={ACROSS_LINES}
        />
      )}
    </>
  );
}

interface MatrixProps {
  title: string;

  items: Named[];
  fallback: number;
  settings: Uncertainty;
  context: Context;
}

function CorrelationCard({ title, items, fallback, settings, context }: MatrixProps) {
  const typed = settings.correlations;
  const { model, isTyped } = useMemo(() => {
    const matrix = matrixOf(items, typed, NaN);
    const at = (row: number, column: number) => matrix[row * items.length + column];
    const names = items.map(({ name }) => name);
    return {
      isTyped: (row: number, column: number) => row !== column && !Number.isNaN(at(row, column)),
      model: {
        corner: '',
        rowLabels: names,
        columnLabels: names,
        value: (row, column) => (Number.isNaN(at(row, column)) ? fallback : at(row, column)),
        name: (row, column) => `the correlation of ${names[row]} with ${names[column]}`,
      } satisfies SheetModel,
    };
  }, [items, typed, fallback]);
  const onEdit = (edits: SheetEdit[], label: string) =>
    changeSettings(label, (last) => ({
      ...last,
      correlations: editCorrelations(last.correlations, items, edits),
    }));
  const note = `Type or paste; a cell sets its mirror too. Pairs not typed stand at ${fallback}, which is a placeholder for your judgement.`;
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

export function Members({ segments, included, settings }: Props & { segments: Segment[] }) {
  const change = (label: string, ids: string[], changes: Partial<Member>) =>
    changeSettings(label, (last) => ids.reduce((changed, id) => setMember(changed, id, changes), last));
  const everyId = segments.map(({ id }) => id);
  return (
    <div className="card stack">
      <div className="row">
        <p className="muted">
          Give segments the same line to combine their errors first. Capital is then combined across lines.
        </p>
        <Button look="quiet" onClick={() => change('include every segment', everyId, { leftOut: undefined })}>
          Tick all
        </Button>
        <Button look="quiet" onClick={() => change('leave every segment out', everyId, { leftOut: true })}>
          Tick none
        </Button>
      </div>
      <div className="members">
        {segments.map((segment) => {
          const { id, name } = segment;
          const measure = included.find((each) => each.id === id)?.job.input.measure;
          return (
            <Fragment key={id}>
              <Checkbox
                label={name}
                checked={measure !== undefined}
                onChange={(isIn) =>
                  change(`${isIn ? 'include' : 'leave out'} ${name}`, [id], {
                    leftOut: isIn ? undefined : true,
                  })
                }
              />
              <TextField
                bare
                label={`Line of ${name}`}
                placeholder="A line of its own"
                width={20}
                value={memberOf(settings, id).line ?? ''}
                onCommit={(line) =>
                  change(`change the line of ${name}`, [id], { line: line.trim() || undefined })
                }
              />
              {measure === undefined ? (
                <span />
              ) : (
                <SelectField
                  bare
                  label={`Triangle of ${name}`}
                  value={measure}
                  choices={dataOf(segment).triangles.map((triangle) => [triangle.measure, triangle.measure])}
                  onChange={(chosen) => change(`change the triangle of ${name}`, [id], { measure: chosen })}
                />
              )}
            </Fragment>
          );
        })}
      </div>
    </div>
  );
}

export function AccountsCard({ included, settings }: Props) {
  const { segments, model } = useMemo(() => {
    const rows = included.map(({ name, workspace }) => ({
      name,
      accounts: accountsOf(settings, accountsKeyOf(workspace)),
    }));
    return {
      segments: rows,
      model: {
        corner: 'Segment',
        rowLabels: rows.map(({ name }) => name),
        columnLabels: ACCOUNTS_COLUMNS.map(([, heading]) => heading),
        // A reserve that is not booked is unknown, but an adjustment that is not made is nil.
        value: (row, column) => rows[row]?.accounts[ACCOUNTS_COLUMNS[column][0]] ?? (column === 0 ? null : 0),
        name: (row, column) => `${ACCOUNTS_COLUMNS[column][1]} of ${rows[row].name}`,
      } satisfies SheetModel,
    };
  }, [included, settings]);
  if (included.length === 0) return null;
  const onEdit = (edits: SheetEdit[], label: string) =>
    changeSettings(label, (last) =>
      edits.reduce(
        (changed, { row, column, value }) =>
          setAccounts(
            changed,
            accountsKeyOf(included[row].workspace),
            ACCOUNTS_COLUMNS[column][0],
            value ?? undefined,
          ),
        last,
      ),
    );
  return (
    <ExhibitCard
      exhibit={accountsTable(segments, contextAcross(included))}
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
