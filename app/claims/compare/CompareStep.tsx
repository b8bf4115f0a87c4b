import './compare.css';
import { useCallback, useMemo, type ComponentType } from 'react';
import type { Yardstick } from '../../../src/claims/comparison/backtest';
import {
  CASE_ESTIMATES,
  METHOD_NAMES,
  methodsCompared,
  USUAL_YEARS,
} from '../../../src/claims/comparison/catalogue';
import { variantId } from '../../../src/claims/learning/variants';
import { YARDSTICKS } from '../../../src/exhibits/claim-learning/backtest';
import { Button } from '../../controls/Button';
import { Checklist } from '../../controls/Checklist';
import { NumberField, SelectField } from '../../controls/fields';
import { Warnings } from '../../controls/Message';
import { Outcome, pendingClass, Progress } from '../../work/Outcome';
import { useWork } from '../../work/use-work';
import { useLearning } from '../learning/setup';
import { useClaims, useStateOptions } from '../use-claims';
import { useView, ViewTabs } from '../ViewTabs';
import { BacktestView, RankingView } from './BacktestViews';
import { BenchmarkView } from './BenchmarkView';
import { changeComparison, compare, type Compared, type Request, type ViewProps } from './compared';
import { CovariateView } from './CovariateView';
import { RefitsView } from './RefitsView';
import { Verdict } from './Verdict';

/** A view either draws on the back-test or stands apart, and then does not wait for it. */
const VIEWS: {
  path?: string;
  label: string;
  Scored?: ComponentType<ViewProps>;
  Apart?: ComponentType<{ request: Request }>;
}[] = [
  { label: 'Ranking', Scored: RankingView },
  { path: 'backtest', label: 'Back-test', Scored: BacktestView },
  { path: 'refits', label: 'Refits', Apart: RefitsView },
  { path: 'covariate', label: 'Covariate study', Apart: CovariateView },
  { path: 'triangle', label: 'Chain-Ladder and Mack', Apart: BenchmarkView },
];

function useRequest(): Request {
  const { methods, years = USUAL_YEARS, yardstick, exclusions } = useClaims().saved.comparison ?? {};
  const input = useLearning();
  const state = useStateOptions();
  const setup = useMemo(
    () => ({ ...input, state, exclusions: exclusions ?? [] }),
    [input, state, exclusions],
  );
  return useMemo(
    () => ({ setup, methods: methodsCompared({ methods }, setup.learning), years, yardstick }),
    [setup, methods, years, yardstick],
  );
}

export default function CompareStep() {
  const request = useRequest();
  const work = useWork(request, compare);
  const { Scored, Apart } = useView(VIEWS);
  const draw = useCallback(
    (compared: Compared, asked: Request) =>
      Scored && (
        <>
          <Warnings warnings={compared.warnings} />
          <Scored compared={compared} request={asked} />
        </>
      ),
    [Scored],
  );
  const { answer, slow, error, cancelled } = work;
  return (
    <>
      <div className="compare-verdict">
        {answer && (
          <div className={`stack ${pendingClass(work)}`}>
            <Verdict compared={answer.value} />
          </div>
        )}
        {!answer && !error && (
          <p className="muted">
            {cancelled
              ? 'The back-test was cancelled, so the methods are not ranked.'
              : 'Which method has earned your trust? Each is being refitted at past year ends, on what was known then.'}
          </p>
        )}
        {Apart && slow && <Progress work={work} />}
      </div>
      <ViewTabs step="compare" label="Views of the comparison" views={VIEWS} />
      {Apart ? (
        <Apart request={request} />
      ) : (
        <>
          <Choices request={request} />
          <Outcome work={work}>{draw}</Outcome>
        </>
      )}
    </>
  );
}

function Choices({ request: { setup, methods, years, yardstick = 'truth' } }: { request: Request }) {
  const { truth, scope } = setup.study;
  const hasTruth = truth !== undefined && !scope.index && !scope.indexRate;
  const yardsticks = (Object.keys(YARDSTICKS) as Yardstick[]).filter((each) => hasTruth || each !== 'truth');
  const optional = Object.entries(METHOD_NAMES).filter(
    ([id]) => id !== CASE_ESTIMATES && id !== variantId(setup.learning),
  );
  const choose = (chosen?: string[]) =>
    changeComparison('choose the methods compared on large claims', { methods: chosen });
  return (
    <div className="fields compare-choices">
      <SelectField
        label="Score against"
        value={yardsticks.includes(yardstick) ? yardstick : 'run-off'}
        choices={yardsticks.map((each) => [each, YARDSTICKS[each].name])}
        onChange={(chosen) =>
          changeComparison(`score large claims against ${YARDSTICKS[chosen].name.toLowerCase()}`, {
            yardstick: chosen,
          })
        }
      />
      <NumberField
        label="Year ends"
        width={5}
        value={years}
        onCommit={(count) =>
          changeComparison(`back-test large claims at ${count} year ends`, { years: count })
        }
      />
      <Checklist
        label={`Methods: ${methods.length}`}
        title="Methods compared"
        choices={optional}
        chosen={methods}
        onChange={choose}
      >
        <Button onClick={() => choose(undefined)}>The usual</Button>
        <Button onClick={() => choose(Object.keys(METHOD_NAMES))}>All</Button>
      </Checklist>
    </div>
  );
}
