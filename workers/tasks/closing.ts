export { closingOf, departuresOf } from '../../src/closing/closing';
export { movementSince } from '../../src/closing/movement';
export { replay } from '../../src/closing/replay';
export { segmentSummary } from '../../src/selection/portfolio';
export { stochasticSources } from '../../src/selection/sources';
export { workingOf } from '../../src/selection/working';
