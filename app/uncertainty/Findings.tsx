import { memo, useDeferredValue } from 'react';
import type { Context } from '../../src/exhibits/exhibit';
import { runOffFan, yearTable } from '../../src/exhibits/simulation';
import { convergenceChart, spreadConvergence } from '../../src/exhibits/simulation-convergence';
import {
  cumulativeCurves,
  errorsByOrigin,
  histograms,
  originFan,
  originTable,
  outlookTable,
  tailTable,
  type Comparison,
  type Outlook,
} from '../../src/exhibits/uncertainty';
import { methodOf, type MethodId } from '../../src/methods/registry';
import { countOf } from '../../src/phrases';
import { Message, Warnings } from '../controls/Message';
import { ExhibitCard } from '../exhibits/ExhibitCard';
import { linkTo } from '../shell/route';
import { DrawsMenu } from './DrawsMenu';
import { FittedYears } from './FittedYears';
import type { Finding } from './outlooks';

type Found = Extract<Finding, { outlook: Outlook }>;

/** By simulation, the closed form of the same model. */
const CLOSED_FORMS: Partial<Record<MethodId, MethodId>> = {
  bootstrap: 'glm',
  'mack-bootstrap': 'mack',
  'one-year-bootstrap': 'merz-wuthrich',
};

/** The method she asked for, or the first that applies. */
export function focusAmong(findings: readonly Finding[], wanted: MethodId): Found | undefined {
  const found = findings.filter((each) => 'outlook' in each);
  return found.find(({ job }) => job.method === wanted) ?? found.at(0);
}

const linkToTab = (id: MethodId) => <a href={linkTo('methods', id)}>{methodOf(id).name}</a>;

interface Props {
  findings: Finding[];
  wanted: MethodId;
  booked?: number;
  context: Context;
}

function comparisonOf({ findings, wanted, booked, context }: Props): Comparison | undefined {
  const focus = focusAmong(findings, wanted)?.outlook;
  return (
    focus && {
      outlooks: findings.flatMap((each) => ('outlook' in each ? each.outlook : [])),
      focus,
      booked,
      context,
    }
  );
}

function absencesIn(findings: readonly Finding[]) {
  return findings.flatMap((each) =>
    'reason' in each ? (
      <p key={each.job.method}>
        {linkToTab(each.job.method)} is left out. {each.reason}
      </p>
    ) : (
      []
    ),
  );
}

export function Findings(props: Props) {
  // The histogram is painted first. Drawing everything in one task would stall the page at each partial result.
  const later = useDeferredValue(props);
  const comparison = comparisonOf(props);
  if (!comparison) {
    const absences = absencesIn(props.findings);
    return (
      <Message tone="info">
        {absences.length > 0 ? absences : <p>Tick a method to see its distribution.</p>}
      </Message>
    );
  }
  return (
    <>
      <Warnings warnings={comparison.focus.warnings} />
      <div className="columns">
        <ExhibitCard exhibit={histograms(comparison)} height={220} />
        <div className="stack" inert={later !== props}>
          <Curves {...later} />
        </div>
      </div>
      <div className="stack" inert={later !== props}>
        <Details {...later} />
      </div>
    </>
  );
}

const Curves = memo(function Curves(props: Props) {
  const comparison = comparisonOf(props);
  return comparison && <ExhibitCard exhibit={cumulativeCurves(comparison)} height={220} />;
});

const Details = memo(function Details(props: Props) {
  const { findings, wanted, context } = props;
  const comparison = comparisonOf(props);
  if (!comparison) return null;
  const found = focusAmong(findings, wanted)!;
  const { outlook, job } = found;
  const { method, simulated } = outlook;
  const others = findings.filter((each) => 'outlook' in each).filter((each) => each.outlook !== outlook);
  const warned = others.filter((each) => each.outlook.warnings.length > 0);
  const closedForm = others.find((each) => each.job.method === CLOSED_FORMS[job.method])?.outlook;
  const absences = absencesIn(findings);
  return (
    <>
      <ExhibitCard exhibit={outlookTable(comparison)} />
      {absences.length + warned.length > 0 && (
        <Message tone="info">
          {absences}
          {warned.map((each) => (
            <p key={each.job.method}>
              {linkToTab(each.job.method)} has {countOf(each.outlook.warnings.length, 'warning')}: choose it
              under In detail to read on.
            </p>
          ))}
        </Message>
      )}
      <div className="columns">
        <ExhibitCard exhibit={tailTable(outlook, context)}>
          {simulated && (
            <div>
              <DrawsMenu job={job} result={simulated} context={context} />
            </div>
          )}
        </ExhibitCard>
        <ExhibitCard exhibit={errorsByOrigin(comparison)} />
      </div>
      <div className="columns wide-first">
        <ExhibitCard exhibit={originTable(outlook, context)} />
        <ExhibitCard exhibit={originFan(outlook, context)} />
      </div>
      {simulated && outlook.subject === 'reserve' && (
        <div className="columns wide-first">
          <ExhibitCard exhibit={yearTable(method, simulated, context)} />
          <ExhibitCard exhibit={runOffFan(method, simulated, context)} />
        </div>
      )}
      {!simulated && outlook.subject === 'reserve' && <FittedYears found={found} context={context} />}
      {simulated ? (
        <div className="columns">
          <ExhibitCard exhibit={convergenceChart(method, simulated, context)} />
          <ExhibitCard
            exhibit={spreadConvergence(
              method,
              simulated,
              context,
              closedForm && {
                y: closedForm.total.sd,
                label: closedForm.method.name,
                colour: closedForm.method.colour,
              },
            )}
          />
        </div>
      ) : (
        <p className="muted">
          {method.name} is a closed form, so it has no runs. Choose a bootstrap under In detail for
          convergence and draws.
        </p>
      )}
    </>
  );
});
