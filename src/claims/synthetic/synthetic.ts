import { createStream } from '../../numerics/random';
import { poisson } from '../../numerics/samplers';
import { sum } from '../../numerics/statistics';
import { dayOf } from '../../records/day';
import { numberColumn, recordsOf, textColumn, type RecordColumn } from '../../records/records';
import { pack } from '../../records/stored';
import { scopeOf, type ClaimsStudy } from '../study';
import { addFaults, addRecoveries } from './blemishes';
import { DEMO_THRESHOLD, drawLife, type Life } from './lives';

const FIRST_YEAR = 1996;
const LAST_YEAR = 2019;

export interface SyntheticOptions {
  seed?: number;
  /** In `recovery` the state model is exactly true: no severity, no threshold, and the cluster as a column. */
  mode?: 'demo' | 'recovery';
  /** Multiplies the number of claims, about 2,500 at 1. */
  scale?: number;
  recoveries?: boolean;
  faults?: boolean;
}

/** Bodily-injury claims as an insurer would know them at the end of 2019, with their future kept apart. */
export function syntheticStudy(options: SyntheticOptions = {}): Required<ClaimsStudy> {
  const { seed = 1, mode = 'demo', scale = 1 } = options;
  const stream = createStream(seed);
  const lastDay = dayOf(LAST_YEAR, 12, 31);
  const lives: Life[] = [];
  for (let year = FIRST_YEAR; year <= LAST_YEAR; year++) {
    const count = poisson(stream, scale * 70 * 1.04 ** (year - FIRST_YEAR));
    for (let number = 1; number <= count; number++) {
      const life = drawLife(
        stream,
        `BI${year}-${String(number).padStart(4, '0')}`,
        year,
        mode === 'recovery',
      );
      if (life.report <= lastDay) lives.push(life);
    }
  }
  if (options.recoveries) addRecoveries(createStream(seed, 1), lives);
  if (options.faults) addFaults(lives, lastDay);

  const moved = lives.flatMap(({ id, movements }) =>
    movements.filter(({ day }) => day <= lastDay).map((movement) => ({ id, ...movement })),
  );
  const ids = columnOf(lives, 'claimId', ({ id }) => id);
  const claims = recordsOf('synthetic claims', [
    ids,
    columnOf(lives, 'accidentDate', ({ accident }) => accident, 'date'),
    columnOf(lives, 'reportDate', ({ report }) => report, 'date'),
    columnOf(lives, 'closeDate', ({ close }) => (close <= lastDay ? close : NaN), 'date'),
    ...Object.keys(lives[0].covariates).map((key) => columnOf(lives, key, (life) => life.covariates[key])),
  ]);
  const movements = recordsOf('synthetic movements', [
    columnOf(moved, 'claimId', ({ id }) => id),
    columnOf(moved, 'date', ({ day }) => day, 'date'),
    columnOf(moved, 'payment', ({ payment }) => payment),
    columnOf(moved, 'caseReserve', ({ caseReserve }) => caseReserve),
  ]);
  const truth = recordsOf('synthetic truth', [
    ids,
    columnOf(lives, 'ultimate', (life) => sum(life.movements.map(({ payment }) => payment))),
    columnOf(lives, 'cluster', ({ cluster }) => cluster),
    // Rounded, because browsers differ in the last bits of an exponential.
    columnOf(lives, 'severity', ({ severity }) => Number(severity.toPrecision(8))),
  ]);
  return {
    claims: pack(claims),
    movements: pack(movements),
    truth: pack(truth),
    scope: scopeOf({ threshold: mode === 'demo' ? DEMO_THRESHOLD : 0 }),
  };
}

function columnOf<Row>(
  rows: Row[],
  key: string,
  valueOf: (row: Row) => string | number,
  type?: 'date',
): RecordColumn {
  const values = rows.map(valueOf);
  return typeof values[0] === 'string'
    ? textColumn(key, values as string[])
    : numberColumn(key, values as number[], type);
}
