import { DEFAULT_CHOICES } from '../development/choices';
import { DEFAULT_LAYERS } from '../inflation/schema';
import { InputError } from '../input-error';
import type { Construction, Cover, Judgement, Line, LineData, Opening } from './schema';

export const NO_CONSTRUCTION: Construction = {
  lines: [],
  accounts: [],
  correlations: [],
  basis: 'model',
  bookedWithInflation: false,
  others: [],
  lastId: 0,
};

export const DEFAULT_JUDGEMENT: Judgement = {
  openings: [],
  choices: { incurred: DEFAULT_CHOICES, paid: DEFAULT_CHOICES, allocated: DEFAULT_CHOICES },
  pattern: 'average',
  layers: DEFAULT_LAYERS,
  method: 'incremental',
  latestYear: 'auto',
  lossRatioError: false,
  positiveIncrements: false,
  separationVolume: 'auto',
  separatesAllCells: false,
  levelTrend: 0,
  simulations: 20_000,
  seed: 1,
};

/** Each cover, and the Solvency II line of business in which it is aggregated. */
export const COVERS: Record<Cover, { name: string; business: string }> = {
  liability: { name: 'Decennial liability (RCD)', business: 'General liability' },
  damage: { name: 'Building damage (DO)', business: 'Fire and other damage' },
};

const DAMAGE = /(?<![a-z])(do|damage|dommages?)(?![a-z])/i;

export function addLine(
  construction: Construction,
  name: string,
  data: LineData,
  judgement: Partial<Judgement> = {},
): Construction {
  requireFreeName(construction, name);
  const lastId = construction.lastId + 1;
  const line: Line = {
    id: String(lastId),
    name,
    cover: DAMAGE.test(name) ? 'damage' : 'liability',
    data,
    judgement: { ...DEFAULT_JUDGEMENT, ...judgement },
  };
  return { ...construction, lastId, lines: [...construction.lines, line] };
}

/** `wanted`, or "wanted 2", "wanted 3"… if it is taken. */
export function freeName(construction: Construction, wanted: string, copy = 1): string {
  const name = copy === 1 ? wanted : `${wanted} ${copy}`;
  return construction.lines.some((line) => line.name === name)
    ? freeName(construction, wanted, copy + 1)
    : name;
}

export function requireFreeName({ lines }: Construction, name: string): void {
  if (lines.some((line) => line.name === name))
    throw new InputError(`There is already a line named ${name}. Choose another name.`);
}

export function updateLine(
  construction: Construction,
  id: string,
  change: (line: Line) => Line,
): Construction {
  return { ...construction, lines: construction.lines.map((line) => (line.id === id ? change(line) : line)) };
}

/** Figures that `changes` do not name are kept, and an undefined one is cleared. */
export function mergeOpenings(openings: readonly Opening[], changes: readonly Opening[]): Opening[] {
  const byYear = new Map(openings.map((opening) => [opening.year, opening]));
  for (const change of changes) byYear.set(change.year, { ...byYear.get(change.year), ...change });
  return [...byYear.values()].sort((a, b) => a.year - b.year);
}

export function openingIn({ openings }: Judgement, year: number): Opening {
  return openings.find((opening) => opening.year === year) ?? { year };
}
