import { useMemo } from 'react';
import type { Overview } from '../../../src/claims/overview';
import { EMPTY_PAYMENT } from '../../../src/claims/portfolio/log';
import type { ClaimsStudy } from '../../../src/claims/study';
import { qualityLog, reconciliation } from '../../../src/exhibits/claims/quality';
import { countOf } from '../../../src/phrases';
import { quickOnClaims } from '../../../workers/claim-tasks';
import { Button } from '../../controls/Button';
import { Figures } from '../../controls/Figures';
import { Fold } from '../../controls/Fold';
import { Message, Warnings } from '../../controls/Message';
import { ExhibitCard } from '../../exhibits/ExhibitCard';
import { Outcome, pendingClass } from '../../work/Outcome';
import type { Task } from '../../work/runner';
import { useWork } from '../../work/use-work';
import { workers } from '../../work/workers';
import { NextStep } from '../NextStep';
import { changeScope, useAbout, useClaims } from '../use-claims';
import { Covariates } from './Covariates';
import { Files } from './Files';
import { Indexation } from './Indexation';
import { ScopeFields } from './ScopeFields';

const check: Task<ClaimsStudy, Overview> = (study, { signal }) =>
  quickOnClaims(workers, 'claims', signal).overviewOf(study);

export default function ImportStep() {
  const { study } = useClaims();
  const work = useWork(study, check);
  const overview = work.answer?.value;
  const { index, indexRate } = study.scope;
  const used = overview?.candidates.filter((candidate) => candidate.used).length;
  return (
    <>
      <div className={`claims-answer ${pendingClass(work)}`}>
        {overview && <Headline overview={overview} />}
        <NextStep path="explore">Explore the claims</NextStep>
      </div>
      <Files />
      <div className="card claims-controls">
        <ScopeFields scope={study.scope} valuation={overview?.valuation} />
        {overview && overview.candidates.length > 0 && (
          <Fold title="Covariates" hint={`${used} of ${overview.candidates.length} in use`}>
            <Covariates scope={study.scope} candidates={overview.candidates} />
          </Fold>
        )}
        <Fold title="Indexation" hint={index?.length || indexRate ? 'on' : 'off'}>
          <Indexation scope={study.scope} />
        </Fold>
      </div>
      <Outcome work={work}>{drawQuality}</Outcome>
    </>
  );
}

function Headline({ overview }: { overview: Overview }) {
  const { context } = useAbout(overview);
  return (
    <Figures
      context={context}
      figures={[
        { label: `Case reserves at the end of ${overview.valuation}`, value: overview.caseReserves },
        { label: 'Paid on open claims', value: overview.paidOnOpen },
        { label: 'Open claims', value: overview.open, format: 'whole' },
        { label: 'Large claims', value: overview.log.kept.claims, format: 'whole' },
      ]}
    />
  );
}

const drawQuality = (overview: Overview) => <Quality overview={overview} />;

function Quality({ overview }: { overview: Overview }) {
  const about = useAbout(overview);
  const { findings, kept, removed } = overview.log;
  const log = useMemo(() => qualityLog(overview, about), [overview, about]);
  const emptyPayments = findings.filter(({ detail }) => detail === EMPTY_PAYMENT).length;
  return (
    <>
      {kept.claims === 0 && (
        <Message tone="error">
          No claim is left.{' '}
          {removed.small
            ? 'None reaches the threshold, which is in the unit of the files: lower it.'
            : 'The tables below say why.'}
        </Message>
      )}
      <Warnings warnings={overview.warnings} />
      {emptyPayments > 0 && (
        <Message tone="info">
          <div className="row">
            An empty payment rejected {countOf(emptyPayments, 'claim')}.
            <Button onClick={() => changeScope('read empty payments as zero', { emptyPayments: 'zero' })}>
              Read empty payments as zero
            </Button>
          </div>
        </Message>
      )}
      <ExhibitCard exhibit={reconciliation(overview, about)} height={600} />
      <div className="wrapping">
        {log ? (
          <ExhibitCard exhibit={log} height={400} />
        ) : (
          <Message tone="info">The checks found no fault in either file.</Message>
        )}
      </div>
    </>
  );
}
