import { useMemo, type ReactNode } from 'react';
import { inDataUnit, inUnits, unitLabel } from '../../src/exhibits/format';
import { indices } from '../../src/numerics/statistics';
import { countOf, figure } from '../../src/phrases';
import { inPercent, type Row } from '../../src/provisions/line';
import type { Inputs, Section } from '../../src/provisions/schema';
import type { SheetEdit, SheetModel } from '../grid/range';
import { onDemand } from '../shell/on-demand';
import { useWorkspace } from '../store/workspace';
import { useAmountUnits, type FieldOf } from './fields';
import { changeSection, SECTION_NAMES, useSection } from './sections';

const Sheet = onDemand(
  async () => ({ default: (await import('../grid/Sheet')).Sheet }),
  ({ height }) => <div aria-busy style={{ height }} />,
);

/** An amount is shown and typed in the display unit. */
export type SheetColumn = readonly [key: string, heading: string, as?: 'percent' | 'amount'];

type Rows = readonly Row<string>[];

interface Layout {
  title: string;
  /** Keep it a constant. */
  columns: readonly SheetColumn[];
  hint?: string;
  /** Beside the title. */
  children?: ReactNode;
}

interface Props extends Layout {
  rows: Rows | undefined;
  onChange: (rows: Rows, label: string) => void;
  /** Where rows stand for something fixed. There are otherwise spare ones to type or paste into. */
  labels?: readonly string[];
  corner?: string;
}

const SPARE_ROWS = 12;
const MOST_ROWS_IN_VIEW = 9;
const NO_ROWS: Rows = [];

/** As in the grid. */
const heightOf = (rows: number) => 30 + 25 * rows;

const isFilled = (row: Row<string>) => Object.values(row).some((cell) => typeof cell === 'number');

/** A small table of inputs, which takes typing and blocks pasted from a spreadsheet. */
export function RowsSheet({
  title,
  columns,
  hint,
  children,
  rows = NO_ROWS,
  onChange,
  labels,
  corner = 'Row',
}: Props) {
  const { units, kind } = useAmountUnits();
  const model = useMemo((): SheetModel => {
    const rowLabels = labels ?? indices(rows.length + SPARE_ROWS).map((row) => String(row + 1));
    return {
      corner,
      rowLabels,
      columnLabels: columns.map(([, heading]) => heading),
      value: (row, column) => {
        const [key, , as] = columns[column];
        const value = rows[row]?.[key] ?? null;
        return value !== null && as === 'amount' ? inUnits(value, 'amount', { units, kind }) : value;
      },
      name: (row, column) => `${corner.toLowerCase()} ${rowLabels[row]}, ${columns[column][1].toLowerCase()}`,
      isPercent: (column) => columns[column][2] === 'percent',
      isPlain: (column) => columns[column][2] === undefined,
      percentDecimals: 4,
    };
  }, [rows, columns, labels, corner, units, kind]);

  const edit = (edits: SheetEdit[]) => {
    const edited = model.rowLabels.map((_, row) => ({ ...rows[row] }));
    for (const { row, column, value } of edits) {
      const [key, , as] = columns[column];
      if (value === null) delete edited[row][key];
      else edited[row][key] = as === 'amount' ? inDataUnit(value, { units, kind }) : value;
    }
    const [{ row, column }] = edits;
    const value = edited[row][columns[column][0]];
    const words =
      typeof value !== 'number' ? 'nothing' : model.isPercent!(column) ? inPercent(value) : figure(value, 15);
    onChange(
      edited.slice(0, edited.findLastIndex(isFilled) + 1),
      edits.length === 1
        ? `set ${model.name(row, column)} to ${words} in “${title}”`
        : `change ${countOf(edits.length, 'cell')} of “${title}”`,
    );
  };
  const height = heightOf(Math.min(MOST_ROWS_IN_VIEW, labels?.length ?? Math.max(3, rows.length + 1)));
  const unit = columns.some(([, , as]) => as === 'amount') && unitLabel({ units, kind });
  return (
    <section className="inputs-sheet" aria-label={title}>
      <div className="row">
        <h3>{title}</h3>
        {unit && <span className="muted">{unit}</span>}
        {children}
      </div>
      <Sheet model={model} onEdit={edit} height={height} />
      {hint && <p className="muted">{hint}</p>}
    </section>
  );
}

interface Bound<Name extends Section, Value> {
  section: Name;
  field: FieldOf<Name, Value>;
}

export function RowsInput<Name extends Section>({
  section,
  field,
  ...layout
}: Layout & Bound<Name, Rows> & Pick<Props, 'corner'>) {
  const change = (rows: Rows, label: string) =>
    changeSection(section, `${label} of ${SECTION_NAMES[section]}`, {
      [field]: rows.length > 0 ? rows : undefined,
    } as Partial<Inputs<Name>>);
  return <RowsSheet {...layout} rows={useSection(section)[field] as Rows | undefined} onChange={change} />;
}

type ByOrigin = { origin: string; value: number }[];

/** One value an origin. Its only column has the key "value". */
export function OriginsInput<Name extends Section>({
  section,
  field,
  ...layout
}: Layout & Bound<Name, ByOrigin>) {
  const { origins } = useWorkspace().context.frame;
  const entries = useSection(section)[field] as ByOrigin | undefined;
  const rows = useMemo(
    () => origins.map((origin) => ({ value: entries?.find((entry) => entry.origin === origin)?.value })),
    [origins, entries],
  );
  const change = (edited: Rows, label: string) => {
    const typed = edited.flatMap(({ value }, row) =>
      typeof value === 'number' ? [{ origin: origins[row], value }] : [],
    );
    const beyond = (entries ?? []).filter(({ origin }) => !origins.includes(origin));
    changeSection(section, label, { [field]: [...typed, ...beyond] } as Partial<Inputs<Name>>);
  };
  return <RowsSheet {...layout} corner="Origin" labels={origins} rows={rows} onChange={change} />;
}

/** A fund's opening balance, by the year in which each part was put in. */
export const VINTAGES: SheetColumn[] = [
  ['year', 'Year added'],
  ['amount', 'Amount', 'amount'],
];
