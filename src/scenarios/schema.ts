export const SCENARIO_PROJECT_ENTRIES = {};
export const SCENARIO_SEGMENT_ENTRIES = {};
