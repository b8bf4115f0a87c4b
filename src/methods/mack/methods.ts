import { mack } from './mack';

export const MACK_METHODS = { mack };
