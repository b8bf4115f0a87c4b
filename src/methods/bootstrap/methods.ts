import { bootstrap } from './bootstrap';

export const BOOTSTRAP_METHODS = { bootstrap };
