import { aboutOf } from '../../src/exhibits/experience/about';
import { steeringChart, steeringTable } from '../../src/exhibits/experience/account';
import { accountOf } from '../../src/experience/account';
import { Warnings } from '../controls/Message';
import { ExhibitCard } from '../exhibits/ExhibitCard';
import { linkTo } from '../shell/route';
import { useExperience, useUnits } from './document';
import { NeedsAccount, ScenarioPicker } from './scenarios';
import { worked } from './worked';

export default function SteeringTab() {
  const [{ scenarios, accountUnit }, units] = [useExperience(), useUnits()];
  if (scenarios.length === 0) return <NeedsAccount />;
  const outcomes = scenarios.map((scenario) => ({
    name: scenario.name,
    ...worked(() => accountOf(scenario)),
  }));
  const accounts = outcomes.flatMap(({ value }) => value ?? []);
  const refusals = outcomes.flatMap(({ name, error }) => (error ? `${name} is left out. ${error}` : []));
  const each = (lines: 'assumptions' | 'warnings') => {
    const all = [...new Set(accounts.flatMap((account) => account[lines]))];
    return all.flatMap((line) => {
      const holders = accounts.filter((account) => account[lines].includes(line));
      return holders.length === accounts.length ? line : holders.map(({ name }) => `${name}: ${line}`);
    });
  };
  const provenance = {
    source: [...new Set(scenarios.map(({ source }) => source))].filter(Boolean).join(', '),
    assumptions: each('assumptions'),
    warnings: [...refusals, ...each('warnings')],
  };
  const about = aboutOf('Steering', provenance, units, accountUnit);
  return (
    <>
      <Warnings warnings={refusals} />
      {accounts.length > 0 && <ExhibitCard exhibit={steeringTable(accounts, about)} />}
      <div className="card fields">
        <ScenarioPicker label="Starting from" />
        <p className="aside muted">
          Each scenario has its own figures, on the <a href={linkTo('experience', 'account')}>Account</a> tab.
        </p>
      </div>
      {accounts.length > 0 && (
        <div className="columns">
          <ExhibitCard exhibit={steeringChart(accounts, 'fund', about)} />
          <ExhibitCard exhibit={steeringChart(accounts, 'ratio', about)} />
        </div>
      )}
    </>
  );
}
