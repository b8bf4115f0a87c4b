import { existsSync } from 'node:fs';
import { resolve } from 'node:path';

export const REFERENCE =
  process.env.RUNOFF_REFERENCE ?? resolve(import.meta.dirname, '../../../shared/reference');

export default function announceReference() {
  if (existsSync(REFERENCE)) return;
  console.warn(`\nSKIPPING the tests against published results: ${REFERENCE} is absent.\n`);
}
