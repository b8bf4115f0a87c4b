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
  uncertainty: () => import('./tasks/uncertainty'),
};

export type Subject = keyof typeof TASKS;
export type TasksOf<Name extends Subject> = Awaited<ReturnType<(typeof TASKS)[Name]>>;
