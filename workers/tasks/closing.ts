export const PENDING = null;
