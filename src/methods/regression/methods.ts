export const REGRESSION_METHODS = {};
