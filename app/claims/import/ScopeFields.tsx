import type { Scope } from '../../../src/claims/study';
import { SCALE_NAMES } from '../../../src/exhibits/format';
import { figure } from '../../../src/phrases';
import { NumberField, SelectField, TextField } from '../../controls/fields';
import { useStore } from '../../store/store';
import { changeScope } from '../use-claims';

/** `valuation` is the year in use, which the files decide unless she does. */
export function ScopeFields({ scope, valuation }: { scope: Scope; valuation?: number }) {
  const { currency, entered } = useStore(({ project }) => project.units);
  const unit = entered === 1 && currency ? currency : `${currency} ${SCALE_NAMES[entered]}`.trim();
  return (
    <div className="fields">
      <NumberField
        label="Threshold"
        width={14}
        value={scope.threshold}
        onCommit={(threshold) =>
          changeScope(`set the large-claim threshold to ${figure(threshold!, 12)}`, { threshold })
        }
      />
      <TextField
        label="Valued at the end of"
        inputMode="numeric"
        width={12}
        placeholder={scope.valuation === undefined ? valuation?.toString() : undefined}
        value={scope.valuation?.toString() ?? ''}
        onCommit={(text) => {
          const year = text.trim().replace(/-12-31$/, '');
          changeScope(`value large claims at the end of ${year || 'the files'}`, {
            valuation: year ? Number(year) : undefined,
          });
        }}
      />
      <TextField
        label="First accident date"
        width={12}
        placeholder="Any"
        value={scope.firstAccident ?? ''}
        onCommit={(text) => {
          const date = text.trim().replace(/^\d{4}$/, '$&-01-01');
          changeScope(`set the first accident date of large claims to ${date || 'any'}`, {
            firstAccident: date || undefined,
          });
        }}
      />
      <NumberField
        label="Reported within (years)"
        width={14}
        value={scope.delayLimit}
        onCommit={(delayLimit) =>
          changeScope(`keep large claims reported within ${delayLimit} years`, { delayLimit })
        }
      />
      <SelectField
        label="An empty payment"
        value={scope.emptyPayments}
        choices={[
          ['missing', 'Rejects its claim'],
          ['zero', 'Is no payment'],
        ]}
        onChange={(emptyPayments) =>
          changeScope(`read empty payments as ${emptyPayments}`, { emptyPayments })
        }
      />
      <p className="aside muted">The files and the threshold are read in {unit}.</p>
    </div>
  );
}
