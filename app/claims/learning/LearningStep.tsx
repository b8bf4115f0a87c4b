import './learning.css';
import { useCallback } from 'react';
import { variantId } from '../../../src/claims/learning/variants';
import { lookOf } from '../../../src/exhibits/claim-learning/look';
import { sum } from '../../../src/numerics/statistics';
import { learnReserves, type LearnedReserves } from '../../../workers/claim-learning';
import type { Learning } from '../../../workers/tasks/claim-learning';
import { Button } from '../../controls/Button';
import { Figures } from '../../controls/Figures';
import { Fold } from '../../controls/Fold';
import { Warnings } from '../../controls/Message';
import { Outcome, pendingClass } from '../../work/Outcome';
import type { Task } from '../../work/runner';
import { useWork } from '../../work/use-work';
import { workers } from '../../work/workers';
import { figuresBeside } from '../reserve-figures';
import { changeClaims, useAbout, useClaims } from '../use-claims';
import { useView, ViewTabs } from '../ViewTabs';
import { OptionFields, VariantFields } from './fields';
import { useLearning } from './setup';
import { TuningView } from './TuningView';
import { ImportanceView, ReservesView, ValidationView, VariantsView, type Fitted } from './views';

const VIEWS = [
  { label: 'Reserves', View: ReservesView },
  { path: 'validation', label: 'Validation', View: ValidationView },
  { path: 'importance', label: 'Importance', View: ImportanceView },
  { path: 'variants', label: 'All variants', View: VariantsView },
  { path: 'tuning', label: 'Tuning', View: TuningView },
];

const fit: Task<Learning, LearnedReserves> = (request, control) => learnReserves(workers, request, control);

export default function LearningStep() {
  const { saved } = useClaims();
  const input = useLearning();
  const work = useWork(input, fit);
  const { View } = useView(VIEWS);
  const draw = useCallback(
    (learned: LearnedReserves, request: Learning) => (
      <>
        <Warnings warnings={learned.warnings} />
        <View learned={learned} request={request} />
      </>
    ),
    [View],
  );
  const reset = saved.learning && (
    <Button onClick={() => changeClaims('reset the learning model', { learning: undefined })}>
      Reset the model
    </Button>
  );
  return (
    <>
      <div className={`claims-answer ${pendingClass(work)}`}>
        {work.answer && <Headline learned={work.answer.value} request={work.answer.request} />}
        <span className="push">{reset}</span>
      </div>
      <div className="row">
        <VariantFields options={input.learning} />
      </div>
      <Fold title="Options" hint="trees, pseudo-ultimates, features">
        <OptionFields options={input.learning} features={work.answer?.value.offered ?? []} />
      </Fold>
      <ViewTabs step="learning" label="Views of the learning model" views={VIEWS} />
      <Outcome work={work}>{draw}</Outcome>
    </>
  );
}

function Headline({ learned, request }: Fitted) {
  const { context } = useAbout(learned);
  const { ultimate, cases, truth } = figuresBeside(learned.reserves, context);
  const { colour } = lookOf(variantId(request.learning));
  const reserve = { label: 'Reserve for open claims', value: sum(learned.reserves.reserve), colour };
  return <Figures context={context} figures={[reserve, ultimate, cases, ...(truth ? [truth] : [])]} />;
}
