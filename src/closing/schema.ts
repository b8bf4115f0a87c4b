export const CLOSING_PROJECT_ENTRIES = {};
export const CLOSING_SEGMENT_ENTRIES = {};
