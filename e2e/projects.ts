import { createStream, uniform } from '../src/numerics/random.ts';

/** A project document around one paid triangle of cumulative rows, valued at its newest origin. */
export function projectOf(rows, { months = 12, name = 'Test', options = {} } = {}) {
  const start = 2001 * 12;
  const label = (origin) =>
    months === 12
      ? `${2001 + origin}`
      : `${2001 + Math.floor(origin / 12)}-${String((origin % 12) + 1).padStart(2, '0')}`;
  const frame = {
    origins: rows.map((_, origin) => label(origin)),
    ages: rows[0].length,
    originMonths: months,
    developmentMonths: months,
    firstAge: months,
    start,
    valuation: start + rows.length * months - 1,
    yearEnd: 12,
    dated: true,
  };
  const choices = { average: { weighting: 'volume' }, selections: [], exclusions: [] };
  const triangles = [{ measure: 'paid', kind: 'amount', basis: 'cumulative', rows }];
  return {
    format: 'runoff-project',
    version: 1,
    name,
    units: { currency: '€', entered: 1, shown: 1, locale: 'en-GB' },
    segments: [
      {
        id: '1',
        name: 'Motor',
        source: '',
        frame,
        triangles,
        formulas: [],
        series: [],
        comments: [],
        assumptions: [{ measure: 'paid', choices, options }],
      },
    ],
  };
}

/** Its Chain-Ladder reserve is 217.14 and its Mack error 27.491. */
export const FIVE_BY_FIVE = [
  [100, 180, 200, 214, 216],
  [110, 190, 215, 222],
  [120, 230, 256],
  [130, 225],
  [140],
];

/** A synthetic monthly triangle: ultimates that wander, a pattern that decays, and noise of ±30% in each cell. */
export function syntheticProject(size, options = {}) {
  const stream = createStream(size);
  let ultimate = 5e6;
  const rows = Array.from({ length: size }, (_, origin) => {
    ultimate *= 0.95 + 0.1 * uniform(stream);
    let paid = 0;
    const share = (age) => Math.exp((-5 * age) / size) - Math.exp((-5 * (age + 1)) / size);
    return Array.from(
      { length: size - origin },
      (_, age) => (paid += Math.round(ultimate * share(age) * (0.7 + 0.6 * uniform(stream)))),
    );
  });
  return projectOf(rows, { months: 1, name: `Synthetic ${size}`, options });
}
