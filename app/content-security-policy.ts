/**
 * Claims data is confidential, so nothing may come from or go to another origin. AG Grid writes inline
 * styles, and a PNG export passes through a data URL with its fonts embedded.
 */
export const CONTENT_SECURITY_POLICY = [
  "default-src 'self'",
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' data: blob:",
  "font-src 'self' data:",
  "object-src 'none'",
  "base-uri 'self'",
  "form-action 'none'",
].join('; ');
