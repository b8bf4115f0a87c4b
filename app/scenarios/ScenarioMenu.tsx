import './menu.css';
import { Layers } from 'lucide-react';
import { findScenario, isChanged, scenariosOf } from '../../src/scenarios/saved';
import { Menu } from '../controls/Menu';
import { linkTo } from '../shell/route';
import { useStore } from '../store/store';
import { useScenarioCommands } from './dialogs';

export function ScenarioMenu() {
  const scenarios = useStore(({ project }) => scenariosOf(project));
  const inUse = useStore(({ project }) => findScenario(project, project.scenario)?.name);
  const baseline = useStore(({ project }) => project.baseline);
  const changed = useStore(({ project }) => isChanged(project));
  const { add, save, switchTo, dialog } = useScenarioCommands();
  const hintFor = (name: string) =>
    [name === baseline && 'baseline', name === inUse && (changed ? 'changed' : 'in use')]
      .filter(Boolean)
      .join(', ');
  return (
    <div className="scenario-menu" data-changed={changed || undefined}>
      <Menu
        label={inUse ?? 'Scenario'}
        icon={Layers}
        look="quiet"
        title={changed ? 'Scenario, changed since saved' : 'Scenario'}
        groups={[
          scenarios.map(({ name }) => ({ label: name, hint: hintFor(name), run: () => switchTo(name) })),
          [
            ...(changed ? [{ label: `Save the changes to ${inUse}`, run: () => save(inUse!) }] : []),
            { label: 'Save as a new scenario…', run: add },
            { label: 'Compare scenarios', run: () => location.assign(linkTo('scenarios')) },
          ],
        ]}
      />
      {dialog}
    </div>
  );
}
