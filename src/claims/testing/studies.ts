import { readFileSync } from 'node:fs';
import { openFile } from '../../import/open';
import { readRecords } from '../../import/read-records';
import { pack } from '../../records/stored';
import { CLAIMS_LAYOUT, MOVEMENTS_LAYOUT } from '../layouts';
import { scopeOf } from '../study';

/** Seven made-up claims, in thousands. G never crosses 500, and D has a recovery after its closure. */
export const CLAIMS = readFileSync(new URL('claims.csv', import.meta.url), 'utf8');
export const MOVEMENTS = readFileSync(new URL('movements.csv', import.meta.url), 'utf8');

async function stored(name, text, layout) {
  const { records, error, question } = readRecords(await openFile(name, new Blob([text])), layout);
  if (!records) throw new Error(error ?? question.text);
  return pack(records);
}

/** Through the product's reader. */
export async function studyFrom({ claims = CLAIMS, movements = MOVEMENTS, ...scope } = {}) {
  return {
    claims: await stored('claims.csv', claims, CLAIMS_LAYOUT),
    movements: await stored('movements.csv', movements, MOVEMENTS_LAYOUT),
    scope: scopeOf({ threshold: 500, ...scope }),
  };
}
