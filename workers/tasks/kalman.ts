export { sweepAlpha } from '../../src/kalman/sweep';
