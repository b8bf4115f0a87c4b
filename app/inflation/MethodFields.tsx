import { METHOD_NAMES } from '../../src/inflation/notes';
import type { InflationInput } from '../../src/inflation/preparation';
import { MOST_RUNS, type InflationSettings } from '../../src/inflation/schema';
import { InputError } from '../../src/input-error';
import { isIncurred } from '../../src/methods/study';
import { figure } from '../../src/phrases';
import { frameToDate } from '../../src/triangle/frame';
import { triangleOf } from '../../src/triangle/segment';
import { Checkbox, NumberField, SelectField } from '../controls/fields';
import { changeInflation } from './use-inflation';

interface Props {
  settings: InflationSettings;
}

export function MethodFields({ settings }: Props) {
  return (
    <>
      <SelectField
        label="Method"
        value={settings.method}
        choices={(['incremental', 'revised', 'legacy'] as const).map((id) => [id, METHOD_NAMES[id]])}
        onChange={(method) => changeInflation(`inflate by the ${method} method`, { method })}
      />
      <SelectField
        label="Triangle"
        value={settings.asIf ? 'as-if' : 'nominal'}
        choices={[
          ['nominal', 'Nominal'],
          ['as-if', 'As-if, in today’s money'],
        ]}
        onChange={(money) => changeInflation(`project the ${money} triangle`, { asIf: money === 'as-if' })}
      />
    </>
  );
}

export function PreparationFields({ input: { data, measure, settings } }: { input: InflationInput }) {
  const from = settings.fastClose?.origin ?? '';
  const origins = new Set([...frameToDate(data.frame).origins.slice(1, -1), ...(from ? [from] : [])]);
  return (
    <>
      <SelectField
        label="Books cut early from"
        hint="Restates the earlier origins’ first amounts"
        value={from}
        choices={[['', 'No fast close'], ...Array.from(origins, (origin) => [origin, origin] as const)]}
        onChange={(origin) =>
          changeInflation(
            origin ? `adjust for a fast close from ${origin}` : 'drop the fast-close adjustment',
            {
              fastClose: origin ? { origin } : undefined,
            },
          )
        }
      />
      {settings.asIf && (
        <Checkbox
          label="As-if factors on the nominal diagonal"
          checked={settings.nominalDiagonal}
          onChange={(nominalDiagonal) =>
            changeInflation(`develop the ${nominalDiagonal ? 'nominal' : 'as-if'} diagonal`, {
              nominalDiagonal,
            })
          }
        />
      )}
      {settings.asIf && isIncurred(triangleOf(data, measure)) && (
        <Checkbox
          label="Index incurred increments"
          checked={settings.indexesIncurred}
          onChange={(indexesIncurred) =>
            changeInflation(
              `index ${indexesIncurred ? 'incurred increments' : 'payments and case reserves apart'}`,
              { indexesIncurred },
            )
          }
        />
      )}
    </>
  );
}

function checkedWhole(value: number | undefined, least: number, most: number): number {
  if (value !== undefined && Number.isInteger(value) && value >= least && value <= most) return value;
  throw new InputError(`Type a whole number from ${least} to ${figure(most, 15)}.`);
}

export function RunsFields({ settings }: Props) {
  return (
    <>
      <NumberField
        label="Runs"
        value={settings.simulations}
        onCommit={(runs) =>
          changeInflation('change the runs of inflation', { simulations: checkedWhole(runs, 100, MOST_RUNS) })
        }
      />
      <NumberField
        label="Seed"
        width={6}
        value={settings.seed}
        onCommit={(seed) =>
          changeInflation('change the seed of inflation', { seed: checkedWhole(seed, 0, 2 ** 32 - 1) })
        }
      />
    </>
  );
}
