import { MEASURES, ROLES, type Corrections, type Role, type TableChoices } from '../../src/import/choices';
import type { TableReport } from '../../src/import/read';
import { capitalised } from '../../src/phrases';
import { Checkbox, SelectField, TextField } from '../controls/fields';
import type { Correcting } from './Findings';

export const BASES = [
  ['cumulative', 'Cumulative'],
  ['incremental', 'Incremental'],
] as const;

const NAMES: Partial<Record<Role, string>> = {
  development: 'Age or date',
  segment: 'Split into segments',
  measure: 'Names the measure',
  claim: 'Claim number',
  case: 'Case reserves',
  count: 'Claim count',
  amount: 'Another amount',
  series: 'Value by origin',
  ignore: 'Not used',
};
const nameOf = (role: string) => NAMES[role as Role] ?? capitalised(role);
const ROLE_CHOICES = ROLES.map((role) => [role, nameOf(role)] as const);

/** More than anyone would check by eye, and a wide table read as long may have hundreds. */
const COLUMNS_LISTED = 80;

interface Props extends Pick<Correcting, 'correct'> {
  corrections: Corrections;
}

function changeTable({ corrections: { tables }, correct }: Props, id: string, change: TableChoices): void {
  correct({ tables: { ...tables, [id]: { ...tables?.[id], ...change } } });
}

/** The segment and measure of one table, where its own columns do not give them. */
export function TableFields({ table, ...props }: Props & { table: TableReport }) {
  const own = props.corrections.tables?.[table.id];
  const measures = [...new Set([...MEASURES, table.measure])].map(
    (measure) => [measure, nameOf(measure)] as const,
  );
  if (table.layout === 'series') return null;
  return (
    <>
      {!table.columns.some(({ role }) => role === 'segment') && (
        <TextField
          label="Segment name"
          value={own?.segment ?? table.segment}
          onCommit={(text) => changeTable(props, table.id, { segment: text.trim() || undefined })}
        />
      )}
      {table.isUnnamed && (
        <SelectField
          label="Measure"
          value={own?.measure ?? table.measure}
          choices={measures}
          onChange={(measure) => changeTable(props, table.id, { measure })}
        />
      )}
    </>
  );
}

/** Every table that was found, on every sheet, with a tick for those that are read. */
export function TableList({ reading, ...props }: Props & Correcting) {
  return (
    <fieldset className="import-list">
      <legend>Tables</legend>
      {reading.tables.map((table) => {
        const own = props.corrections.tables?.[table.id];
        return (
          <div key={table.id} role="group" aria-label={table.label}>
            <Checkbox
              label={table.label}
              checked={own?.use ?? table.used}
              onChange={(use) => changeTable(props, table.id, { use })}
            />
            {table.used && table.layout !== 'series' && reading.tables.length > 1 && (
              <div className="import-table-fields">
                <TableFields table={table} {...props} />
                {reading.tables.filter(({ used }) => used).length > 1 && (
                  <SelectField
                    label="Amounts"
                    value={own?.basis ?? table.basis ?? 'cumulative'}
                    choices={BASES}
                    onChange={(basis) => changeTable(props, table.id, { basis })}
                  />
                )}
              </div>
            )}
          </div>
        );
      })}
    </fieldset>
  );
}

/** A heading has one role in all the tables that have it. */
export function ColumnRoles({ tables, corrections, correct }: Props & { tables: TableReport[] }) {
  const columns = new Map(tables.flatMap((table) => table.columns).map((column) => [column.name, column]));
  if (columns.size === 0) return null;
  return (
    <fieldset className="import-list import-columns">
      <legend>Columns</legend>
      {[...columns.values()].slice(0, COLUMNS_LISTED).map(({ name, role, sample }) => (
        <SelectField
          key={name}
          label={name}
          hint={sample.join(' · ') || 'empty'}
          value={corrections.columns?.[name] ?? role}
          choices={ROLE_CHOICES}
          onChange={(chosen) => correct({ columns: { [name]: chosen } })}
        />
      ))}
    </fieldset>
  );
}
