import { mack } from './mack';
import { merzWuthrich } from './merz-wuthrich';

export const MACK_METHODS = { mack, 'merz-wuthrich': merzWuthrich };
