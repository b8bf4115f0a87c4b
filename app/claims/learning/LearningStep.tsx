import './learning.css';
import { useCallback } from 'react';
import { variantId } from '../../../src/claims/learning/variants';
import { lookOf } from '../../../src/exhibits/claim-learning/look';
import { excessOver } from '../../../src/exhibits/claims/common';
import { formatValue } from '../../../src/exhibits/format';
import { sum } from '../../../src/numerics/statistics';
import { learnReserves, type LearnedReserves } from '../../../workers/claim-learning';
import type { Learning } from '../../../workers/tasks/claim-learning';
import { Figures, type Figure } from '../../controls/Figures';
import { Fold } from '../../controls/Fold';
import { Warnings } from '../../controls/Message';
import { Outcome, pendingClass } from '../../work/Outcome';
import type { Task } from '../../work/runner';
import { useWork } from '../../work/use-work';
import { workers } from '../../work/workers';
import { useAbout, useClaims } from '../use-claims';
import { useView, ViewTabs } from '../ViewTabs';
import { Accepted, ResetLearning } from './Accepted';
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
  return (
    <Accepted>
      <Step />
    </Accepted>
  );
}

function Step() {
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
  return (
    <>
      <div className={`claims-answer ${pendingClass(work)}`}>
        {work.answer && <Headline learned={work.answer.value} request={work.answer.request} />}
        <span className="push">{saved.learning && <ResetLearning />}</span>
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
  const { reserve, paid, caseReserve, truth } = learned.reserves;
  const total = sum(reserve);
  const noted = (excess: number | null, words: (gap: string) => string) =>
    excess === null ? '' : words(formatValue(excess, { format: 'percent', signed: true }, context));
  const figures: Figure[] = [
    { label: 'Reserve for open claims', value: total, colour: lookOf(variantId(request.learning)).colour },
    { label: 'Ultimate of open claims', value: total + sum(paid) },
    {
      label: 'Case reserves',
      value: sum(caseReserve),
      note: noted(excessOver(sum(caseReserve), total), (gap) => `${gap} on the model`),
    },
  ];
  if (truth) {
    const value = sum(truth.expected);
    figures.push({
      label: 'True reserve of the sample',
      value,
      note: noted(excessOver(total, value), (gap) => `model ${gap}`),
    });
  }
  return <Figures context={context} figures={figures} />;
}
