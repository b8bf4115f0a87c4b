import { useMemo } from 'react';
import { aboutOf, type About } from '../../src/exhibits/experience/about';
import { accountTable, fundChart, ratiosChart, yearOrNever } from '../../src/exhibits/experience/account';
import { formatValue, SCALE_NAMES } from '../../src/exhibits/format';
import { accountOf, type Account } from '../../src/experience/account';
import { ACCOUNT_SHEETS, type Scenario } from '../../src/experience/schema';
import { indices } from '../../src/numerics/statistics';
import { NumberField, SelectField } from '../controls/fields';
import { Figures, type Figure } from '../controls/Figures';
import { Fold } from '../controls/Fold';
import { Refusal, Warnings } from '../controls/Message';
import { ExhibitCard } from '../exhibits/ExhibitCard';
import { AccountSheet } from './AccountSheet';
import { changeExperience, useExperience, useUnits, type Change } from './document';
import { fieldsOn } from './fields';
import { NeedsAccount, scenarioChangerOf, ScenarioPicker, useScenarioIndex } from './scenarios';
import { worked } from './worked';

const LASTING = 'A figure holds for the later years, in grey, until you type another.';

const SCALES = ([1, 1e3, 1e6] as const).map((scale) => [scale, SCALE_NAMES[scale]] as const);

export default function AccountTab() {
  const [{ scenarios }, at] = [useExperience(), useScenarioIndex()];
  return at < 0 ? (
    <NeedsAccount />
  ) : (
    <ScenarioAccount scenario={scenarios[at]} change={scenarioChangerOf(at)} />
  );
}

interface Props {
  scenario: Scenario;
  change: Change<Scenario>;
}

function ScenarioAccount({ scenario, change }: Props) {
  const [{ accountUnit }, units] = [useExperience(), useUnits()];
  const { account, error, about } = useMemo(() => {
    const outcome = worked(() => accountOf(scenario));
    const provenance = { assumptions: [], warnings: [], ...outcome.value, source: scenario.source };
    return {
      account: outcome.value,
      error: outcome.error,
      about: aboutOf(scenario.name, provenance, units, accountUnit),
    };
  }, [scenario, units, accountUnit]);
  const field = fieldsOn(scenario, change);
  const sheet = { scenario, about, change };
  return (
    <>
      <div className="experience-answer">
        {account && <Figures context={about.context} figures={figuresOf(account, about)} />}
        {error && <Refusal reason={error} />}
      </div>
      <div className="card fields">
        <ScenarioPicker label="Scenario" />
        {field.year('firstYear', 'First year')}
        {field.number('years', 'Years', { width: 4 })}
        {field.number('openingFund', 'Opening fund')}
        {field.number('feeLag', 'Fee lag, years', { width: 4 })}
        <EarlierPremiums scenario={scenario} change={change} />
        <SelectField
          label="Typed in"
          value={accountUnit}
          choices={SCALES}
          onChange={(unit) =>
            changeExperience(`read the account in ${SCALE_NAMES[unit]}`, (experience) => ({
              ...experience,
              accountUnit: unit,
            }))
          }
        />
      </div>
      <Warnings warnings={about.warnings} />
      {account && (
        <div className="columns">
          <ExhibitCard exhibit={fundChart(account, about)} height={190} />
          <ExhibitCard exhibit={ratiosChart(account, about)} height={190} />
        </div>
      )}
      <AccountSheet
        {...sheet}
        title="Premiums and claims"
        note={`${LASTING} An adjustment is for its year alone.`}
        lines={ACCOUNT_SHEETS.premiums}
      />
      <AccountSheet
        {...sheet}
        title="Expenses and income"
        note={`${LASTING} A draw is for its year alone.`}
        lines={ACCOUNT_SHEETS.expenses}
      />
      <Fold title="Actual figures" hint="In place of what the account works out">
        <AccountSheet
          {...sheet}
          title="Actual figures"
          note="Each is for its year alone. Delete it to return to the projection."
          lines={ACCOUNT_SHEETS.actuals}
        />
      </Fold>
      <Fold title="New offer" hint="A cover that replaces the old one by degrees">
        <div className="card fields">
          {field.percent('renewalRate', 'Share that moves each year', { placeholder: 'None' })}
          {field.year('offerYear', 'From the year', { placeholder: 'First' })}
        </div>
        <AccountSheet
          {...sheet}
          title="New offer"
          note="Share and loss ratio are on called premium. A share that you type overrides the yearly move."
          lines={ACCOUNT_SHEETS.offer}
        />
      </Fold>
      <Fold title="Terms of the fund" hint="Floor, cap and release">
        <div className="card fields">
          {field.percent('floor', 'Floor')}
          {field.percent('cap', 'Cap')}
          {field.choice('fundBase', 'Both are shares of', [
            ['booked', 'Booked premium'],
            ['tariff', 'Tariff premium'],
          ])}
          {field.number('yearsKept', 'Years that a surplus is kept')}
        </div>
      </Fold>
      {account && <ExhibitCard exhibit={accountTable(account, about)} height={700} />}
    </>
  );
}

/** The fee of the first years rests on premiums from before the account. */
function EarlierPremiums({ scenario: { feeLag, firstYear, earlierPremiums }, change }: Props) {
  return indices(feeLag).map((back) => (
    <NumberField
      key={back}
      label={`Booked in ${firstYear - back - 1}`}
      placeholder="Not set"
      value={earlierPremiums[back] ?? undefined}
      onCommit={(premium) =>
        change(`change the booked premium of ${firstYear - back - 1}`, {
          earlierPremiums: indices(feeLag).map(
            (each) => (each === back ? premium : earlierPremiums[each]) ?? null,
          ),
        })
      }
    />
  ));
}

function figuresOf(account: Account, { context }: About): Figure[] {
  const { year, breakEven, callRate, economicRatio } = account.years.at(-1)!;
  return [
    {
      label: 'Break-even call rate',
      value: breakEven,
      format: 'percent',
      note: `${formatValue(callRate, { format: 'percent' }, context)} is called in ${year}`,
    },
    { label: 'Economic combined ratio', value: economicRatio, format: 'percent', note: `in ${year}` },
    { label: 'Fund under its floor', value: yearOrNever(account.floorYear, account), format: 'text' },
    { label: 'Fund empty', value: yearOrNever(account.emptyYear, account), format: 'text' },
  ];
}
