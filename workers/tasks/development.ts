export { reviewDevelopment } from '../../src/development/review';
