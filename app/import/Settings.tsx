import { GRAINS, type Corrections, type Grain } from '../../src/import/choices';
import type { TableReport } from '../../src/import/read';
import { capitalised, countOf } from '../../src/phrases';
import { addMonths, isoMonthEnd } from '../../src/triangle/calendar';
import { diagonalOf, type Frame } from '../../src/triangle/frame';
import { Button } from '../controls/Button';
import { SelectField, TextField } from '../controls/fields';
import { Fold } from '../controls/Fold';
import { MONTH_CHOICES } from '../data/calendar-choices';
import type { Correcting } from './Findings';
import { BASES, ColumnRoles, TableFields, TableList } from './tables';

const GRAIN_NAMES = Object.keys(GRAINS) as Grain[];
const AUTOMATIC = ['', 'From the data'] as const;

/** What was understood, each as a field that she can correct. */
export function Settings({ reading, corrections, correct }: Correcting & { corrections: Corrections }) {
  const { tables } = reading;
  const used = tables.filter((one) => one.used);
  const table = used.find(({ layout }) => layout !== 'series') ?? used[0] ?? tables[0];
  const frame = reading.segments.find((segment) => 'frame' in segment)?.frame;
  const hasTriangle = table.layout !== 'series';

  const grainField = (label: string, name: 'grain' | 'developmentGrain', months?: number) => {
    const found = corrections[name] ?? GRAIN_NAMES.find((grain) => GRAINS[grain] === months);
    const choices = [
      ...(found ? [] : [AUTOMATIC]),
      ...GRAIN_NAMES.map((grain) => [grain, capitalised(grain)] as const),
    ];
    return (
      <SelectField
        label={label}
        value={found ?? ''}
        choices={choices}
        onChange={(grain) => correct({ [name]: grain || undefined })}
      />
    );
  };
  return (
    <>
      {tables.length > 1 && <TableList reading={reading} corrections={corrections} correct={correct} />}
      <div className="import-fields">
        {tables.length === 1 && <TableFields table={table} corrections={corrections} correct={correct} />}
        {used.length < 2 && (
          <SelectField
            label="Layout"
            value={corrections.layout ?? (table.layout === 'wide' ? 'wide' : 'long')}
            choices={[
              ['wide', table.layout === 'wide' ? layoutName(table) : 'Wide'],
              ['long', table.layout === 'wide' ? 'Long' : layoutName(table)],
            ]}
            onChange={(layout) => correct({ layout })}
          />
        )}
        {hasTriangle && (
          <>
            {used.length < 2 && (
              <SelectField
                label="Amounts"
                value={corrections.basis ?? table.basis ?? ''}
                choices={[...(table.basis ? [] : [AUTOMATIC]), ...BASES]}
                onChange={(basis) => correct({ basis: basis || undefined })}
              />
            )}
            {grainField('Origin grain', 'grain', frame?.originMonths)}
            {grainField('Development grain', 'developmentGrain', frame?.developmentMonths)}
            <TextField
              label={frame?.dated === false ? 'Last known period' : 'Valuation date'}
              value={corrections.valuation ?? (frame ? valuationText(frame, frame.valuation) : '')}
              placeholder="From the data"
              onCommit={(text) => correct({ valuation: text.trim() || undefined })}
            />
          </>
        )}
        {frame?.dated !== false && (
          <SelectField
            label="Year end"
            value={corrections.yearEnd ?? frame?.yearEnd ?? 12}
            choices={MONTH_CHOICES}
            onChange={(yearEnd) => correct({ yearEnd })}
          />
        )}
        <SelectField
          label="Decimal mark"
          value={corrections.decimal ?? table.decimal ?? ''}
          choices={[...(table.decimal ? [] : [AUTOMATIC]), ['.', 'Point: 1,234.5'], [',', 'Comma: 1.234,5']]}
          onChange={(decimal) => correct({ decimal: decimal || undefined })}
        />
        {frame &&
          hasTriangle &&
          frame.valuation > lastOriginEnd(frame) &&
          !reading.notices.some(({ remedy }) => remedy?.choices.valuation) && (
            <Button onClick={() => correct({ valuation: valuationText(frame, lastOriginEnd(frame)) })}>
              Value at the end of the last origin
            </Button>
          )}
      </div>
      <ColumnRoles tables={used.length > 0 ? used : tables} corrections={corrections} correct={correct} />
      <Fold title="Dates, ages and empty cells">
        <div className="import-fields">
          <SelectField
            label="03/04/2024 is"
            value={corrections.dates ?? ''}
            choices={[AUTOMATIC, ['dmy', '3 April'], ['mdy', '4 March']]}
            onChange={(dates) => correct({ dates: dates || undefined })}
          />
          <SelectField
            label="Ages count"
            value={corrections.ages ?? ''}
            choices={[AUTOMATIC, ...GRAIN_NAMES.map((grain) => [grain, capitalised(`${grain}s`)] as const)]}
            onChange={(ages) => correct({ ages: ages || undefined })}
          />
          <SelectField
            label="An empty past cell is"
            value={corrections.blanks ?? ''}
            choices={[AUTOMATIC, ['unknown', 'Unknown'], ['zero', 'No movement']]}
            onChange={(blanks) => correct({ blanks: blanks || undefined })}
          />
        </div>
      </Fold>
      <p className="muted">
        {countOf(
          used.reduce((sum, { rows }) => sum + rows, 0),
          'row',
        )}{' '}
        read
      </p>
    </>
  );
}

function layoutName({ layout, by, isTransactions }: TableReport): string {
  if (layout === 'series') return 'Values by origin';
  if (isTransactions) return 'Transactions';
  return `${layout === 'wide' ? 'Wide' : 'Long'}${by ? `, by ${by === 'age' ? 'age' : 'date'}` : ''}`;
}

function lastOriginEnd({ start, origins, originMonths }: Frame) {
  return addMonths(start, origins.length * originMonths - 1);
}

function valuationText(frame: Frame, valuation: Frame['valuation']): string {
  return frame.dated ? isoMonthEnd(valuation) : String(1 - diagonalOf({ ...frame, valuation }, 0, 0));
}
