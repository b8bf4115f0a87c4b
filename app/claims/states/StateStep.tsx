import { useCallback, useMemo, type ComponentType } from 'react';
import { NO_CLOSURE } from '../../../src/claims/state/options';
import type { StateRequest } from '../../../src/claims/state/study-model';
import type { StateSummary } from '../../../src/claims/state/summary';
import { STATE_COLOUR } from '../../../src/exhibits/claims/common';
import { variationNote } from '../../../src/exhibits/format';
import { fitStates } from '../../../workers/claim-states';
import { Button } from '../../controls/Button';
import { Figures } from '../../controls/Figures';
import { Warnings } from '../../controls/Message';
import { Outcome, pendingClass } from '../../work/Outcome';
import type { Task } from '../../work/runner';
import { useWork } from '../../work/use-work';
import { workers } from '../../work/workers';
import { figuresBeside } from '../reserve-figures';
import { changeClaims, changeStateOptions, useAbout, useClaims, useStateOptions } from '../use-claims';
import { useView, ViewTabs } from '../ViewTabs';
import { ClusterFields } from './ClusterFields';
import { ClustersView } from './ClustersView';
import { DistributionView } from './DistributionView';
import { ErrorFields, FormFields, PaymentFields, RateFields, type FieldsProps } from './fields';
import type { Fitted } from './fitted';
import { FormsView } from './FormsView';
import { PaymentsView } from './PaymentsView';
import { RatesView } from './RatesView';
import { ReservesView } from './ReservesView';

const VIEWS: {
  path?: string;
  label: string;
  Fields?: ComponentType<FieldsProps>;
  View: ComponentType<Fitted>;
}[] = [
  { label: 'Reserves', View: ReservesView },
  { path: 'clusters', label: 'Clusters', Fields: ClusterFields, View: ClustersView },
  { path: 'rates', label: 'Rates', Fields: RateFields, View: RatesView },
  { path: 'payments', label: 'Payments', Fields: PaymentFields, View: PaymentsView },
  { path: 'distribution', label: 'Distribution', Fields: ErrorFields, View: DistributionView },
  { path: 'forms', label: 'Other forms', Fields: FormFields, View: FormsView },
];

const fit: Task<StateRequest, StateSummary> = (request, control) => fitStates(workers, request, control);

export default function StateStep() {
  const { study, saved } = useClaims();
  const options = useStateOptions();
  const work = useWork(
    useMemo(() => ({ study, options }), [study, options]),
    fit,
  );
  const { Fields, View } = useView(VIEWS);
  const draw = useCallback(
    (summary: StateSummary, request: StateRequest) => (
      <>
        <Warnings warnings={summary.warnings} />
        <View summary={summary} request={request} />
      </>
    ),
    [View],
  );
  const reset = saved.stateModel && (
    <Button onClick={() => changeClaims('reset the state model', { stateModel: undefined })}>
      Reset the model
    </Button>
  );
  const merge = work.error?.startsWith(NO_CLOSURE) && (
    <Button
      onClick={() => changeStateOptions('merge clusters that have no closure', { mergeUnclosed: true })}
    >
      Merge it
    </Button>
  );
  return (
    <>
      <div className={`claims-answer ${pendingClass(work)}`}>
        {work.answer && <Headline summary={work.answer.value} />}
        <span className="push">{reset}</span>
      </div>
      <ViewTabs step="states" label="Views of the state model" views={VIEWS} />
      {Fields && (
        <div className="card claims-controls">
          <Fields options={options} />
        </div>
      )}
      <Outcome work={work} remedy={merge && <div>{merge}</div>}>
        {draw}
      </Outcome>
    </>
  );
}

function Headline({ summary }: { summary: StateSummary }) {
  const { context } = useAbout(summary);
  const { errors, reserves } = summary;
  const { cases, truth, ultimate } = figuresBeside(reserves, context);
  return (
    <Figures
      context={context}
      figures={[
        { label: 'Reserve for open claims', value: errors.reserve, colour: STATE_COLOUR },
        {
          label: 'Prediction error',
          value: errors.total,
          note: variationNote(errors.total, errors.reserve, context),
        },
        cases,
        truth ?? ultimate,
      ]}
    />
  );
}
