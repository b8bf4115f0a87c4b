import './scenarios.css';
import { useMemo } from 'react';
import { contextAcross } from '../../src/exhibits/context';
import { formatValue } from '../../src/exhibits/format';
import {
  moveOf,
  relativeMove,
  SCENARIO_COLOURS,
  scenarioContrasts,
  scenarioMoves,
  scenariosByOrigin,
  scenariosBySegment,
  scenarioTotals,
} from '../../src/exhibits/scenarios';
import { isMethodId, METHOD_IDS, methodOf } from '../../src/methods/registry';
import { named } from '../../src/phrases';
import { contrastsOf, methodMoved, sidesOf } from '../../src/scenarios/comparison';
import { METHOD_NAMES } from '../../src/scenarios/method-names';
import { assumptionsIn, sameAssumptions, scenariosOf } from '../../src/scenarios/saved';
import { Button } from '../controls/Button';
import { SelectField } from '../controls/fields';
import { Figures, type Figure } from '../controls/Figures';
import { Fold } from '../controls/Fold';
import { Message, Warnings } from '../controls/Message';
import { ExhibitCard } from '../exhibits/ExhibitCard';
import { PageHeader } from '../shell/PageHeader';
import { linkTo } from '../shell/route';
import { changeProject } from '../store/edits';
import { useStore } from '../store/store';
import { useSegment, useWorkspace } from '../store/workspace';
import { Outcome } from '../work/Outcome';
import { useWork } from '../work/use-work';
import { compare, compareSegments, segmentsWith, type Compared, type Request } from './compare';
import { useScenarioCommands } from './dialogs';
import { ScenarioList } from './ScenarioList';

export default function ScenariosPage() {
  const hasAny = useStore(({ project }) => scenariosOf(project).length > 0);
  return hasAny ? <Comparison /> : <Introduction />;
}

function Introduction() {
  const { add, dialog } = useScenarioCommands();
  return (
    <>
      <PageHeader title="Scenarios" />
      <div className="card stack scenario-introduction">
        <h2>See what a change of assumptions is worth</h2>
        <p>
          A scenario is a name for the factors, exclusions, tails and method options of every segment. Save
          the current ones as your baseline, then change anything. This page will list what differs, and how
          far the reserve moves by origin.
        </p>
        <p className="muted">
          It holds no data or selected ultimates, nor the inputs of the Provisions, Inflation and Construction
          pages.
        </p>
        <div>
          <Button look="primary" onClick={add}>
            Save the current assumptions…
          </Button>
        </div>
      </div>
      {dialog}
    </>
  );
}

const METHODS = METHOD_IDS.map((id) => [id, methodOf(id).name] as const);

function Comparison() {
  const project = useStore((state) => state.project);
  const segment = useSegment((whole) => whole);
  const { context } = useWorkspace();
  const request = useMemo((): Request => {
    const sides = sidesOf(project);
    // Until she chooses, a method that her changes move.
    const method = project.comparison?.method ?? methodMoved(segment, sides, context.measure) ?? '';
    return {
      project,
      segment,
      context,
      sides,
      method: isMethodId(method) ? method : 'chain-ladder',
    };
  }, [project, segment, context]);
  const work = useWork(request, compare);
  return (
    <>
      <PageHeader title="Scenarios">
        <SelectField
          bare
          label="Method"
          value={request.method}
          choices={METHODS}
          onChange={(method) =>
            changeProject('choose the method compared', (now) => ({
              ...now,
              comparison: { ...now.comparison, method },
            }))
          }
        />
      </PageHeader>
      {work.answer && (
        <div className={work.slow ? 'scenario-figures stale' : 'scenario-figures'}>
          <Figures context={work.answer.request.context} figures={figuresOf(work.answer.value)} />
        </div>
      )}
      <ScenarioList project={project} sides={request.sides} />
      <Outcome work={work}>{drawComparison}</Outcome>
    </>
  );
}

function figuresOf({ sides: [baseline, ...others], context }: Compared): Figure[] {
  const from = baseline.result?.total.reserve;
  return [
    { label: `Reserve, ${baseline.name}`, value: from ?? null },
    ...others.map(({ name, result }, other) => ({
      label: `Move, ${name}`,
      value: moveOf(from, result?.total.reserve),
      signed: true,
      colour: SCENARIO_COLOURS[other + 1],
      note: formatValue(
        relativeMove(from, result?.total.reserve),
        { format: 'percent', signed: true },
        context,
      ),
    })),
  ];
}

function drawComparison(compared: Compared, request: Request) {
  const { project, segment, sides, context } = request;
  const contrasts = contrastsOf(segment, sides, context.measure, {
    frame: context.frame,
    names: METHOD_NAMES,
  });
  const elsewhere = project.segments.filter(
    (other) =>
      other !== segment &&
      sides.some((side) => !sameAssumptions(assumptionsIn(other, sides[0]), assumptionsIn(other, side))),
  );
  return (
    <>
      <Warnings warnings={compared.problems} />
      {sides.length === 1 ? (
        <Message tone="info">
          <p>
            There is nothing to set against the baseline yet. Change a factor under{' '}
            <a href={linkTo('development')}>Development</a> or an option under{' '}
            <a href={linkTo('methods', request.method)}>Methods</a>, or tick another scenario.
          </p>
        </Message>
      ) : contrasts.length === 0 ? (
        <Message tone="info">These scenarios have the same assumptions in {segment.name}.</Message>
      ) : (
        <div className="wrapping">
          <ExhibitCard exhibit={scenarioContrasts(compared, contrasts)} height={300} />
        </div>
      )}
      {elsewhere.length > 0 && (
        <Message tone="info">
          Assumptions {contrasts.length > 0 && 'also '}differ in{' '}
          {named(
            'segment',
            elsewhere.map(({ name }) => name),
          )}
          .
        </Message>
      )}
      <ExhibitCard exhibit={scenarioMoves(compared)} />
      <ExhibitCard exhibit={scenarioTotals(compared)} />
      <ExhibitCard exhibit={scenariosByOrigin(compared)} />
      {project.segments.length > 1 && (
        <Fold title="All segments" hint="each one’s total reserve in these scenarios">
          <BySegment request={request} compared={compared} />
        </Fold>
      )}
    </>
  );
}

function BySegment({ request, compared }: { request: Request; compared: Compared }) {
  const work = useWork(
    useMemo(() => ({ ...request, compared }), [request, compared]),
    compareSegments,
  );
  return (
    <Outcome work={work}>
      {(rows, { project, context, compared: results }) => {
        const across = contextAcross(segmentsWith(project, context.measure), context);
        return <ExhibitCard exhibit={scenariosBySegment(results, rows, across)} />;
      }}
    </Outcome>
  );
}
