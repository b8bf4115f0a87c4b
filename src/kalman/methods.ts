import { kalman } from './kalman';

export const KALMAN_METHODS = { kalman };
