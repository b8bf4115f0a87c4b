import * as v from 'valibot';
import type { SegmentAnalysis } from '../analysis';

export const inflation: SegmentAnalysis = {
  name: 'Inflation',
  options: v.strictObject({}),
  ofSegment() {
    throw new Error('not built');
  },
};
