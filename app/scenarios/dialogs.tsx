import { useState } from 'react';
import { freeName } from '../../src/project/project';
import type { Project } from '../../src/project/schema';
import { findScenario, isUnsaved, scenariosOf, type Scenario } from '../../src/scenarios/saved';
import { addScenario, applyScenario, renameScenario, saveScenario } from '../../src/scenarios/scenarios';
import { Dialog } from '../controls/Dialog';
import { SelectField, TextField } from '../controls/fields';
import { NameDialog } from '../controls/NameDialog';
import { changeProject } from '../store/edits';
import { useStore } from '../store/store';

type Request = { add: true } | { rename: Scenario } | { switchTo: string };

/** The commands that the menu and the page share, and the dialog that one of them has opened. */
export function useScenarioCommands() {
  const [request, setRequest] = useState<Request>();
  const close = () => setRequest(undefined);
  return {
    add: () => setRequest({ add: true }),
    rename: (scenario: Scenario) => setRequest({ rename: scenario }),
    save: (name: string) => changeProject(`save scenario ${name}`, (project) => saveScenario(project, name)),
    switchTo: (name: string) => {
      if (isUnsaved(useStore.getState().project)) setRequest({ switchTo: name });
      else changeProject(`switch to scenario ${name}`, (project) => applyScenario(project, name));
    },
    dialog:
      request &&
      ('switchTo' in request ? (
        <SwitchDialog to={request.switchTo} onClose={close} />
      ) : (
        <ScenarioDialog renamed={'rename' in request ? request.rename : undefined} onClose={close} />
      )),
  };
}

function suggestedName(project: Project): string {
  const names = scenariosOf(project).map(({ name }) => name);
  return names.length === 0 ? 'Base' : freeName('Scenario', new Set([...names, 'Scenario']));
}

function ScenarioDialog({ renamed, onClose }: { renamed?: Scenario; onClose: () => void }) {
  const [note, setNote] = useState(renamed?.note ?? '');
  const onName = (name: string) =>
    changeProject(`${renamed ? 'rename' : 'save'} scenario ${renamed?.name ?? name}`, (project) =>
      renamed ? renameScenario(project, renamed.name, { name, note }) : addScenario(project, { name, note }),
    );
  return (
    <NameDialog
      title={renamed ? 'Rename the scenario' : 'Save as a new scenario'}
      name={renamed?.name ?? suggestedName(useStore.getState().project)}
      action={renamed ? 'Rename' : 'Save'}
      hint={
        renamed
          ? undefined
          : 'It keeps the factors, exclusions, tails and method options of every segment, but not the selection or the inputs of Provisions, Inflation and Construction.'
      }
      onName={onName}
      onClose={onClose}
    >
      <TextField label="Note" placeholder="What it stands for" value={note} onCommit={setNote} />
    </NameDialog>
  );
}

function SwitchDialog({ to, onClose }: { to: string; onClose: () => void }) {
  const [project] = useState(useStore.getState().project);
  const inUse = findScenario(project, project.scenario)?.name;
  const [fate, setFate] = useState<'new' | 'overwrite' | 'discard'>('new');
  const [name, setName] = useState(suggestedName(project));
  const keep = (current: Project) => {
    if (fate === 'discard') return current;
    return fate === 'new' ? addScenario(current, { name }) : saveScenario(current, inUse!);
  };
  const run = () => changeProject(`switch to scenario ${to}`, (current) => applyScenario(keep(current), to));
  return (
    <Dialog
      title={to === inUse ? `Go back to ${to}` : `Switch to ${to}`}
      onClose={onClose}
      action={{ label: fate === 'discard' ? 'Discard and switch' : 'Save and switch', run }}
    >
      <p>
        {inUse === undefined
          ? 'No scenario holds the current assumptions.'
          : `The assumptions have changed since ${inUse} was saved.`}
      </p>
      <SelectField
        label="Current assumptions"
        value={fate}
        choices={[
          ['new', 'Save as a new scenario'],
          ...(inUse === undefined || inUse === to ? [] : [['overwrite', `Save to ${inUse}`] as const]),
          ['discard', 'Discard'],
        ]}
        onChange={setFate}
      />
      {fate === 'new' && <TextField label="Name" value={name} onCommit={setName} />}
    </Dialog>
  );
}
