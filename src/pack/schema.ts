export const PACK_PROJECT_ENTRIES = {};
