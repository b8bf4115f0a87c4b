import { Pencil, Pin, Trash2 } from 'lucide-react';
import { SCENARIO_COLOURS } from '../../src/exhibits/scenarios';
import type { Project } from '../../src/project/schema';
import { MOST_COMPARED, toggleSide, type Side } from '../../src/scenarios/comparison';
import { isChanged, isUnsaved, scenariosOf } from '../../src/scenarios/saved';
import { CURRENT, deleteScenario, pinBaseline } from '../../src/scenarios/scenarios';
import { Button } from '../controls/Button';
import { changeProject } from '../store/edits';
import { inform } from '../store/notices';
import { useScenarioCommands } from './dialogs';

function remove(name: string): void {
  changeProject(`delete scenario ${name}`, (project) => deleteScenario(project, name));
  inform(`Deleted ${name}. Undo brings it back.`);
}

/** Every scenario, with the tick that puts it in the comparison and what can be done to it. */
export function ScenarioList({ project, sides }: { project: Project; sides: readonly Side[] }) {
  const { add, rename, save, switchTo, dialog } = useScenarioCommands();
  const changed = isChanged(project);
  const tick = (side: Side) => {
    const place = sides.indexOf(side);
    const isFull = place < 0 && sides.length >= MOST_COMPARED;
    return (
      <label
        className="checkbox"
        title={isFull ? 'Four can be compared at once. Untick one first.' : undefined}
      >
        <input
          type="checkbox"
          style={{ accentColor: SCENARIO_COLOURS[place] }}
          checked={place >= 0}
          disabled={place === 0 || isFull}
          onChange={() => changeProject('choose scenarios to compare', (now) => toggleSide(now, side))}
        />
        <strong className="clipped">{side ?? CURRENT}</strong>
      </label>
    );
  };
  return (
    <div className="card scenario-list">
      <ul aria-label="Scenarios">
        {scenariosOf(project).map((scenario) => {
          const { name, note } = scenario;
          const isInUse = name === project.scenario && !changed;
          return (
            <li key={name}>
              {tick(name)}
              {name === sides[0] && <em>Baseline</em>}
              {isInUse && <em>In use</em>}
              <span className="muted clipped" title={note}>
                {note}
              </span>
              {!isInUse && (
                <Button look="quiet" aria-label={`Switch to ${name}`} onClick={() => switchTo(name)}>
                  Switch to
                </Button>
              )}
              <Button
                look="quiet"
                icon={Pin}
                title={`Pin ${name} as the baseline`}
                disabled={name === sides[0]}
                onClick={() => changeProject(`pin scenario ${name}`, (now) => pinBaseline(now, name))}
              />
              <Button look="quiet" icon={Pencil} title={`Rename ${name}`} onClick={() => rename(scenario)} />
              <Button look="quiet" icon={Trash2} title={`Delete ${name}`} onClick={() => remove(name)} />
            </li>
          );
        })}
        {isUnsaved(project) && (
          <li>
            {tick(null)}
            <em>In use</em>
            <span className="muted clipped">
              {changed ? `${project.scenario} with changes, not saved` : 'Not saved'}
            </span>
            {changed && (
              <Button look="quiet" onClick={() => save(project.scenario!)}>
                <span className="clipped">Save to {project.scenario}</span>
              </Button>
            )}
            <Button look="quiet" onClick={add}>
              Save as new…
            </Button>
          </li>
        )}
      </ul>
      {dialog}
    </div>
  );
}
