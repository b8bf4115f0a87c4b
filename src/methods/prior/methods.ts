export const PRIOR_METHODS = {};
