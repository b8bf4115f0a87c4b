import { DEFAULT_LAYERS } from '../../inflation/schema';
import { numberColumn, recordsOf } from '../../records/records';
import { pack } from '../../records/stored';
import { syntheticBook } from '../../samples/construction';
import { monthOf } from '../../triangle/calendar';
import { cumulate } from '../../triangle/triangle';
import { DEFAULT_JUDGEMENT } from '../lines';
import { viewsOf } from '../views';
import small from './small-example.json' with { type: 'json' };

/** An invented 6×6 case, with results worked out independently to 1e-5. */
export const { inputs, expected } = small;

export const SMALL_DATA = {
  source: 'Test',
  claims: {
    byOccurrence: { first: 2001, paid: inputs.paidCumulative, incurred: inputs.incurredCumulative },
    byDelay: {
      first: 2001,
      paid: inputs.drocPaidIncremental.map(cumulate),
      incurred: inputs.drocIncurredIncremental.map(cumulate),
    },
  },
};

export const SMALL_LAYERS = {
  ...DEFAULT_LAYERS,
  overlay: inputs.overlay,
  base: 'fixed',
  source: 'imported',
  scenarios: pack(
    recordsOf(
      'rates.csv',
      inputs.baseRates.map((rate, year) => numberColumn(`${year + 1}`, [rate])),
    ),
  ),
};

export const SMALL_JUDGEMENT = {
  ...DEFAULT_JUDGEMENT,
  openings: inputs.premiums.map((premium, row) => ({ year: 2001 + row, premium })),
  latestYear: 'chain-ladder',
  separationVolume: 'none',
  layers: SMALL_LAYERS,
  simulations: 500,
};

export const smallLine = (changes = {}) => ({
  views: viewsOf(SMALL_DATA),
  judgement: { ...SMALL_JUDGEMENT, ...changes },
});

export function syntheticLine(cover, seed, changes = {}) {
  const { records, openings } = syntheticBook(cover, seed);
  return {
    views: viewsOf({ source: 'Synthetic', claims: pack(records) }),
    judgement: { ...DEFAULT_JUDGEMENT, openings, simulations: 500, ...changes },
  };
}

/** Rows of opening year, occurrence year, valuation year, paid and `last`, from row 2 of claims.csv. */
export function claimRecords(rows, last = 'incurred') {
  const at = (field, change = (value) => value) => rows.map((row) => change(row[field] ?? NaN));
  return recordsOf('claims.csv', [
    numberColumn('opening', at(0)),
    numberColumn('occurrence', at(1)),
    numberColumn(
      'valuation',
      at(2, (year) => monthOf(year, 1)),
    ),
    numberColumn(
      'valuationMonths',
      at(2, () => 12),
    ),
    numberColumn('paid', at(3)),
    numberColumn(last, at(4)),
  ]);
}
