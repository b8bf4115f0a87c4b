import { formatNumber, LOCALES, SCALE_NAMES, unitLabel } from '../../src/exhibits/format';
import type { Units } from '../../src/project/schema';
import { SelectField, TextField } from '../controls/fields';
import { Popover } from '../controls/Menu';
import { changeProject } from '../store/edits';
import { useStore } from '../store/store';

const SCALES = ([1, 1e3, 1e6] as const).map((scale) => [scale, SCALE_NAMES[scale]] as const);

const NUMBER_FORMATS = (Object.keys(LOCALES) as Units['locale'][]).map(
  (locale) => [locale, formatNumber(1234567.89, locale, {})] as const,
);

const changeUnits = (changes: Partial<Units>) =>
  changeProject('change units', (project) => ({ ...project, units: { ...project.units, ...changes } }));

export function UnitsPopover() {
  const units = useStore((state) => state.project.units);
  return (
    <Popover look="quiet" title="Units" label={unitLabel({ units, kind: 'amount' }) || 'Units'}>
      <TextField
        label="Currency"
        placeholder="€, GBP, CHF…"
        hint="A label only: nothing is converted."
        value={units.currency}
        onCommit={(text) => changeUnits({ currency: text.trim() })}
      />
      <SelectField
        label="The data is in"
        value={units.entered}
        choices={SCALES}
        onChange={(entered) => changeUnits({ entered })}
      />
      <SelectField
        label="Show results in"
        value={units.shown}
        choices={SCALES}
        onChange={(shown) => changeUnits({ shown })}
      />
      <SelectField
        label="Number format"
        hint="CSV files follow it too."
        value={units.locale}
        choices={NUMBER_FORMATS}
        onChange={(locale) => changeUnits({ locale })}
      />
    </Popover>
  );
}
