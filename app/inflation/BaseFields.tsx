import './layers.css';
import { percentage } from '../../src/inflation/notes';
import { embeddedRateOf, modeOf } from '../../src/inflation/paths';
import { fitGenerator } from '../../src/inflation/price-index';
import type { Generator, PriceIndex } from '../../src/inflation/schema';
import { InputError } from '../../src/input-error';
import { countOf, figure } from '../../src/phrases';
import type { StoredRecords } from '../../src/records/stored';
import { Button } from '../controls/Button';
import { Checkbox, NumberField, Segmented, SelectField } from '../controls/fields';
import { attempt } from '../store/edits';
import { useStore } from '../store/store';
import { checkedRate, setterOf, type LayersProps } from './layers';

/** Whether there is a base, and when in the year payments fall. */
export function BaseChoice(props: LayersProps) {
  const set = setterOf(props);
  return (
    <>
      <SelectField
        label="Base inflation"
        value={props.value.base}
        choices={[
          ['none', 'None'],
          ['fixed', 'One fixed path'],
          ['random', 'A scenario a run'],
        ]}
        onChange={(base) => set(`set the base inflation to ${base}`, { base })}
      />
      <SelectField
        label="Timing"
        value={props.value.timing}
        choices={[
          ['mid-year', 'Mid-year'],
          ['year-end', 'Year-end'],
        ]}
        onChange={(timing) => set(`set the timing of inflation to ${timing}`, { timing })}
      />
    </>
  );
}

/** Where the base comes from and how it applies. */
export function BaseFields(props: LayersProps) {
  const { value, money = 'nominal' } = props;
  const set = setterOf(props);
  const mode = modeOf(value, money);
  return (
    <div className="stack base-fields">
      <div className="row">
        <h2>Base scenarios</h2>
        {value.scenarios && (
          <Segmented
            label="Source of the scenarios"
            value={value.source}
            choices={[
              ['generated', 'Generated'],
              ['imported', 'Imported'],
            ]}
            onChange={(source) => set(`use the ${source} scenarios`, { source })}
          />
        )}
        <span className="push" />
        {value.source === 'generated' && <FitButtons {...props} />}
      </div>
      {value.source === 'imported' && value.scenarios ? (
        <ImportedFields {...props} scenarios={value.scenarios} />
      ) : (
        <GeneratorFields {...props} />
      )}
      <div className="fields">
        <SelectField
          label="Applied"
          value={mode}
          choices={[
            ['excess', 'In excess of a rate'],
            ['as-given', 'As given'],
          ]}
          onChange={(chosen) =>
            set(`apply the base ${chosen === 'excess' ? 'as an excess' : 'as given'}`, {
              // Left to the default, it follows a change of source or of money.
              mode: chosen === modeOf({ ...value, mode: undefined }, money) ? undefined : chosen,
            })
          }
        />
        {mode === 'excess' && (
          <NumberField
            label="Rate in the factors"
            percent
            placeholder={percentage(embeddedRateOf({ ...value, embedded: undefined }))}
            value={value.embedded}
            onCommit={(rate) =>
              set('change the rate in the factors', { embedded: rate && checkedRate(rate) })
            }
          />
        )}
        {value.base === 'random' && (
          <SelectField
            label="Revealed within the year"
            value={value.horizon}
            choices={[
              ['full-path', 'The whole path (prudent)'],
              ['one-year', 'Next year’s rate only'],
            ]}
            onChange={(horizon) => set(`set the horizon of inflation to ${horizon}`, { horizon })}
          />
        )}
        <Checkbox
          label="Compound the overlay"
          checked={value.compounded}
          onChange={(compounded) => set(`${compounded ? 'compound' : 'add'} the overlay`, { compounded })}
        />
      </div>
    </div>
  );
}

const NO_INDICES: PriceIndex[] = [];

const generatorSetterOf = (props: LayersProps) => (label: string, changes: Partial<Generator>) =>
  setterOf(props)(label, { generator: { ...props.value.generator, ...changes } });

function FitButtons(props: LayersProps) {
  const priceIndices = useStore(({ project }) => project.priceIndices ?? NO_INDICES);
  const fit = (index: PriceIndex) => {
    const { mean, persistence, volatility } = fitGenerator(index);
    generatorSetterOf(props)(`fit the scenarios to ${index.name}`, {
      mean: rounded(mean),
      persistence: rounded(persistence),
      volatility: rounded(volatility),
    });
  };
  return priceIndices.map((index) => (
    <Button key={index.name} look="quiet" onClick={() => attempt(() => fit(index))}>
      Fit to {index.name}
    </Button>
  ));
}

/** Cut to four decimals, so that a value on an export can be typed back exactly and a persistence stays below 1. */
const rounded = (fitted: number) => Math.trunc(1e4 * fitted) / 1e4;

function GeneratorFields(props: LayersProps) {
  const { generator, base } = props.value;
  const set = generatorSetterOf(props);
  return (
    <div className="fields">
      <NumberField
        label="Long-run mean"
        percent
        width={8}
        value={generator.mean}
        onCommit={(mean) => set('change the mean of inflation', { mean: checkedRate(mean) })}
      />
      <NumberField
        label="Last year’s rate"
        percent
        width={8}
        placeholder="the mean"
        value={generator.start}
        onCommit={(start) => set('change last year’s inflation', { start: start && checkedRate(start) })}
      />
      <NumberField
        label="Persistence"
        width={6}
        value={generator.persistence}
        onCommit={(persistence = 0) => {
          if (!(Math.abs(persistence) < 1)) throw new InputError('Type a number above −1 and below 1.');
          set('change the persistence of inflation', { persistence });
        }}
      />
      {base === 'random' && (
        <NumberField
          label="Volatility"
          percent
          width={6}
          value={generator.volatility}
          onCommit={(volatility = 0) => {
            if (!(volatility >= 0 && volatility <= 1)) throw new InputError('Type from 0% to 100%.');
            set('change the volatility of inflation', { volatility });
          }}
        />
      )}
    </div>
  );
}

function ImportedFields({ scenarios, ...props }: LayersProps & { scenarios: StoredRecords }) {
  const { base, scenario, extension } = props.value;
  const set = setterOf(props);
  return (
    <div className="fields">
      {base === 'fixed' && (
        <NumberField
          label="Scenario number"
          placeholder="their mean"
          value={scenario}
          onCommit={(number) => {
            if (
              number !== undefined &&
              !(Number.isInteger(number) && number >= 1 && number <= scenarios.count)
            )
              throw new InputError(`Type a whole number from 1 to ${figure(scenarios.count, 15)}.`);
            set('choose the fixed scenario', { scenario: number });
          }}
        />
      )}
      <SelectField
        label="After a scenario ends"
        value={extension}
        choices={[
          ['last', 'Its last rate'],
          ['zero', 'A rate of zero'],
        ]}
        onChange={(chosen) => set('change how scenarios are extended', { extension: chosen })}
      />
      <Button
        onClick={() =>
          set('remove the scenarios', { scenarios: undefined, scenario: undefined, source: 'generated' })
        }
      >
        Remove
      </Button>
      <p className="aside muted">
        {countOf(scenarios.count, 'scenario')} from {scenarios.file}
      </p>
    </div>
  );
}
