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
  type Outlook,
} from '../../src/exhibits/uncertainty';
import { methodOf, type MethodId } from '../../src/methods/registry';
import { countOf } from '../../src/phrases';
import { Message, Warnings } from '../controls/Message';
import { ExhibitCard } from '../exhibits/ExhibitCard';
import { linkTo } from '../shell/route';
import { DrawsMenu } from './DrawsMenu';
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

export function Findings({ findings, wanted, booked, context }: Props) {
  const found = findings.filter((each) => 'outlook' in each);
  const declined = findings.filter((each) => 'reason' in each);
  const focus = focusAmong(findings, wanted);
  const absences = declined.map(({ job, reason }) => (
    <p key={job.method}>
      {linkToTab(job.method)} is left out. {reason}
    </p>
  ));
  if (!focus)
    return (
      <Message tone="info">
        {declined.length > 0 ? absences : <p>Tick a method to see its distribution.</p>}
      </Message>
    );

  const { outlook, job } = focus;
  const { method, simulated } = outlook;
  const comparison = { outlooks: found.map((each) => each.outlook), focus: outlook, booked, context };
  const warned = found.filter((each) => each !== focus && each.outlook.warnings.length > 0);
  const closedForm = found.find((each) => each.job.method === CLOSED_FORMS[job.method])?.outlook;
  return (
    <>
      <Warnings warnings={outlook.warnings} />
      <div className="columns">
        <ExhibitCard exhibit={histograms(comparison)} height={220} />
        <ExhibitCard exhibit={cumulativeCurves(comparison)} height={220} />
      </div>
      <ExhibitCard exhibit={outlookTable(comparison)} />
      {declined.length + warned.length > 0 && (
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
          {method.name} is a closed form, so it has no runs. Choose a bootstrap under In detail for calendar
          years, convergence and draws.
        </p>
      )}
    </>
  );
}
