/**
 * Engine functions that pages may run in a worker, by subject. Each takes and returns plain data.
 * Methods need no entry here: they come from the registry.
 */
export const TASKS = {
  backtest: () => import('./tasks/backtest'),
  closing: () => import('./tasks/closing'),
  uncertainty: () => import('./tasks/uncertainty'),
  regression: () => import('./tasks/regression'),
  prior: () => import('./tasks/prior'),
  data: () => import('./tasks/data'),
  development: () => import('./tasks/development'),
  kalman: () => import('./tasks/kalman'),
};

export type Subject = keyof typeof TASKS;
export type TasksOf<Name extends Subject> = Awaited<ReturnType<(typeof TASKS)[Name]>>;
