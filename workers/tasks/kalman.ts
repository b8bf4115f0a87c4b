export { searchAlpha, tryIndicators } from '../../src/backtest/kalman-trials';
export { filterHistory } from '../../src/kalman/history';
export { reviewIndicators } from '../../src/kalman/indicator-review';
export { comparePatterns } from '../../src/kalman/patterns';
export { mapFactors, sweepAlpha } from '../../src/kalman/sweep';
