import { bootstrap, odpOneYear } from './bootstrap';
import { mackBootstrap, oneYearBootstrap } from './mack-bootstrap';

export const BOOTSTRAP_METHODS = {
  bootstrap,
  'mack-bootstrap': mackBootstrap,
  'one-year-bootstrap': oneYearBootstrap,
  'odp-one-year': odpOneYear,
};
