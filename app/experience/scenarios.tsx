import { useState } from 'react';
import { create } from 'zustand';
import { scenarioOf, type Scenario } from '../../src/experience/schema';
import { exampleScenario, withHigherCallRate, withNewOffer } from '../../src/experience/steering';
import { InputError } from '../../src/input-error';
import { freeName } from '../../src/project/project';
import { Button } from '../controls/Button';
import { SelectField } from '../controls/fields';
import { Menu } from '../controls/Menu';
import { NameDialog } from '../controls/NameDialog';
import { changeExperience, currentExperience, useExperience, type Change } from './document';
import { Invitation } from './NeedsData';

const useWanted = create(() => 0);

/** The place of the scenario on screen, which an undo may have removed. */
export function useScenarioIndex(): number {
  return Math.min(useWanted(), useExperience().scenarios.length - 1);
}

const setScenarios = (label: string, scenarios: Scenario[]) =>
  changeExperience(label, (experience) => ({ ...experience, scenarios }));

export function scenarioChangerOf(at: number): Change<Scenario> {
  return (label, changes) => {
    const { scenarios } = currentExperience();
    setScenarios(`${label} (${scenarios[at].name})`, scenarios.with(at, { ...scenarios[at], ...changes }));
  };
}

function add(scenario: Scenario): void {
  const { scenarios } = currentExperience();
  const name = freeName(scenario.name, new Set(scenarios.map((each) => each.name)));
  setScenarios(`add the account scenario ${name}`, [...scenarios, { ...scenario, name }]);
  useWanted.setState(scenarios.length, true);
}

export function NeedsAccount() {
  const addExample = () => {
    changeExperience('add the worked example of an account', (experience) => ({
      ...experience,
      accountUnit: 1e3,
      scenarios: [exampleScenario()],
    }));
  };
  return (
    <Invitation
      title="Does the scheme pay its way, and how long will its fund last?"
      text="Type the tariff premium, the share of it that is called, the loss ratio and the expenses. The account projects the result and the balancing fund year by year, and finds the call rate that breaks even. It needs no member records."
    >
      <Button
        look="primary"
        onClick={() => add(scenarioOf({ name: 'No change', firstYear: new Date().getFullYear() }))}
      >
        Start an account
      </Button>
      <Button onClick={addExample}>Start from a worked example</Button>
    </Invitation>
  );
}

/** Chooses the scenario on screen, and makes others from it. */
export function ScenarioPicker({ label }: { label: string }) {
  const [{ scenarios }, at] = [useExperience(), useScenarioIndex()];
  const [isRenaming, setRenaming] = useState(false);
  const scenario = scenarios[at];
  const rename = (name: string) => {
    if (scenarios.some((other) => other !== scenario && other.name === name))
      throw new InputError('Another scenario has that name. Type another.');
    scenarioChangerOf(at)(`rename the account scenario as ${name}`, { name });
  };
  const additions = [
    { label: 'A copy', run: () => add(scenario) },
    {
      label: 'With a higher call rate',
      hint: '+5 points, twice, from year 3',
      run: () => add(withHigherCallRate(scenario)),
    },
    {
      label: 'With a new offer',
      hint: 'loss ratio 67%, 15% move a year',
      run: () => add(withNewOffer(scenario)),
    },
  ];
  const upkeep = [
    { label: 'Rename', run: () => setRenaming(true) },
    {
      label: 'Delete',
      run: () => setScenarios(`delete the account scenario ${scenario.name}`, scenarios.toSpliced(at, 1)),
    },
  ];
  return (
    <>
      <SelectField
        label={label}
        value={at}
        choices={scenarios.map(({ name }, index) => [index, name])}
        onChange={(index) => useWanted.setState(index, true)}
      />
      <Menu label="Add or change" groups={[{ heading: 'Add', commands: additions }, upkeep]} />
      {isRenaming && (
        <NameDialog
          title="Rename the scenario"
          name={scenario.name}
          onName={rename}
          onClose={() => setRenaming(false)}
        />
      )}
    </>
  );
}
