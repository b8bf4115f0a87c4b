import { InputError } from '../input-error';
import { listOf } from '../phrases';
import type { Project, Segment } from '../project/schema';
import { assumptionsIn, findScenario, scenariosOf, type Scenario } from './saved';

/** What a comparison calls the assumptions on screen, so no scenario may take the name. */
export const CURRENT = 'Current';

function scenarioNamed(project: Project, name: string): Scenario {
  const scenario = findScenario(project, name);
  if (scenario) return scenario;
  const names = scenariosOf(project).map((each) => `"${each.name}"`);
  throw new InputError(
    `This project has no scenario "${name}". ${names.length > 0 ? `Choose from ${listOf(names, 20)}.` : 'Save one on the Scenarios page.'}`,
  );
}

function freeScenario(project: Project, { name: typed, note = '' }: Scenario, replaced?: string): Scenario {
  const name = typed.trim();
  if (name === '') throw new InputError('Type a name.');
  const isLike = (other: string) => other.toLowerCase() === name.toLowerCase();
  if (isLike(CURRENT))
    throw new InputError(`"${CURRENT}" stands for the assumptions on screen. Choose another name.`);
  if (scenariosOf(project).some((other) => other.name !== replaced && isLike(other.name)))
    throw new InputError(`There is already a scenario "${name}". Choose another name.`);
  return { name, ...(note.trim() && { note: note.trim() }) };
}

const savedBut = ({ scenarios = [] }: Segment, name: string) =>
  scenarios.filter((each) => each.name !== name);

/** Names the current assumptions of every segment. The first scenario becomes the baseline. */
export function addScenario(project: Project, wanted: Scenario): Project {
  const scenario = freeScenario(project, wanted);
  const baseline = project.baseline ?? scenario.name;
  return saveScenario(
    { ...project, scenarios: [...scenariosOf(project), scenario], baseline },
    scenario.name,
  );
}

/** Overwrites a scenario with the current assumptions. */
export function saveScenario(project: Project, name: string): Project {
  scenarioNamed(project, name);
  const segments = project.segments.map((segment) => {
    const { assumptions, scenarios } = segment;
    if (assumptions.length === 0 && !scenarios) return segment;
    return { ...segment, scenarios: [...savedBut(segment, name), { name, assumptions }] };
  });
  return { ...project, segments, scenario: name };
}

/** Replaces every segment's assumptions with a scenario's. `isUnsaved` says whether that would lose any. */
export function applyScenario(project: Project, name: string): Project {
  scenarioNamed(project, name);
  const segments = project.segments.map((segment) => {
    const assumptions = assumptionsIn(segment, name);
    return assumptions.length + segment.assumptions.length === 0 ? segment : { ...segment, assumptions };
  });
  return { ...project, segments, scenario: name };
}

export function pinBaseline(project: Project, name: string): Project {
  return { ...project, baseline: scenarioNamed(project, name).name };
}

export function renameScenario(project: Project, from: string, wanted: Scenario): Project {
  const old = scenarioNamed(project, from);
  const scenario = freeScenario(project, wanted, from);
  const follow = <Name>(name: Name) => (name === from ? scenario.name : name);
  const { comparison } = project;
  return {
    ...project,
    scenarios: scenariosOf(project).map((each) => (each === old ? scenario : each)),
    scenario: follow(project.scenario),
    baseline: follow(project.baseline),
    comparison: comparison && { ...comparison, leftOut: comparison.leftOut?.map(follow) },
    segments: project.segments.map((segment) =>
      segment.scenarios
        ? { ...segment, scenarios: segment.scenarios.map((each) => ({ ...each, name: follow(each.name) })) }
        : segment,
    ),
  };
}

/** The current assumptions stay as they are. */
export function deleteScenario(project: Project, name: string): Project {
  const scenarios = scenariosOf(project).filter((each) => each !== scenarioNamed(project, name));
  const { comparison } = project;
  return {
    ...project,
    scenarios,
    scenario: project.scenario === name ? undefined : project.scenario,
    baseline: project.baseline === name ? scenarios.at(0)?.name : project.baseline,
    comparison: comparison && { ...comparison, leftOut: comparison.leftOut?.filter((each) => each !== name) },
    segments: project.segments.map((segment) =>
      segment.scenarios ? { ...segment, scenarios: savedBut(segment, name) } : segment,
    ),
  };
}
