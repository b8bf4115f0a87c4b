import { trialCount, tune, type Trial } from '../../../src/claims/learning/tuning';
import type { LearningOptions } from '../../../src/claims/learning/schema';
import { keyOf } from '../../../src/claims/study';
import { trialsTable } from '../../../src/exhibits/claim-learning/variants';
import { useState } from 'react';
import { pooledOnClaims } from '../../../workers/claim-tasks';
import { Button } from '../../controls/Button';
import { ExhibitCard } from '../../exhibits/ExhibitCard';
import { Outcome } from '../../work/Outcome';
import type { Task } from '../../work/runner';
import { useWork } from '../../work/use-work';
import { workers } from '../../work/workers';
import { useAbout } from '../use-claims';
import { WhenAsked } from '../WhenAsked';
import { changeLearning } from './setup';
import type { Fitted } from './views';

const search: Task<Fitted, Trial[]> = ({ request: { study, learning } }, { signal, onProgress }) => {
  const tasks = pooledOnClaims(workers, 'claimLearning', signal);
  let done = 0;
  const counted = <Result,>(trial: Promise<Result>) =>
    trial.finally(() => onProgress?.(++done / trialCount(learning)));
  return tune(learning, {
    forestFold: (options, fold) => counted(tasks.forestFold({ study, learning: options }, fold)),
    boostingTrial: (options) => counted(tasks.boostingTrial({ study, learning: options })),
  });
};

/** Taking the best settings must not start the search again. */
const TUNED = ['trees', 'featuresPerSplit', 'depth', 'learningRate', 'leastGain', 'rounds'];

export function TuningView(fitted: Fitted) {
  const { study, learning } = fitted.request;
  const request = JSON.stringify([
    keyOf(study),
    Object.entries(learning).filter(([key]) => !TUNED.includes(key)),
  ]);
  const explanation =
    learning.learner === 'forest'
      ? 'Tries forests of 20 to 100 trees with 1 to 10 features a split, each on five folds. It takes as long as about 25 fits.'
      : 'Tries three depths, four learning rates and three degrees of pruning, each on five folds with up to 1,000 rounds. It takes as long as about 50 fits.';
  return (
    <WhenAsked request={request} label="Search the settings" explanation={explanation}>
      <Trials key={request} {...fitted} />
    </WhenAsked>
  );
}

function Trials(fitted: Fitted) {
  const [first] = useState(fitted);
  const work = useWork(first, search);
  const about = useAbout(first.learned);
  const { trees } = fitted.request.learning;
  // The forest is never made smaller, since each open claim is predicted by only a third of it.
  const settingsOf = ({ settings }: Trial) =>
    settings.trees ? { ...settings, trees: Math.max(trees, settings.trees) } : settings;
  const isInUse = (trial: Trial) =>
    Object.entries(settingsOf(trial)).every(
      ([key, value]) => fitted.request.learning[key as keyof LearningOptions] === value,
    );
  return (
    <Outcome work={work}>
      {(trials) => (
        <ExhibitCard
          exhibit={trialsTable(trials, about)}
          controls={
            isInUse(trials[0]) ? (
              <span className="muted">The best settings are in use.</span>
            ) : (
              <Button
                onClick={() =>
                  changeLearning('use the tuned settings of the learning model', settingsOf(trials[0]))
                }
              >
                Use the best
              </Button>
            )
          }
        />
      )}
    </Outcome>
  );
}
