import type { Basis } from '../triangle/triangle';
import { Ambiguity, answer, type Context } from './choices';
import { BLANK } from './columns';
import { means } from './headings';
import { ABSENT, type Amounts, type Records } from './records';
import type { Steps } from './steps';

const ANSWERS = {
  cumulative: answer('Cumulative: the total to date', { basis: 'cumulative' }),
  incremental: answer('Incremental: the movement in the period', { basis: 'incremental' }),
};

/** Whether the steps are the dates of payments, rather than of valuations. */
export function isPayments({ by, heading }: Records): boolean {
  return by === 'calendar' && !means('valuation', heading) && !means('age', heading) && heading !== '';
}

/**
 * Whether a table's amounts are cumulative or incremental. `stated` is what its titles and notes say.
 * Wide tables and tables by age are cumulative unless something says otherwise.
 */
export function basisOf(
  records: Records,
  steps: Steps,
  stated: Basis | undefined,
  hasDays: boolean,
  context: Context,
): Basis {
  const main =
    records.amounts.find(({ name }) => name === 'paid') ??
    records.amounts.find(({ name }) => name !== 'case');
  const given = context.choices.basis ?? main?.basis ?? stated;
  if (!main) return given ?? 'cumulative';
  if (isPayments(records) && hasDays) return given ?? 'incremental';

  const { looks, repeats } = shapeOf(records, steps, main);
  const isPlain = records.wide || records.by === 'age' || means('age', records.heading);
  const basis = given ?? (isPlain ? 'cumulative' : undefined);
  if (basis) {
    if (looks && looks !== basis) {
      const evidence =
        looks === 'incremental'
          ? 'often fall sharply from one age to the next'
          : 'hardly ever fall from one age to the next';
      context.warn(
        `The amounts are read as ${basis}, but they ${evidence}, as ${looks} amounts do.`,
        answer(`Read as ${looks}`, { basis: looks }),
      );
    }
    return basis;
  }
  if (isPayments(records) ? looks !== 'cumulative' : repeats && looks === 'incremental') return 'incremental';
  if (!isPayments(records) && !repeats && looks !== 'incremental') return 'cumulative';
  throw new Ambiguity(
    'basis',
    `Is each amount the total up to its ${records.heading}, or the movement in that period?`,
    Object.values(ANSWERS),
  );
}

/** Incurred amounts may drift down, but only increments keep falling by a fifth. */
function shapeOf(
  { segments, origins, steps, parts, claims }: Records,
  { order }: Steps,
  { values }: Amounts,
) {
  const lines = new Map<number, Map<number, number>>();
  const sources = claims?.() ?? parts;
  let [repeated, counted] = [0, 0];
  values.forEach((value, record) => {
    if (!Number.isFinite(value)) return;
    const key =
      ((sources?.[record] ?? 0) * segments.values.length + segments.codes[record]) * origins.values.length +
      origins.codes[record];
    const line = lines.get(key) ?? lines.set(key, new Map()).get(key)!;
    const step = order[steps.codes[record]];
    counted++;
    if (line.has(step)) repeated++;
    line.set(step, (line.get(step) ?? 0) + value);
  });
  let [pairs, falls, dips] = [0, 0, 0];
  for (const line of lines.values()) {
    const row = [...line].sort((a, b) => a[0] - b[0]).map(([, value]) => value);
    while (row.at(-1) === 0) row.pop();
    for (let age = 1; age < row.length; age++) {
      if (row[age - 1] <= 0) continue;
      pairs++;
      if (row[age] < row[age - 1]) dips++;
      if (row[age] < 0.8 * row[age - 1]) falls++;
    }
  }
  const looks =
    falls >= Math.max(2, 0.25 * pairs)
      ? 'incremental'
      : pairs >= 3 && dips <= 0.05 * pairs
        ? 'cumulative'
        : undefined;
  return { looks, repeats: repeated > 0.1 * counted } as const;
}

/** In a list of movements, case reserves are usually balances all the same. Movements would sometimes be negative. */
export function holdsBalances({ name, basis, values }: Amounts): boolean {
  return (
    name === 'case' &&
    !basis &&
    values.every((value) => !(value < 0 && Number.isFinite(value))) &&
    values.some((value) => value > 0 && value !== ABSENT)
  );
}

/** Each claim's balances as movements, so that a claim with no row in a period carries its balance forward. */
export function movementsOf(
  { segments, steps }: Records,
  claims: Int32Array,
  { order }: Steps,
  balances: Float64Array,
): Float64Array {
  const sorted = Uint32Array.from(balances.keys()).sort(
    (a, b) =>
      segments.codes[a] - segments.codes[b] ||
      claims[a] - claims[b] ||
      order[steps.codes[a]] - order[steps.codes[b]] ||
      a - b,
  );
  const movements = balances.slice();
  let before = 0;
  sorted.forEach((record, index) => {
    const previous = sorted[index - 1];
    if (claims[record] !== claims[previous] || segments.codes[record] !== segments.codes[previous])
      before = 0;
    if (Object.is(balances[record], BLANK)) movements[record] = 0;
    if (!Number.isFinite(balances[record])) return;
    movements[record] = balances[record] - before;
    before = balances[record];
  });
  return movements;
}
