export { reviewDevelopment } from '../../src/development/review';
export { reviewTail } from '../../src/development/tail-review';
export { diagnose } from '../../src/diagnostics/diagnostics';
