import { useMemo, useState } from 'react';
import { changeCurve, selectFactor, selectFitted, selectionAt } from '../../src/development/choices';
import { FITS, SHAPES } from '../../src/development/curves';
import { tailFactor } from '../../src/development/development';
import { isOffered } from '../../src/development/tail';
import type { TailReview } from '../../src/development/tail-review';
import type { Context } from '../../src/exhibits/exhibit';
import { amountWriter, formatValue, unitLabel } from '../../src/exhibits/format';
import { curveChart, curveTable, PATTERN_ROWS, patternTable, tailChoiceTable } from '../../src/exhibits/tail';
import { InputError } from '../../src/input-error';
import { ageLabel } from '../../src/triangle/frame';
import { Segmented } from '../controls/fields';
import { Figures } from '../controls/Figures';
import { ExhibitCard } from '../exhibits/ExhibitCard';
import { ReserveWarnings } from '../methods/ReserveHeader';
import { useWorkspace, type Workspace } from '../store/workspace';
import { Outcome } from '../work/Outcome';
import { useWork } from '../work/use-work';
import { workers } from '../work/workers';
import { changeChoices } from './change-choices';
import { TailFields } from './TailFields';

interface Props {
  review: TailReview;
  context: Context;
}

const reviewTail = ({ input }: Workspace) => workers.quick('development').reviewTail(input);

export default function TailView() {
  const work = useWork(useWorkspace(), reviewTail);
  return (
    <Outcome work={work}>
      {(review, { context }) => (
        <>
          <TailFigures review={review} context={context} />
          <TailFields review={review} />
          <div className="columns narrow-last">
            <Overlay review={review} context={context} />
            <Choice review={review} context={context} />
          </div>
          <ReserveWarnings />
          <Pattern review={review} context={context} />
          <ExhibitCard exhibit={curveTable(review, context)} />
        </>
      )}
    </Outcome>
  );
}

function TailFigures({ review: { frame, source, tail, current, atLastAge }, context }: Props) {
  const factor = source === 'curve' && 'refusal' in current.outcome ? null : tailFactor(tail);
  const amount = factor === null || atLastAge === null ? null : atLastAge * (factor - 1);
  // To the decimals of the ultimate that it is part of, however small it is.
  const write = amountWriter(atLastAge ?? 0, context);
  return (
    <Figures
      context={context}
      figures={[
        {
          label: 'Tail factor',
          value: formatValue(factor, { format: 'factor', decimals: 6 }, context),
          note: `after age ${ageLabel(frame, frame.ages - 1)}`,
        },
        {
          label: 'Reserve in the tail',
          value: write(amount),
          note: unitLabel(context),
        },
      ]}
    />
  );
}

function Overlay({ review, context }: Props) {
  const [scale, setScale] = useState<'log' | 'plain'>('log');
  const chart = useMemo(() => curveChart(review, scale === 'log', context), [review, scale, context]);
  const scales = (
    <Segmented
      label="Scale"
      value={scale}
      choices={[
        ['log', 'Log'],
        ['plain', 'Plain'],
      ]}
      onChange={setScale}
    />
  );
  return <ExhibitCard exhibit={chart} height={220} controls={scales} />;
}

function Choice({ review, context }: Props) {
  const table = useMemo(() => tailChoiceTable(review, context), [review, context]);
  const onActivate = (row: number, column: number) => {
    const [shape, fit] = [SHAPES[row], FITS[column - 1]];
    const { outcome } = review.candidates.find((each) => each.shape === shape && each.fit === fit) ?? {};
    if (!outcome) return;
    if ('refusal' in outcome) throw new InputError(`That curve cannot be fitted. ${outcome.refusal}`);
    changeChoices('select a tail', (choices) => ({ ...changeCurve(choices, { shape, fit }), tail: 'curve' }));
  };
  return (
    <ExhibitCard exhibit={table} onActivate={onActivate}>
      <p className="muted">Click a tail to select it. Point at a flagged one to see why.</p>
    </ExhibitCard>
  );
}

function Pattern({ review, context }: Props) {
  const table = useMemo(() => patternTable(review, context), [review, context]);
  const { steps, curve } = review;
  const onActivate = (row: number, column: number) => {
    const age = column - 1;
    if (!steps[age]) return;
    if (row === PATTERN_ROWS.curve) {
      changeChoices('select a fitted factor', (choices) =>
        steps[age].fitted
          ? selectFactor(choices, age, selectionAt(choices, age))
          : selectFitted(choices, age),
      );
    } else if (row === PATTERN_ROWS.observed) {
      if (!isOffered({ ...curve, skipped: [] }, age)) {
        throw new InputError('That factor is outside the ages to fit. Change Fit from or Fit to.');
      }
      const { skipped = [] } = curve;
      const toggled = skipped.includes(age) ? skipped.filter((each) => each !== age) : [...skipped, age];
      changeChoices('change the ages to fit', (choices) => changeCurve(choices, { skipped: toggled }));
    }
  };
  return (
    <ExhibitCard exhibit={table} onActivate={onActivate}>
      <p className="muted">
        Click an observed factor to leave it out of the fit, or a fitted one to select it at that age.
      </p>
    </ExhibitCard>
  );
}
