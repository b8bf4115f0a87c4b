import { clarkTable, errorTable, growthChart, growthTable } from '../../../src/exhibits/clark';
import { ratio, type Context } from '../../../src/exhibits/exhibit';
import { formatValue } from '../../../src/exhibits/format';
import { reservesWithErrors } from '../../../src/exhibits/regression';
import { qqChart, residualMap } from '../../../src/exhibits/regression-residuals';
import { riskTable, type Badge } from '../../../src/exhibits/reserves';
import { InputError } from '../../../src/input-error';
import { methodOf, type ResultOf } from '../../../src/methods/registry';
import { monthsPerAgeUnit } from '../../../src/methods/regression/clark/estimate';
import { sum } from '../../../src/numerics/statistics';
import { ageLabel, ageMonths, ageUnit } from '../../../src/triangle/frame';
import { Checkbox, NumberField, SelectField } from '../../controls/fields';
import type { Figure } from '../../controls/Figures';
import { Fold } from '../../controls/Fold';
import { SeriesCard } from '../../data/SeriesCard';
import { ExhibitCard } from '../../exhibits/ExhibitCard';
import { useWorkspace } from '../../store/workspace';
import { LawField } from '../fields';
import { MethodTab } from '../MethodTab';
import { NeedsPremiums } from '../Needs';
import { useOptions } from '../use-options';
import { regressionFigures, Residuals } from './parts';

type Id = 'clark' | 'clark-cape-cod';

export const ClarkTab = () => <GrowthTab id="clark" />;

export const ClarkCapeCodTab = () => <GrowthTab id="clark-cape-cod" />;

function GrowthTab({ id }: { id: Id }) {
  return (
    <MethodTab
      id={id}
      controls={<Controls id={id} />}
      figures={figuresOf}
      below={id === 'clark-cape-cod' ? () => <Premiums /> : undefined}
    >
      {(result, context) => <Exhibits method={methodOf(id)} result={result} context={context} />}
    </MethodTab>
  );
}

function Premiums() {
  return (
    <>
      <NeedsPremiums />
      <SeriesCard />
    </>
  );
}

function figuresOf(result: ResultOf<Id>, context: Context): Figure[] {
  const tail = sum(result.detail.tails);
  const share = formatValue(ratio(tail, result.total.reserve), { format: 'percent' }, context);
  return [
    ...regressionFigures(result, context),
    { label: 'After the last age', value: tail, note: share && `${share} of the reserve` },
  ];
}

function Controls({ id }: { id: Id }) {
  const [options, set] = useOptions(id);
  const { frame } = useWorkspace().context;
  const unit = monthsPerAgeUnit(frame);
  const truncate = (age: number | undefined) => {
    if (age !== undefined && age * unit < ageMonths(frame, frame.ages - 1)) {
      throw new InputError(
        `Type at least the last age, ${ageLabel(frame, frame.ages - 1)} ${ageUnit(frame)}.`,
      );
    }
    set('change the truncation age', { truncationMonths: age && age * unit });
  };
  return (
    <div className="fields">
      <SelectField
        label="Curve"
        value={options.curve}
        choices={[
          ['loglogistic', 'Loglogistic'],
          ['weibull', 'Weibull'],
        ]}
        onChange={(curve) => set('change the curve', { curve })}
      />
      <NumberField
        label={`Truncation age (${ageUnit(frame)})`}
        placeholder="none"
        width={16}
        disabled={!options.extrapolate}
        value={options.truncationMonths && options.truncationMonths / unit}
        onCommit={truncate}
      />
      <LawField options={options} set={set} />
      <Checkbox
        label="Develop beyond the last age"
        checked={options.extrapolate}
        onChange={(extrapolate) => set('change the curve’s tail', { extrapolate })}
      />
    </div>
  );
}

interface Shown {
  method: Badge;
  result: ResultOf<Id>;
  context: Context;
}

function Exhibits(shown: Shown) {
  const { method, result, context } = shown;
  return (
    <>
      <div className="columns">
        <ExhibitCard exhibit={growthChart(method, result, context)} />
        <Residuals {...shown} first="age" />
      </div>
      <ExhibitCard exhibit={clarkTable(method, result, context)} />
      <div className="columns">
        <ExhibitCard exhibit={reservesWithErrors(method, result, context)} />
        <ExhibitCard exhibit={riskTable(method, result.total.distribution!, result.assumptions, context)} />
      </div>
      <Fold
        title="Parameters and fit"
        hint="ω and θ, the QQ plot, the parts of the error and residuals by cell"
      >
        <Fit {...shown} />
      </Fold>
    </>
  );
}

function Fit({ method, result, context }: Shown) {
  return (
    <>
      <div className="columns">
        <ExhibitCard exhibit={growthTable(method, result, context)} />
        <ExhibitCard exhibit={qqChart(method, result, context)} />
      </div>
      <ExhibitCard exhibit={errorTable(method, result, context)} />
      <ExhibitCard exhibit={residualMap(method, result, context)} />
    </>
  );
}
