import {
  crudeChart,
  crudeTable,
  estimatorsChart,
  estimatorsTable,
  hazardChart,
  survivalChart,
} from '../../src/exhibits/experience/crude';
import { ESTIMATOR_NAMES, flagOf, type CrudeStudy } from '../../src/experience/crude';
import { sum } from '../../src/numerics/statistics';
import { Button } from '../controls/Button';
import type { Figure } from '../controls/Figures';
import { Fold } from '../controls/Fold';
import { Warnings } from '../controls/Message';
import { ExhibitCard } from '../exhibits/ExhibitCard';
import { Outcome } from '../work/Outcome';
import { Answer } from './Answer';
import { changerOf, useDecrementKey, useExperience } from './document';
import { DecrementSwitch, fieldsOn } from './fields';
import { ImportRates } from './imports';
import { NeedsRates } from './NeedsData';
import { useRatesWork, type Rates } from './work';

export default function CrudeTab() {
  return (
    <NeedsRates stage="crude">
      <Crude />
    </NeedsRates>
  );
}

function Crude() {
  const [experience, key] = [useExperience(), useDecrementKey()];
  const work = useRatesWork('crude', (tasks, basis) => tasks.studyCrude(basis));
  const { estimation } = experience;
  const { crude, label } = experience[key];
  const field = fieldsOn(estimation, changerOf('estimation'));
  return (
    <>
      <Answer work={work} figuresOf={figuresOf}>
        <DecrementSwitch />
      </Answer>
      <div className="card fields">
        {!crude &&
          field.choice('estimator', 'Estimator', [
            ['kaplan-meier', ESTIMATOR_NAMES['kaplan-meier']],
            ['nelson-aalen', ESTIMATOR_NAMES['nelson-aalen']],
          ])}
        {!crude &&
          estimation.estimator === 'nelson-aalen' &&
          field.choice('hazardVariance', 'Variance of the hazard', [
            ['binomial', 'Binomial'],
            ['poisson', 'Poisson'],
          ])}
        {field.percent('confidence', 'Confidence')}
        {!crude && field.number('survivalFrom', 'Survival from age', { placeholder: 'First' })}
        <p className="aside muted">{crude && `These rates are imported from ${crude.file}.`}</p>
        <ImportRates decrement={key} table="crude" />
        {crude && (
          <Button
            look="quiet"
            onClick={() => changerOf(key)(`remove the imported crude rates (${label})`, { crude: undefined })}
          >
            {experience.study.members ? 'Use the members' : 'Remove'}
          </Button>
        )}
      </div>
      <Outcome work={work}>{draw}</Outcome>
      <Fold title="Definitions">
        <div className="card experience-prose">
          <p>
            T is the age at which the event happens. Survival is S(t) = P(T &gt; t), the distribution F = 1 −
            S, the density f = −S′, the hazard μ = f/S and the cumulative hazard A = ∫μ, so that S = exp(−A).
          </p>
          <p>
            With d events among n members at risk at each event age, Kaplan-Meier gives a year of age the rate
            1 − Π(1 − d/n), and Nelson-Aalen 1 − exp(−Σ d/n).
          </p>
          <p>
            A member is at risk only once observed (left truncation), and stops being so on leaving for any
            other cause or when the observation ends (right censoring).
          </p>
        </div>
      </Fold>
    </>
  );
}

function figuresOf({ result: { rates, label }, colour }: Rates<CrudeStudy>): Figure[] {
  const known = rates.filter(({ rate }) => rate !== null);
  const headcount = sum(known.map((row) => row.headcount ?? 0));
  const weightOf = (count: number | null) => (headcount > 0 ? count! / headcount : 1 / known.length);
  return [
    {
      label: 'Mean crude rate',
      value: sum(known.map((row) => weightOf(row.headcount) * row.rate!)),
      format: 'percent',
      note: `${label}, ${headcount > 0 ? 'weighted by headcount' : 'unweighted'}`,
      colour,
    },
    { label: 'Ages', value: `${rates[0].age} to ${rates.at(-1)!.age}`, format: 'text' },
    { label: 'Ages with a remark', value: rates.filter(flagOf).length, format: 'whole' },
  ];
}

function draw({ result, about, colour }: Rates<CrudeStudy>) {
  const { observed } = result;
  return (
    <>
      <Warnings warnings={about.warnings} />
      <ExhibitCard exhibit={crudeChart(result, about)} height={280} />
      <ExhibitCard exhibit={crudeTable(result, about)} height={360} />
      {observed && (
        <>
          <div className="columns">
            <ExhibitCard exhibit={survivalChart(observed, colour, about)} />
            <ExhibitCard exhibit={hazardChart(observed, colour, about)} />
          </div>
          <div className="columns narrow-last">
            <ExhibitCard exhibit={estimatorsChart(observed, colour, about)} />
            <ExhibitCard exhibit={estimatorsTable(observed, about)} height={280} />
          </div>
        </>
      )}
    </>
  );
}
