import { figure } from '../../phrases';
import type { RecordColumn, Records } from '../../records/records';
import type { Scope } from '../study';
import { faultsOf } from './checks';
import type { QualityLog } from './log';
import type { Claim, Covariate } from './portfolio';

const MOST_LEVELS = 30;
const NOT_COVARIATES = ['claimId', 'accidentId', 'accidentDate', 'reportDate', 'closeDate', 'annuityDate'];
const LOCATION = /post\W?code|postal|\bzip|insee|\bplz\b|postleitzahl|commune|\blocation/i;
/** An extract often carries each claim's position today, which gives a closed claim's outcome away. */
const OUTCOME =
  /^(claim\W?)?(status|statut|[ée]tat|open|closed|clos)$|ultim|incurred|paid|settle|final|cost|charge|^(case\W?)?reserve$/i;

/** A column of the claims file that could describe a claim, and whether it does. */
export interface Candidate {
  key: string;
  name: string;
  kind: string;
  used: boolean;
  /** Why it is set aside unless she asks for it. */
  doubt?: string;
}

export function covariatesOf(
  records: Records,
  claims: Claim[],
  scope: Scope,
  log: QualityLog,
): { covariates: Covariate[]; candidates: Candidate[] } {
  const columns = records.columns.filter(({ key }) => !NOT_COVARIATES.includes(key));
  const faults = faultsOf(records);
  const all = columns.map((column) => {
    const covariate = covariateOf(column, claims);
    claims.forEach(({ id, row }, claim) => {
      const text = faults.get(row)?.get(column.key);
      if (text !== undefined) log.note('unreadable', id, records, row, text);
      if (covariate.key !== 'aipp' || covariate.type !== 'number') return;
      const aipp = covariate.values[claim];
      if (!(aipp < 0 || aipp > 100)) return;
      log.note('unreadable', id, records, row, `The AIPP is ${figure(aipp)}, outside 0 to 100.`);
      covariate.values[claim] = NaN;
    });
    return covariate;
  });
  const candidates = all.map((covariate, index): Candidate => {
    const { key, name } = covariate;
    const doubt = doubtAbout(covariate, columns[index]);
    return {
      key,
      name,
      kind: covariate.type === 'category' ? `${covariate.levels.length} levels` : columns[index].type,
      used: !scope.excluded.includes(key) && (doubt === undefined || scope.included.includes(key)),
      doubt,
    };
  });
  return { covariates: all.filter((_, index) => candidates[index].used), candidates };
}

function doubtAbout(covariate: Covariate, column: RecordColumn): string | undefined {
  if (column.type === 'date') return 'a date may lie after the year that it would help to predict';
  if (LOCATION.test(column.heading)) return 'it looks like a location code';
  if (OUTCOME.test(column.heading)) return 'it looks like the claim’s outcome, which was not known at report';
  if (covariate.type === 'category' && covariate.levels.length > MOST_LEVELS)
    return `it has more than ${MOST_LEVELS} levels`;
  return undefined;
}

/** Levels come from these claims alone, so that a claim reported later changes no code. */
function covariateOf(column: RecordColumn, claims: Claim[]): Covariate {
  const { key } = column;
  const name = key === 'aipp' ? 'AIPP' : column.heading;
  if (column.type !== 'text')
    return { key, name, type: 'number', values: Float64Array.from(claims, ({ row }) => column.values[row]) };
  const texts = claims.map(({ row }) => column.levels[column.codes[row]] ?? '');
  const levels = [...new Set(texts)].filter((text) => text !== '').sort();
  const codeOf = new Map(levels.map((level, code) => [level, code]));
  return {
    key,
    name,
    type: 'category',
    levels,
    codes: Int32Array.from(texts, (text) => codeOf.get(text) ?? -1),
  };
}
