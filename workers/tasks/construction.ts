export { checkClaims, claimsByLine } from '../../src/construction/importing';
export { regulatoryOf } from '../../src/construction/regulatory';
export { reservesOf } from '../../src/construction/reserves';
export {
  crossCheck,
  pooledResiduals,
  reviewFactors,
  reviewLatestYear,
  separateAllocated,
  testTriangleOf,
} from '../../src/construction/reviews';
export { blockCountOf, drawBlocks, riskOf } from '../../src/construction/risk';
export { viewsOf } from '../../src/construction/views';
