import { inDataUnit, inUnits, unitLabel } from '../../src/exhibits/format';
import type { InflationSettings } from '../../src/inflation/schema';
import { accountsOf, setAccounts, type AccountsField } from '../../src/simulation/accounts';
import { Checkbox, NumberField, SelectField } from '../controls/fields';
import { useWorkspace } from '../store/workspace';
import { accountsKeyOf, changeSettings, useSettings } from '../uncertainty/settings';
import { changeInflation } from './use-inflation';

const TO_NET: [AccountsField, string][] = [
  ['outside', '+ Outside the triangle'],
  ['expenses', '+ Handling expenses'],
  ['reinsurerDefault', '+ Reinsurer default'],
  ['cededDiscount', '+ Ceded discount'],
  ['grossDiscount', '− Gross discount'],
  ['ceded', '− Ceded, undiscounted'],
];

/** The segment's figures from the accounts, which the Uncertainty page shares. */
export function AccountsFields({ settings }: { settings: InflationSettings }) {
  const workspace = useWorkspace();
  const { context } = workspace;
  const key = accountsKeyOf(workspace);
  const accounts = accountsOf(useSettings(), key);
  const amountField = (field: AccountsField, label: string, placeholder = '0') => {
    const typed = accounts[field];
    return (
      <NumberField
        key={field}
        label={label}
        width={12}
        placeholder={placeholder}
        value={typed && inUnits(typed, 'amount', context)}
        onCommit={(amount) =>
          changeSettings(`change “${label}”`, (last) =>
            setAccounts(last, key, field, amount && inDataUnit(amount, context)),
          )
        }
      />
    );
  };
  const unit = unitLabel(context);
  return (
    <div className="card stack">
      <div className="fields">
        {amountField('booked', 'Booked best estimate', 'none')}
        <SelectField
          label="CoV against"
          value={settings.basis}
          choices={[
            ['model', 'The model’s mean'],
            ['booked', 'The booked figure'],
          ]}
          onChange={(basis) => changeInflation(`set the CoV against the ${basis} best estimate`, { basis })}
        />
        {settings.basis === 'booked' && (
          <Checkbox
            label="The booked figure includes this inflation"
            checked={settings.bookedWithInflation}
            onChange={(bookedWithInflation) =>
              changeInflation(
                `book the best estimate ${bookedWithInflation ? 'with' : 'without'} inflation`,
                { bookedWithInflation },
              )
            }
          />
        )}
      </div>
      <div className="fields">{TO_NET.map(([field, label]) => amountField(field, label))}</div>
      <p className="muted">
        {unit && `In ${unit}. `}The SCR applies the gross CoV to the best estimate with these added and taken
        off. Outside the triangle are the fast-close adjustment, older years and segments with no triangle.
        The amounts do not move with inflation.
      </p>
    </div>
  );
}
