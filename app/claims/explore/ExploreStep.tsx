import { useMemo, useState } from 'react';
import type { Exploration } from '../../../src/claims/explore/exploration';
import type { Basis } from '../../../src/claims/overview';
import type { StateRequest } from '../../../src/claims/state/study-model';
import { excessOver } from '../../../src/exhibits/claims/common';
import {
  agesByCluster,
  byAccidentYear,
  caseErrorChart,
  caseErrorTable,
  reportingDelays,
  yearlyAmounts,
} from '../../../src/exhibits/claims/exploration';
import { ratio } from '../../../src/exhibits/exhibit';
import { sum } from '../../../src/numerics/statistics';
import { quickOnClaims } from '../../../workers/claim-tasks';
import { SelectField } from '../../controls/fields';
import { Figures } from '../../controls/Figures';
import { Message, Warnings } from '../../controls/Message';
import { ExhibitCard } from '../../exhibits/ExhibitCard';
import { Outcome, pendingClass } from '../../work/Outcome';
import type { Task } from '../../work/runner';
import { useWork } from '../../work/use-work';
import { workers } from '../../work/workers';
import { NextStep } from '../NextStep';
import { ViewTabs, useView } from '../ViewTabs';
import { useAbout, useClaims, useStateOptions } from '../use-claims';
import { OneClaim } from './OneClaim';

type Explored = Exploration & Basis;

const VIEWS = [
  { label: 'Portfolio' },
  { path: 'estimates', label: 'Case estimates' },
  { path: 'claim', label: 'One claim' },
];

const explore: Task<StateRequest & { grouping: string }, Explored> = ({ grouping, ...request }, { signal }) =>
  quickOnClaims(workers, 'claims', signal).exploration(request, grouping);

export default function ExploreStep() {
  const { study } = useClaims();
  const options = useStateOptions();
  const [grouping, setGrouping] = useState('none');
  const work = useWork(
    useMemo(() => ({ study, options, grouping }), [study, options, grouping]),
    explore,
  );
  const view = useView(VIEWS);
  return (
    <>
      <div className={`claims-answer ${pendingClass(work)}`}>
        {work.answer && <Headline explored={work.answer.value} />}
        <NextStep path="states">Reserve them</NextStep>
      </div>
      <ViewTabs step="explore" label="Views of the claims" views={VIEWS} />
      {view.path === 'claim' ? (
        <OneClaim />
      ) : (
        <Outcome work={work}>
          {(explored) => (
            <>
              <Warnings warnings={explored.warnings} />
              {view.path === 'estimates' ? (
                <CaseEstimates explored={explored} grouping={grouping} onGrouping={setGrouping} />
              ) : (
                <Portfolio explored={explored} />
              )}
            </>
          )}
        </Outcome>
      )}
    </>
  );
}

function Headline({ explored }: { explored: Explored }) {
  const { context } = useAbout(explored);
  const { closed, closedCost, endedUnder, caseErrors } = explored;
  return (
    <Figures
      context={context}
      figures={[
        { label: 'Mean cost of a closed claim', value: ratio(closedCost, closed) },
        { label: 'Closed claims', value: closed, format: 'whole' },
        { label: 'Ended under the threshold', value: ratio(endedUnder, closed), format: 'percent' },
        {
          label: 'Case estimates over final cost',
          value: excessOver(sum(caseErrors.all.incurred), sum(caseErrors.all.ultimate)),
          format: 'percent',
          signed: true,
          note: 'closed claims, all ages',
        },
      ]}
    />
  );
}

function Portfolio({ explored }: { explored: Explored }) {
  const about = useAbout(explored);
  return (
    <div className="columns">
      <ExhibitCard exhibit={byAccidentYear(explored, about)} />
      <ExhibitCard exhibit={reportingDelays(explored, about)} />
      <ExhibitCard exhibit={agesByCluster(explored, 'closureAges', about)} />
      <ExhibitCard exhibit={agesByCluster(explored, 'openAges', about)} />
      <ExhibitCard exhibit={yearlyAmounts(explored, 'payments', about)} />
      <ExhibitCard exhibit={yearlyAmounts(explored, 'recoveries', about)} />
    </div>
  );
}

function CaseEstimates({
  explored,
  grouping,
  onGrouping,
}: {
  explored: Explored;
  grouping: string;
  onGrouping: (grouping: string) => void;
}) {
  const about = useAbout(explored);
  const { caseErrors, groupings } = explored;
  if (caseErrors.all.claims.length === 0)
    return (
      <Message tone="info">
        No claim has closed after a year end, so no case estimate can be set against its final cost.
      </Message>
    );
  return (
    <>
      <ExhibitCard
        exhibit={caseErrorChart(caseErrors, about)}
        height={300}
        controls={
          <SelectField bare label="Group by" value={grouping} choices={groupings} onChange={onGrouping} />
        }
      />
      <ExhibitCard exhibit={caseErrorTable(caseErrors, about)} />
    </>
  );
}
