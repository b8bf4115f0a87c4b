import { addLine, NO_CONSTRUCTION } from '../construction/lines';
import type { Construction, Cover, Opening } from '../construction/schema';
import { DEFAULT_LAYERS } from '../inflation/schema';
import { createStream, type Stream } from '../numerics/random';
import { gamma, normal } from '../numerics/samplers';
import { indices, sum } from '../numerics/statistics';
import { emptyProject } from '../project/project';
import type { Project } from '../project/schema';
import { numberColumn, recordsOf, type Records } from '../records/records';
import { pack } from '../records/stored';
import { monthOf } from '../triangle/calendar';
import { TITLES } from './titles';

// Amounts are in thousands of euros. Sites opened before the first occurrence year feed the PSAP alone.
const FIRST_OPENING = 1982;
const FIRST_OCCURRENCE = 1996;
const CLOSING = 2022;

/** In per cent: of an opening year's claims by delay, and of a claim's cost by age. */
const DELAY_SHARES = [1, 4, 8, 10, 11, 11, 10.5, 10, 9.5, 9, 8, 5, 2, 0.7, 0.3];
const PAYMENT_SHARES = [8, 18, 17, 13, 10, 8, 6, 5, 4, 3, 2.3, 1.8, 1.3, 1, 0.7, 0.5, 0.3, 0.1];

const CLAIM_SCALE = 60;
const CASE_PRUDENCE = 1.35;
const LOSS_RATIO = 0.8;
const COST_PER_CLAIM = 15;

/** Building damage gets this much of each payment back from the builders' insurers, evenly over these years. */
const RECOVERED = 0.46;
const RECOVERY_LAGS = [2, 3, 4, 5];

function inflationIn(year: number): number {
  if (year >= 2004 && year <= 2008) return 0.04;
  if (year >= 2013 && year <= 2016) return 0.005;
  return { 2021: 0.045, 2022: 0.07 }[year] ?? 0.02;
}

/** 1 in the closing year. */
function priceIndex(year: number): number {
  return year >= CLOSING ? 1 : priceIndex(year + 1) / (1 + inflationIn(year + 1));
}

const yearsFrom = (first: number) => indices(CLOSING - first + 1).map((at) => first + at);
const shock = (stream: Stream, spread: number) => Math.exp(spread * normal(stream) - spread ** 2 / 2);
const toEuros = (amount: number) => Math.round(1000 * amount) / 1000;

/** Paid and incurred by valuation, for each unit of cost in the money of the closing. An occurrence year's claims share them. */
function developmentOf(stream: Stream, occurrence: number, cover: Cover) {
  const payments: number[] = [];
  let [outstanding, paid] = [1, 0];
  return yearsFrom(occurrence).map((year, age) => {
    if (age > 0) outstanding *= shock(stream, 0.12);
    const due =
      age < PAYMENT_SHARES.length - 1 ? PAYMENT_SHARES[age] / sum(PAYMENT_SHARES.slice(age)) : Infinity;
    const settled = outstanding * Math.min(1, shock(stream, 0.25) * due);
    outstanding -= settled;
    payments.push(settled * priceIndex(year));
    const recoverable = cover === 'damage' ? sum(RECOVERY_LAGS.map((lag) => payments[age - lag] ?? 0)) : 0;
    paid += payments[age] - (RECOVERED * recoverable) / RECOVERY_LAGS.length;
    return { year, paid, incurred: paid + CASE_PRUDENCE * outstanding * priceIndex(year) };
  });
}

export function syntheticBook(cover: Cover, seed: number): { records: Records; openings: Opening[] } {
  const stream = createStream(seed);
  const volumes = yearsFrom(FIRST_OPENING).map((year) => {
    const usual = year < FIRST_OCCURRENCE ? 25_000 : year <= 2011 ? 55_000 : 36_000;
    return { year, volume: (cover === 'damage' ? 0.5 : 1) * usual * Math.exp(0.08 * normal(stream)) };
  });
  const rows = yearsFrom(FIRST_OCCURRENCE).flatMap((occurrence) => {
    const development = developmentOf(stream, occurrence, cover);
    return volumes.flatMap(({ year: opening, volume }) => {
      const share = DELAY_SHARES[occurrence - opening];
      if (share === undefined) return [];
      const cost = CLAIM_SCALE * gamma(stream, (volume * share) / 100 / CLAIM_SCALE);
      return development.map(({ year, paid, incurred }) => ({
        opening,
        occurrence,
        valuation: monthOf(year, 1),
        valuationMonths: 12,
        paid: toEuros(cost * paid),
        incurred: toEuros(cost * incurred),
      }));
    });
  });
  const keys = Object.keys(rows[0]) as (keyof (typeof rows)[number])[];
  return {
    records: recordsOf(
      'the synthetic sample',
      keys.map((key) =>
        numberColumn(
          key,
          rows.map((row) => row[key]),
        ),
      ),
    ),
    openings: volumes
      .filter(({ year }) => year >= FIRST_OCCURRENCE)
      .map(({ year, volume }) => ({
        year,
        premium: Math.round((volume * priceIndex(year)) / LOSS_RATIO),
        count: Math.round(volume / COST_PER_CLAIM),
      })),
  };
}

const LINES = {
  liability: { name: 'Decennial liability', seed: 1 },
  damage: { name: 'Building damage', seed: 2 },
};

function withLine(construction: Construction, cover: Cover): Construction {
  const { name, seed } = LINES[cover];
  const { records, openings } = syntheticBook(cover, seed);
  return addLine(
    construction,
    name,
    { source: 'Synthetic sample', claims: pack(records) },
    {
      openings,
      layers: {
        ...DEFAULT_LAYERS,
        overlay: [0.025, 0.015, 0.008, 0.003],
        base: 'random',
        setAt: { overlay: monthOf(CLOSING, 12) },
      },
      positiveIncrements: cover === 'damage',
      acquisitionCosts: 0.15,
    },
  );
}

function projectOf(name: string, covers: Cover[]): Project {
  return {
    ...emptyProject(name, { currency: '€', entered: 1e3, shown: 1e3 }),
    construction: covers.reduce(withLine, NO_CONSTRUCTION),
  };
}

export const decennialProject = () => projectOf(TITLES.decennial, ['liability']);

/** With the liability line beside it, so that capital has two lines to aggregate. */
export const buildingDamageProject = () => projectOf(TITLES.buildingDamage, ['damage', 'liability']);
