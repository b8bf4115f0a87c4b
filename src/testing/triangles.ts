import fc from 'fast-check';
import { DEFAULT_CHOICES } from '../development/choices';
import { addMonths, monthOf } from '../triangle/calendar';
import { regularFrame } from '../triangle/frame';

/** "100 150 / 110": origins oldest first, with _ for an unknown cell. */
export const rowsOf = (text) =>
  text.split('/').map((row) =>
    row
      .trim()
      .split(/\s+/)
      .map((cell) => (cell === '_' ? null : Number(cell))),
  );

/** Yearly origins from 2001, valued at the last cell given or after so many `diagonals`. Other settings go to the frame. */
export function segmentOf(amounts, settings = {}) {
  const { basis = 'cumulative', measure = 'paid', diagonals, ...frame } = settings;
  const rows = typeof amounts === 'string' ? rowsOf(amounts) : amounts;
  const {
    start = monthOf(2001, 1),
    originMonths = 12,
    developmentMonths = originMonths,
    firstAge = developmentMonths,
  } = frame;
  const ends = rows.map(
    (row, origin) => origin * originMonths + firstAge + (row.length - 1) * developmentMonths,
  );
  const valuation = addMonths(start, (diagonals ? diagonals * developmentMonths : Math.max(...ends)) - 1);
  const ages = Math.max(...rows.map((row) => row.length));
  return {
    name: 'Test',
    frame: regularFrame(start, rows.length, originMonths, { ages, valuation, ...frame }),
    triangles: [{ measure, kind: 'amount', basis, rows }],
    series: [],
  };
}

/** A method's input from a segment or the short notation. */
export function inputOf(source, choices = {}) {
  const data = source.frame ? source : segmentOf(source);
  return { data, measure: data.triangles[0].measure, choices: { ...DEFAULT_CHOICES, ...choices } };
}

/** Square-shaped triangles of positive increments. */
export const anyIncrements = (least = 4, most = 9) =>
  fc
    .integer({ min: least, max: most })
    .chain((size) =>
      fc.tuple(
        ...Array.from({ length: size }, (_, origin) =>
          fc.array(fc.integer({ min: 1, max: 5000 }), { minLength: size - origin, maxLength: size - origin }),
        ),
      ),
    );

/** Seeded, so that a failure can be repeated. */
export const forAll = (...parts) => fc.assert(fc.property(...parts), { seed: 20261220, numRuns: 60 });
