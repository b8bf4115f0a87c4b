import { useState } from 'react';
import {
  USUAL_REFITS,
  variabilityOf,
  type Variability,
  type Varying,
} from '../../../src/claims/comparison/refits';
import { learningAssumptions, variantName } from '../../../src/claims/learning/variants';
import type { Basis } from '../../../src/claims/overview';
import { keyOf } from '../../../src/claims/study';
import { refitsChart } from '../../../src/exhibits/claim-learning/comparison';
import { variationNote } from '../../../src/exhibits/format';
import { indices } from '../../../src/numerics/statistics';
import { pooledOnClaims } from '../../../workers/claim-tasks';
import type { Learning } from '../../../workers/tasks/claim-learning';
import { NumberField, SelectField } from '../../controls/fields';
import { Figures } from '../../controls/Figures';
import { ExhibitCard } from '../../exhibits/ExhibitCard';
import { inTurns } from '../../work/in-turns';
import { Outcome } from '../../work/Outcome';
import type { Task } from '../../work/runner';
import { useWork } from '../../work/use-work';
import { workers } from '../../work/workers';
import { WhenAsked } from '../WhenAsked';
import { useAbout, useClaims } from '../use-claims';
import { changeComparison, type Request } from './compared';

const VARYING: [Varying, string][] = [
  ['claims', 'The claims, resampled'],
  ['split', 'The 80% learned from'],
  ['seed', 'The seed alone'],
];

interface Order extends Learning {
  refits: number;
  varying: Varying;
  key: string;
}

type Refitted = Basis & Variability;

/** The last answer, which the ranking shows too and which is slow to get again. */
let last: { key: string; refitted: Refitted } | undefined;

function useOrder({ study, learning }: Learning): Order {
  const { refits = USUAL_REFITS, varying = 'claims' } = useClaims().saved.comparison ?? {};
  return { study, learning, refits, varying, key: JSON.stringify([keyOf(study), learning, refits, varying]) };
}

export function useKnownRefits(input: Learning): Variability | undefined {
  return useOrder(input).key === last?.key ? last.refitted : undefined;
}

const refitAll: Task<Order, Refitted> = async ({ study, learning, refits, varying, key }, control) => {
  if (last?.key === key) return last.refitted;
  const tasks = pooledOnClaims(workers, 'claimLearning', control.signal);
  const totals = await inTurns(
    indices(refits),
    (at) => tasks.refit({ study, learning }, varying, at),
    control,
  );
  const outline = await tasks.outline(study);
  const what = `${refits} refits, varying ${new Map(VARYING).get(varying)!.toLowerCase()}`;
  const assumptions = [...outline.assumptions, ...learningAssumptions(learning), what];
  last = { key, refitted: { ...outline, assumptions, ...variabilityOf(totals, varying) } };
  return last.refitted;
};

export function RefitsView({ request: { setup } }: { request: Request }) {
  const order = useOrder(setup);
  return (
    <WhenAsked
      request={order.key}
      isKnown={order.key === last?.key}
      label="Run the refits"
      explanation={`How much would the reserve of “${variantName(setup.learning)}” move on another sample of claims? Each refit reserves the same open claims.`}
      fields={
        <div className="fields">
          <SelectField
            label="What varies"
            value={order.varying}
            choices={VARYING}
            onChange={(varying) => changeComparison(`vary the ${varying} in the refits`, { varying })}
          />
          <NumberField
            label="Refits"
            value={order.refits}
            onCommit={(refits) => changeComparison(`refit ${refits} times`, { refits })}
          />
        </div>
      }
    >
      <Refits key={order.key} order={order} />
    </WhenAsked>
  );
}

function Refits({ order }: { order: Order }) {
  const work = useWork(useState(order)[0], refitAll);
  return <Outcome work={work}>{(refitted) => <Spread refitted={refitted} />}</Outcome>;
}

function Spread({ refitted }: { refitted: Refitted }) {
  const about = useAbout(refitted);
  const { mean, sd, range } = refitted;
  return (
    <>
      <Figures
        context={about.context}
        figures={[
          { label: 'Mean reserve', value: mean },
          { label: 'Standard deviation', value: sd, note: variationNote(sd, mean, about.context) },
          { label: '5th percentile', value: range[0], note: 'no process error' },
          { label: '95th percentile', value: range[1], note: 'no process error' },
        ]}
      />
      <ExhibitCard exhibit={refitsChart(refitted, about)} />
    </>
  );
}
