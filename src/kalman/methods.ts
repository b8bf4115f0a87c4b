import { kalman } from './kalman';
import { robustKalman } from './robust';

export const KALMAN_METHODS = { kalman, 'kalman-robust': robustKalman };
