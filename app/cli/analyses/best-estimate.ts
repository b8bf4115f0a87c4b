import * as v from 'valibot';
import type { SegmentAnalysis } from '../analysis';

export const bestEstimate: SegmentAnalysis = {
  name: 'Best estimate',
  options: v.strictObject({}),
  ofSegment() {
    throw new Error('not built');
  },
};
