export const CLAIMS_PROJECT_ENTRIES = {};

export const CLAIMS_SEGMENT_ENTRIES = {};
