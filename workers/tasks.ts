/**
 * Engine functions that pages may run in a worker, by subject. Each takes and returns plain data.
 * Methods need no entry here: they come from the registry.
 */
export const TASKS = {
  backtest: () => import('./tasks/backtest'),
  closing: () => import('./tasks/closing'),
  data: () => import('./tasks/data'),
  development: () => import('./tasks/development'),
  kalman: () => import('./tasks/kalman'),
  claims: () => import('./tasks/claims'),
  claimLearning: () => import('./tasks/claim-learning'),
  construction: () => import('./tasks/construction'),
  experience: () => import('./tasks/experience'),
  inflation: () => import('./tasks/inflation'),
  pack: () => import('./tasks/pack'),
  provisions: () => import('./tasks/provisions'),
  uncertainty: () => import('./tasks/uncertainty'),
};

export type Subject = keyof typeof TASKS;
export type TasksOf<Name extends Subject> = Awaited<ReturnType<(typeof TASKS)[Name]>>;
