import { useCallback, useMemo, type ReactNode } from 'react';
import type { Context } from '../../src/exhibits/exhibit';
import type { MethodResult } from '../../src/methods/method';
import { methodOf, type MethodId, type ResultOf } from '../../src/methods/registry';
import { Button } from '../controls/Button';
import { Figures, type Figure } from '../controls/Figures';
import { Warnings } from '../controls/Message';
import { Outcome } from '../work/Outcome';
import { changeOptions, useMethod, useStoredOptions } from '../work/use-method';
import { gapFigure } from './figures';

interface Props<Id extends MethodId> {
  id: Id;
  /** After the reserve. The gap to Chain-Ladder by default. */
  figures?: (result: ResultOf<Id>, context: Context) => Figure[];
  /** The few controls that matter. They stay when the method cannot run, since they may be the remedy. */
  controls?: ReactNode;
  children: (result: ResultOf<Id>, context: Context) => ReactNode;
  /** After the exhibits, and there even when the method cannot run. */
  below?: (answer?: { result: ResultOf<Id>; context: Context }) => ReactNode;
}

/** What every method's tab has: its answer, a word on the method, its controls, its warnings, then its exhibits. */
export function MethodTab<Id extends MethodId>({
  id,
  figures = (result, context) => [gapFigure(result, context)],
  controls,
  children,
  below,
}: Props<Id>) {
  const { summary, colour } = methodOf(id);
  const work = useMethod(id);
  const stored = Object.keys(useStoredOptions(id));
  const { answer } = work;
  // A slider's new request draws nothing again until it has its answer.
  const headline = useMemo(
    () =>
      answer && (
        <Figures
          context={answer.request.context}
          figures={[
            { label: 'Reserve', value: (answer.value as MethodResult).total.reserve, colour },
            ...figures(answer.value, answer.request.context),
          ]}
        />
      ),
    [answer, colour, figures],
  );
  const beneath = useMemo(
    () => below?.(answer && { result: answer.value, context: answer.request.context }),
    [answer, below],
  );
  const draw = useCallback(
    (result: ResultOf<Id>, { context }: { context: Context }) => (
      <>
        <Warnings warnings={(result as MethodResult).warnings} />
        {children(result, context)}
      </>
    ),
    [children],
  );
  const reset = () =>
    changeOptions(
      id,
      'reset options',
      Object.fromEntries(stored.map((option) => [option, undefined])) as object,
    );
  return (
    <>
      <div className={work.slow ? 'method-answer stale' : 'method-answer'}>
        {headline ?? (!work.error && !work.cancelled && <div className="figures-awaited" />)}
        <p className="muted">{summary}</p>
      </div>
      {controls && <div className="card method-controls">{controls}</div>}
      <Outcome
        work={work}
        remedy={
          stored.length > 0 && (
            <div>
              <Button onClick={reset}>Reset this method’s options</Button>
            </div>
          )
        }
      >
        {draw}
      </Outcome>
      {below && <div className={work.slow ? 'stack stale' : 'stack'}>{beneath}</div>}
    </>
  );
}
