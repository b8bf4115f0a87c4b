import {
  bothMethodsChart,
  candidatesTable,
  fidelityTable,
  methodChart,
  residualsChart,
  verdictOf,
} from '../../src/exhibits/experience/smoothing';
import type { Comparison } from '../../src/experience/graduation';
import { figure } from '../../src/phrases';
import { NumberField, SelectField } from '../controls/fields';
import type { Figure } from '../controls/Figures';
import { Warnings } from '../controls/Message';
import { ExhibitCard } from '../exhibits/ExhibitCard';
import { Outcome } from '../work/Outcome';
import { Answer } from './Answer';
import { settingsChangerOf, useDecrementKey, useExperience } from './document';
import { DecrementSwitch, fieldsOn } from './fields';
import { NeedsRates } from './NeedsData';
import { useRatesWork, type Rates, type RatesRequest } from './work';

export default function ValidationTab() {
  return (
    <NeedsRates stage="crude">
      <Validation />
    </NeedsRates>
  );
}

const COMPARED = ['Second h', 'Third h', 'Fourth h'];

function Validation() {
  const key = useDecrementKey();
  const { testing } = useExperience()[key];
  const work = useRatesWork('crude', (tasks, basis) => tasks.compareSmoothings(basis));
  const change = settingsChangerOf(key, 'testing');
  const field = fieldsOn(testing, change);
  const compare = (at: number, strength: number | undefined) =>
    change(strength === undefined ? 'compare one h fewer' : `compare h = ${figure(strength)}`, {
      strengths: testing.strengths.toSpliced(at, 1, ...(strength === undefined ? [] : [strength])),
    });
  return (
    <>
      <Answer work={work} figuresOf={figuresOf}>
        <DecrementSwitch />
      </Answer>
      <div className="card fields">
        {COMPARED.map((label, at) => (
          <NumberField
            key={label}
            label={label}
            width={7}
            placeholder="None"
            value={testing.strengths[at]}
            onCommit={(strength) => compare(at, strength)}
          />
        ))}
        {field.choice('ages', 'Measured on', [
          ['shared', 'The ages all share'],
          ['own', 'Each one’s own ages'],
        ])}
        {field.percent('significance', 'Significance', { width: 7 })}
        {field.choice('variance', 'Variance of events', [
          ['poisson', 'n·q'],
          ['binomial', 'n·q·(1 − q), for high rates'],
        ])}
        {field.number('degrees', 'Degrees of freedom', { placeholder: 'Worked out', width: 12 })}
      </div>
      <Outcome work={work}>{draw}</Outcome>
    </>
  );
}

function figuresOf({ result }: Rates<Comparison>): Figure[] {
  const { validation } = result.candidates.find(({ isRetained }) => isRetained)!;
  return [
    {
      label: 'Retained smoothing',
      value: verdictOf(validation.chiSquare),
      format: 'text',
      note: `on ${validation.ages} ages`,
    },
    { label: 'p-value', value: validation.chiSquare?.pValue ?? null, format: 'factor' },
    { label: 'Observed / expected', value: validation.observedOverExpected, format: 'percent' },
    { label: 'Inside the intervals', value: validation.shareInside, format: 'percent' },
  ];
}

function draw({ result, about }: Rates<Comparison>, { key }: RatesRequest) {
  const { candidates } = result;
  const retain = (at: number) => {
    const { name, settings } = candidates[at].smoothed;
    settingsChangerOf(key, 'smoothing')(`retain ${name}`, settings);
  };
  const retained = (
    <SelectField
      bare
      label="Retained candidate"
      value={candidates.findIndex(({ isRetained }) => isRetained)}
      choices={candidates.map(({ smoothed }, at) => [at, `Retain: ${smoothed.name}`])}
      onChange={retain}
    />
  );
  return (
    <>
      <Warnings warnings={about.warnings} />
      <ExhibitCard exhibit={candidatesTable(result, about)} controls={retained} />
      <ExhibitCard exhibit={fidelityTable(result, about)} />
      <div className="columns">
        <ExhibitCard exhibit={methodChart(result, 'whittaker-henderson', about)} />
        <ExhibitCard exhibit={methodChart(result, 'moving-average', about)} />
      </div>
      <div className="columns">
        <ExhibitCard exhibit={bothMethodsChart(result, about)} />
        <ExhibitCard exhibit={residualsChart(result, about)} />
      </div>
    </>
  );
}
