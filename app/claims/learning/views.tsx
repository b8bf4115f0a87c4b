import { useMemo } from 'react';
import type { YearEnd } from '../../../src/claims/comparison/backtest';
import {
  importanceOf,
  PERMUTATIONS,
  type Importance,
  type Validation,
} from '../../../src/claims/learning/validation';
import { variantId, VARIANTS } from '../../../src/claims/learning/variants';
import { stateOptionsOf } from '../../../src/claims/state/options';
import { lookOf } from '../../../src/exhibits/claim-learning/look';
import {
  errorByAgeChart,
  importanceChart,
  misroutedChart,
  scatterChart,
  scoresTable,
} from '../../../src/exhibits/claim-learning/validation';
import { variantsTable } from '../../../src/exhibits/claim-learning/variants';
import {
  againstCaseReserves,
  reservesByAccidentYear,
  reservesByClaim,
} from '../../../src/exhibits/claims/reserves';
import { indices } from '../../../src/numerics/statistics';
import { countOf } from '../../../src/phrases';
import { fitInPool, yearEndsOf, type LearnedReserves } from '../../../workers/claim-learning';
import { pooledOnClaims } from '../../../workers/claim-tasks';
import type { Learning } from '../../../workers/tasks/claim-learning';
import { ExhibitCard } from '../../exhibits/ExhibitCard';
import { inTurns } from '../../work/in-turns';
import { Outcome } from '../../work/Outcome';
import type { Task } from '../../work/runner';
import { useWork } from '../../work/use-work';
import { workers } from '../../work/workers';
import { NextStep } from '../NextStep';
import { ReserveGrid } from '../ReserveGrid';
import { useAbout } from '../use-claims';

export interface Fitted {
  learned: LearnedReserves;
  request: Learning;
}

export function ReservesView({ learned, request: { learning } }: Fitted) {
  const about = useAbout(learned);
  const { reserves, claims, views, features } = learned;
  const method = learning.learner === 'forest' ? 'Forest' : 'Boosting';
  const source = useMemo(() => ({ ...about, method }), [about, method]);
  const byClaim = useMemo(() => reservesByClaim(reserves, source), [reserves, source]);
  return (
    <>
      <p className="muted">
        Trees learn what a claim ends up costing from {countOf(features.length, 'feature')} known at a year
        end, over {countOf(views, 'yearly view')} of {countOf(claims, 'claim')}.{' '}
        {learning.training === 'all' &&
          'Open claims teach through their Chain-Ladder pseudo-ultimates, and each is predicted by trees that never saw it.'}
      </p>
      <ReserveGrid exhibit={byClaim} />
      <ExhibitCard exhibit={againstCaseReserves(reserves, source, lookOf(variantId(learning)).colour)} />
      <ExhibitCard exhibit={reservesByAccidentYear(reserves, source)} height={720} />
      <NextStep path="compare">See which method has earned your trust</NextStep>
    </>
  );
}

/** A view's own work travels with the fit that it belongs to, so that its exhibits state that fit's assumptions. */
export function useFurther<Value>({ learned, request }: Fitted, task: Task<Fitted, Value>) {
  return useWork(
    useMemo(() => ({ learned, request }), [learned, request]),
    task,
  );
}

const validate: Task<Fitted, Validation> = ({ request }, control) =>
  fitInPool(workers, 'validating', request, control);

export function ValidationView(fitted: Fitted) {
  const work = useFurther(fitted, validate);
  return (
    <Outcome work={work}>
      {(validation, { learned }) => <Validated validation={validation} learned={learned} />}
    </Outcome>
  );
}

function Validated({ validation, learned }: { validation: Validation; learned: LearnedReserves }) {
  const about = useAbout(learned);
  return (
    <>
      <ExhibitCard exhibit={scoresTable(validation, about)} />
      <div className="columns">
        <ExhibitCard exhibit={scatterChart(validation, 'training', about)} height={280} />
        <ExhibitCard exhibit={scatterChart(validation, 'test', about)} height={280} />
      </div>
      <div className="columns">
        <ExhibitCard exhibit={errorByAgeChart(validation, about)} />
        <ExhibitCard exhibit={misroutedChart(validation, about)} />
      </div>
    </>
  );
}

const permute: Task<Fitted, Importance[]> = async ({ request }, control) => {
  const tasks = pooledOnClaims(workers, 'claimLearning', control.signal);
  return importanceOf(await inTurns(indices(PERMUTATIONS), (at) => tasks.permuted(request, at), control));
};

export function ImportanceView(fitted: Fitted) {
  const work = useFurther(fitted, permute);
  const about = useAbout(work.answer?.request.learned ?? fitted.learned);
  return (
    <Outcome work={work}>
      {(features) =>
        features.length > 0 ? (
          <ExhibitCard exhibit={importanceChart(features, about)} height={60 + 22 * features.length} />
        ) : (
          <p className="card">The model has no feature to learn from. Choose some under Options.</p>
        )
      }
    </Outcome>
  );
}

const tryVariants: Task<Fitted, YearEnd> = async ({ request, learned }, control) => {
  const setup = { ...request, state: stateOptionsOf(), exclusions: [] };
  return (await yearEndsOf(workers, setup, VARIANTS.map(variantId), [learned.valuation], control))[0];
};

export function VariantsView(fitted: Fitted) {
  const work = useFurther(fitted, tryVariants);
  const about = useAbout(work.answer?.request.learned ?? fitted.learned);
  return (
    <Outcome work={work}>
      {(today, { request }) => (
        <ExhibitCard exhibit={variantsTable(today, variantId(request.learning), about)} />
      )}
    </Outcome>
  );
}
