import { InputError, isInputError } from '../input-error';
import { indices } from '../numerics/statistics';
import { figure, listOf } from '../phrases';
import { columnOf, labelsIn, numbersIn, placeOf, type Records } from '../records/records';
import { pack, unpack, type StoredRecords } from '../records/stored';
import { entriesOf } from './ledger';
import { addLine, freeName, mergeOpenings, updateLine } from './lines';
import type { Construction, Line, Opening } from './schema';
import { viewsOf } from './views';

const spellingOf = (name: string) => name.normalize('NFKC').toLowerCase().replace(/[\s.]/g, '');

/** Whatever its case, spaces and full stops. */
const isAlike = (name: string, other: string) => spellingOf(name) === spellingOf(other);

/** The records of each line that the file names, or all of them under `fallback`. Each keeps its place in the file. */
function byLine(records: Records, fallback: string): [string, Records][] {
  const { levels, codes } = labelsIn(records, 'line');
  if (levels.length === 0) return [[fallback, records]];
  if (codes.includes(-1))
    throw new InputError(
      `${placeOf(records, codes.indexOf(-1))} names no line, as the others do. Fill it in.`,
    );
  return levels.map((name, code) => {
    const first = levels.findIndex((other) => isAlike(name, other));
    if (first < code) {
      throw new InputError(
        `${placeOf(records, codes.indexOf(code))} names the line “${name}”, and ${records.lineNoun} ${records.lines[codes.indexOf(first)]} “${levels[first]}”. Spell it one way, or it would be split in two.`,
      );
    }
    const kept = indices(records.count).filter((index) => codes[index] === code);
    const columns = records.columns.flatMap((column) =>
      column.type === 'text' ? [] : { ...column, values: Float64Array.from(kept, (at) => column.values[at]) },
    );
    const lines = Int32Array.from(kept, (at) => records.lines[at]);
    return [name, { ...records, count: kept.length, columns, lines }];
  });
}

/** One line's part of a file. It has no name when the file names no line. */
export interface ImportedClaims {
  name: string;
  claims: StoredRecords;
}

export function claimsByLine(stored: StoredRecords): ImportedClaims[] {
  const records = unpack(stored);
  if (records.count === 0) throw new InputError(`${records.file} has no records.`);
  return byLine(records, '').map(([name, own]) => {
    entriesOf(own);
    return { name, claims: own === records ? stored : pack(own) };
  });
}

/** Throws for what only the file can put right. What a choice of hers may settle is a warning. */
export function checkClaims(stored: StoredRecords): string[] {
  return claimsByLine(stored).flatMap(({ claims }) => {
    try {
      return viewsOf({ source: '', claims }).warnings;
    } catch (error) {
      if (isInputError(error)) return `${error.message} The page asks again after the import.`;
      throw error;
    }
  });
}

/**
 * Adds a file's lines. One that is there already takes the new records and keeps its judgement, as next year's
 * closing needs. A file that names no line goes to `into`, or else to a line named after it.
 */
export function importClaims(
  construction: Construction,
  parts: readonly ImportedClaims[],
  into?: Line,
): Construction {
  return parts.reduce((changed, part) => {
    const { claims } = part;
    const name = part.name || (into?.name ?? claims.file.replace(/\.\w{2,4}$/, ''));
    const data = { source: claims.file, claims };
    const held = changed.lines.find((line) => isAlike(line.name, name));
    if (!held || !(part.name || into)) return addLine(changed, freeName(changed, name), data);
    return updateLine(changed, held.id, (line) => ({
      ...line,
      data: { ...data, startYear: line.data.startYear },
    }));
  }, construction);
}

const FIGURES = ['premium', 'count', 'netPremium'] as const;

export function importOpenings(construction: Construction, records: Records, into: Line): Construction {
  return byLine(records, into.name).reduce((changed, [name, own]) => {
    const held = changed.lines.find((line) => isAlike(line.name, name));
    if (!held) {
      throw new InputError(
        `${placeOf(own, 0)} is for ${name}, and the lines are ${listOf(changed.lines.map((line) => line.name))}. Import its claims first, or correct the name.`,
      );
    }
    const openings = mergeOpenings(held.judgement.openings, openingsIn(own));
    return updateLine(changed, held.id, (line) => ({ ...line, judgement: { ...line.judgement, openings } }));
  }, construction);
}

function openingsIn(records: Records): Opening[] {
  const years = numbersIn(records, 'opening');
  return Array.from(years, (year, index) => {
    if (years.indexOf(year) < index) {
      throw new InputError(
        `${placeOf(records, index)} gives opening year ${year} again, after ${records.lineNoun} ${records.lines[years.indexOf(year)]}. Keep one row for each year.`,
      );
    }
    const opening: Opening = { year };
    for (const key of FIGURES.filter((each) => columnOf(records, each))) {
      const value = numbersIn(records, key)[index];
      if (value < 0) {
        throw new InputError(
          `${placeOf(records, index)} has ${figure(value)} under “${columnOf(records, key)!.heading}”, which cannot be negative. Correct it.`,
        );
      }
      if (!Number.isNaN(value)) opening[key] = value;
    }
    return opening;
  });
}
