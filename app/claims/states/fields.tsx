import { LAW_NAMES } from '../../../src/claims/state/laws';
import { LAW_KINDS, STATE_PRESETS, type StateOptions } from '../../../src/claims/state/options';
import { Checkbox, NumberField, SelectField, TextField } from '../../controls/fields';
import { RunsFields } from '../../methods/fields';
import { changeStateOptions as set } from '../use-claims';

export interface FieldsProps {
  options: StateOptions;
}

/** Rates by side of the threshold are yearly, so each of these two fields may move the other. */
function ClockAndPosition({ options }: FieldsProps) {
  return (
    <>
      <SelectField
        label="Clock"
        value={options.clock}
        choices={[
          ['annual', 'Calendar years'],
          ['continuous', 'Dated movements'],
        ]}
        onChange={(clock) => set(`put the state model on the ${clock} clock`, { clock, position: 'none' })}
      />
      <SelectField
        label="Side of the threshold"
        value={options.position}
        choices={[
          ['none', 'Plays no part'],
          ['incurred', 'By incurred'],
          ['paid', 'By paid'],
        ]}
        onChange={(position) =>
          set(`set the side of the threshold to ${position}`, { position, clock: 'annual' })
        }
      />
    </>
  );
}

export function RateFields({ options }: FieldsProps) {
  return (
    <div className="fields">
      <SelectField
        label="Rates"
        value={options.intensities}
        choices={[
          ['piecewise', 'By age'],
          ['constant', 'Constant'],
        ]}
        onChange={(intensities) => set(`make the claim rates ${intensities}`, { intensities })}
      />
      {options.intensities === 'piecewise' && (
        <TextField
          label="Bands start at ages"
          width={16}
          placeholder="Every year"
          value={options.bands.join(' ')}
          onCommit={(text) => {
            const ages = text
              .split(/[\s,;]+/)
              .filter(Boolean)
              .map(Number);
            const bands = [...new Set(ages)].sort((a, b) => a - b);
            set(`start the age bands at ${bands.join(', ') || 'every year'}`, { bands });
          }}
        />
      )}
      <SelectField
        label="Observe claims from"
        value={options.exposureFrom}
        choices={[
          ['crossing', 'Their crossing'],
          ['report', 'Their report'],
        ]}
        onChange={(exposureFrom) => set(`observe claims from their ${exposureFrom}`, { exposureFrom })}
      />
      <ClockAndPosition options={options} />
    </div>
  );
}

export function PaymentFields({ options }: FieldsProps) {
  return (
    <div className="fields">
      <SelectField
        label="Payment law"
        value={options.paymentLaw}
        choices={LAW_KINDS.map((kind) => [kind, LAW_NAMES[kind]])}
        onChange={(paymentLaw) =>
          set(`set the payment law to ${LAW_NAMES[paymentLaw].toLowerCase()}`, { paymentLaw })
        }
      />
      {options.paymentLaw === 'mixture' && (
        <NumberField
          label="Tail from quantile"
          percent
          value={options.tailLevel}
          onCommit={(tailLevel) =>
            set(`start the payments’ tail at the ${tailLevel} quantile`, { tailLevel })
          }
        />
      )}
      <NumberField
        label="Shift, times the largest recovery"
        width={22}
        value={options.shift}
        onCommit={(shift) => set(`shift payments by ${shift} times the largest recovery`, { shift })}
      />
      {options.position === 'none' && (
        <>
          <NumberField
            label="Fewest payments for a law"
            width={18}
            disabled={options.poolPayments}
            value={options.minPayments}
            onCommit={(minPayments) => set(`ask for ${minPayments} payments a law`, { minPayments })}
          />
          <Checkbox
            label="One law for final and other payments"
            checked={options.poolPayments}
            onChange={(poolPayments) =>
              set(`${poolPayments ? 'pool' : 'separate'} final and other payments`, { poolPayments })
            }
          />
        </>
      )}
    </div>
  );
}

export function ErrorFields({ options }: FieldsProps) {
  return (
    <div className="fields">
      <RunsFields options={options} set={(label, changes) => set(`${label} of the state model`, changes)} />
      <SelectField
        label="Estimation error from"
        value={options.estimation}
        choices={[
          ['parameters', 'Draws of the parameters'],
          ['claims', 'A bootstrap of whole claims'],
        ]}
        onChange={(estimation) => set(`draw ${estimation} for the estimation error`, { estimation })}
      />
      <NumberField
        label="Draws"
        value={options.draws}
        onCommit={(draws) => set(`take ${draws} draws for the estimation error`, { draws })}
      />
      <p className="aside muted">The bootstrap allows for one claim’s payments being alike.</p>
    </div>
  );
}

export function FormFields({ options }: FieldsProps) {
  const presets = Object.values(STATE_PRESETS);
  const inUse = presets.find((preset) =>
    Object.entries(preset.options).every(([key, value]) => options[key as keyof StateOptions] === value),
  );
  return (
    <div className="fields">
      <SelectField
        label="Preset"
        value={inUse?.name ?? ''}
        choices={[
          ...(inUse ? [] : [['', 'Your own settings'] as const]),
          ...presets.map(({ name }) => [name, name] as const),
        ]}
        onChange={(name) =>
          set(`use ${name.toLowerCase()}`, presets.find((preset) => preset.name === name)!.options)
        }
      />
      <ClockAndPosition options={options} />
    </div>
  );
}
