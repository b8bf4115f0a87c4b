import { useMemo } from 'react';
import type { About } from '../../src/exhibits/experience/about';
import { inputsTable } from '../../src/exhibits/experience/account';
import { inputsOf, LINES, typedAt, withInputs } from '../../src/experience/account-inputs';
import type { AccountLine, Scenario } from '../../src/experience/schema';
import { percentage } from '../../src/experience/wording';
import { figure } from '../../src/phrases';
import { ExhibitCard } from '../exhibits/ExhibitCard';
import type { SheetEdit, SheetModel } from '../grid/range';
import { Sheet } from '../grid/Sheet';
import type { Change } from './document';

interface Props {
  title: string;
  note: string;
  lines: readonly AccountLine[];
  scenario: Scenario;
  about: About;
  change: Change<Scenario>;
}

/** Some of a scenario's yearly inputs, a year to a row. */
export function AccountSheet({ title, note, lines, scenario, about, change }: Props) {
  const model = useMemo((): SheetModel => {
    const years = inputsOf(scenario);
    return {
      corner: 'Year',
      rowLabels: years.map(({ year }) => String(year)),
      columnLabels: lines.map((line) => LINES[line].label),
      value: (row, column) => years[row]?.[lines[column]] ?? null,
      name: (row, column) => `${LINES[lines[column]].label.toLowerCase()} of ${scenario.firstYear + row}`,
      isPercent: (column) => LINES[lines[column]].isRatio,
    };
  }, [scenario, lines]);
  const describe = ({ row, column, value }: SheetEdit) =>
    value === null
      ? `clear the ${model.name(row, column)}`
      : `set the ${model.name(row, column)} to ${model.isPercent!(column) ? percentage(value) : figure(value, 12)}`;
  const onEdit = (edits: SheetEdit[]) =>
    change(
      edits.length === 1 ? describe(edits[0]) : `change ${edits.length} figures of the account`,
      withInputs(
        scenario,
        edits.map(({ row, column, value }) => ({ line: lines[column], at: row, value })),
      ),
    );
  const mark = (row: number, column: number) =>
    typedAt(scenario, lines[column], row) === null ? 'derived' : '';
  return (
    <ExhibitCard
      exhibit={{ ...inputsTable(scenario, lines, title, about), note }}
      view={<Sheet model={model} mark={mark} height={330} onEdit={onEdit} />}
    />
  );
}
