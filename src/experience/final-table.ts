import { InputError } from '../input-error';
import { indices } from '../numerics/statistics';
import type { Basis, Provenance } from './basis';
import type { CrudeRate } from './crude';
import { graduate } from './graduation';
import type { Decrement } from './schema';
import { isOutOfRange } from './smoothing';
import { aboutAges, percentage } from './wording';

export interface FinalRate {
  age: number;
  crude?: CrudeRate;
  smoothed: number | null;
  retained: number;
  how: 'smoothed' | 'imported' | 'clipped' | 'interpolated' | 'held' | 'overridden';
  /** Where the rate comes from, in words. It travels with an exported table, and back with an imported one. */
  basis: string;
}

export interface FinalTable extends Provenance {
  label: string;
  /** On consecutive ages. */
  rates: FinalRate[];
}

type Anchor = Pick<FinalRate, 'age' | 'retained' | 'how' | 'basis'>;

interface Start extends Provenance {
  anchors: Anchor[];
  rows: Pick<FinalRate, 'age' | 'crude' | 'smoothed'>[];
}

export function finalTableOf(basis: Basis): FinalTable {
  const { label, final, overrides } = basis.decrement;
  const { anchors, rows, source, assumptions, warnings } = final
    ? asImported(label, final)
    : asSmoothed(basis);
  const ages = [...rows, ...overrides].map(({ age }) => age);
  const first = Math.min(...ages);
  const rates = indices(Math.max(...ages) - first + 1).map((offset): FinalRate => {
    const age = first + offset;
    const row = { smoothed: null, ...rows.find((each) => each.age === age) };
    const override = overrides.find((each) => each.age === age);
    if (!override) return { ...row, ...filled(anchors, age) };
    const why = ['Overridden', override.comment].filter(Boolean).join(': ');
    return { ...row, age, retained: override.rate, how: 'overridden', basis: why };
  });
  const about = (how: FinalRate['how'], sentence: (ages: string) => string) =>
    aboutAges(rates, (rate) => rate.how === how, sentence);
  return {
    label,
    rates,
    source,
    assumptions: [
      ...assumptions,
      ...about('interpolated', (named) => `${label}: interpolated linearly at ${named}`),
      ...overrides
        .toSorted((a, b) => a.age - b.age)
        .map(
          ({ age, rate, comment }) =>
            `${label}: age ${age} overridden to ${percentage(rate)}${comment && ` (${comment})`}`,
        ),
    ],
    warnings: [...warnings, ...about('held', (named) => `${label}: the nearest rate is held at ${named}.`)],
  };
}

function asImported(label: string, { file, rows }: NonNullable<Decrement['final']>): Start {
  const sorted = rows.toSorted((a, b) => a.age - b.age);
  return {
    anchors: sorted.map(({ age, rate, basis }) => ({
      age,
      retained: rate,
      how: 'imported',
      basis: basis ?? 'Imported',
    })),
    rows: sorted.map(({ age }) => ({ age, smoothed: null })),
    source: file,
    assumptions: [`${label}: final table as imported from ${file}`],
    warnings: [],
  };
}

function asSmoothed(basis: Basis): Start {
  const { crude, smoothed, validation, source, assumptions, warnings } = graduate(basis);
  const rows = crude.rates.map((rate, at) => ({ age: rate.age, crude: rate, smoothed: smoothed.values[at] }));
  const anchors = rows.flatMap(({ age, smoothed: value }): Anchor[] => {
    if (value === null) return [];
    const retained = Math.min(1, Math.max(0, value));
    return isOutOfRange(value)
      ? [{ age, retained, how: 'clipped', basis: `Clipped to ${percentage(retained)}` }]
      : [{ age, retained, how: 'smoothed', basis: smoothed.description }];
  });
  if (anchors.length === 0) {
    throw new InputError(
      `${crude.label}: the moving average has a value at no age. Lower its half-width, or narrow it at ends and gaps.`,
    );
  }
  const rejection = validation.chiSquare?.isRejected
    ? [`${crude.label}: the chi-square test rejects the retained smoothing. See the Smoothing tab.`]
    : [];
  return { anchors, rows, source, assumptions, warnings: [...warnings, ...rejection] };
}

function filled(anchors: readonly Anchor[], age: number): Anchor {
  const below = anchors.findLast((anchor) => anchor.age <= age);
  const above = anchors.find((anchor) => anchor.age >= age);
  if (!below || !above) {
    const nearest = (below ?? above)!;
    return { age, retained: nearest.retained, how: 'held', basis: `Held from age ${nearest.age}` };
  }
  if (below === above) return below;
  const share = (age - below.age) / (above.age - below.age);
  return {
    age,
    retained: below.retained + share * (above.retained - below.retained),
    how: 'interpolated',
    basis: `Interpolated between ages ${below.age} and ${above.age}`,
  };
}

/** Beyond the table, its nearest rate. */
export function rateAt({ rates }: FinalTable, age: number): number {
  return rates[Math.max(0, Math.min(rates.length - 1, age - rates[0].age))].retained;
}
