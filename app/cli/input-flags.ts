import { GRAINS, ROLES, type Corrections, type Grain } from '../../src/import/choices';
import { CODE_PAGE_NAMES, codePageNamed, type CodePage } from '../../src/import/code-pages';
import { monthNamed, plainText } from '../../src/import/period';
import { monthEnding } from '../../src/import/valuation';
import { choiceFlag, UsageError, wholeFlag } from './usage';

/** The flags that say how to read FILE. */
export const INPUT_FLAGS = {
  incremental: { type: 'boolean' },
  cumulative: { type: 'boolean' },
  valuation: { type: 'string' },
  'year-end': { type: 'string' },
  grain: { type: 'string' },
  'development-grain': { type: 'string' },
  ages: { type: 'string' },
  column: { type: 'string', multiple: true },
  sheet: { type: 'string', multiple: true },
  decimal: { type: 'string' },
  dates: { type: 'string' },
  blanks: { type: 'string' },
  encoding: { type: 'string' },
} as const;

export type InputFlags = {
  [Name in keyof typeof INPUT_FLAGS]?: (typeof INPUT_FLAGS)[Name] extends { multiple: true }
    ? string[]
    : (typeof INPUT_FLAGS)[Name] extends { type: 'boolean' }
      ? boolean
      : string;
};

export const INPUT_HELP = `FILE is a saved project, or a CSV, TSV, xlsx, xls or ods table: wide (origin,1,2,...),
long (segment,origin,development,paid,incurred,premium) or dated transactions.

Flags for a table
  --incremental, --cumulative   Wide tables and tables by age are cumulative unless told
  --valuation DATE              A month end, or a period such as 1997; later cells are set aside
  --year-end MONTH              The month, 1 to 12, in which the financial year ends
  --grain GRAIN                 Sum origins by month, quarter, half-year or year
  --development-grain GRAIN     The same for development
  --ages GRAIN                  What an age of 1 stands for
  --column HEADING=ROLE         What a column holds; may be repeated. The roles are origin,
                                development, segment, measure, claim, paid, incurred, case, count,
                                recoveries, amount, premium, exposure, series and ignore
  --sheet NAME                  Read only this sheet; may be repeated
  --decimal point|comma         For numbers such as 1,234
  --dates dmy|mdy               For dates such as 03/04/2024
  --blanks unknown|zero         An empty past cell is unknown, or had no movement
  --encoding NAME               For text that is not UTF-8 or UTF-16, such as Windows-1251`;

export function correctionsOf(flags: InputFlags): Corrections {
  if (flags.incremental && flags.cumulative)
    throw new UsageError('Give --incremental or --cumulative, not both');
  const { valuation, 'year-end': yearEnd } = flags;
  if (valuation !== undefined && !/^\d{1,3}$/.test(valuation) && monthEnding(valuation) === undefined) {
    throw new UsageError(
      `--valuation takes a month end such as 2024-12-31 or a period such as 2024, not "${valuation}"`,
    );
  }
  const choice = <const Choice extends string>(
    name: 'decimal' | 'dates' | 'blanks' | 'grain' | 'development-grain' | 'ages',
    choices: readonly Choice[],
  ) => (flags[name] === undefined ? undefined : choiceFlag(name, flags[name], choices));
  const grains = Object.keys(GRAINS) as Grain[];
  const decimal = choice('decimal', ['point', 'comma']);
  return {
    basis: flags.incremental ? 'incremental' : flags.cumulative ? 'cumulative' : undefined,
    valuation,
    yearEnd:
      yearEnd === undefined
        ? undefined
        : monthNamed(plainText(yearEnd)) || wholeFlag('year-end', yearEnd, 1, 12),
    grain: choice('grain', grains),
    developmentGrain: choice('development-grain', grains),
    ages: choice('ages', grains),
    decimal: decimal && (decimal === 'point' ? '.' : ','),
    dates: choice('dates', ['dmy', 'mdy']),
    blanks: choice('blanks', ['unknown', 'zero']),
    sheets: flags.sheet,
    columns: columnFlags(flags, ROLES),
  };
}

export function codePageOf({ encoding }: InputFlags): CodePage | undefined {
  if (encoding === undefined) return undefined;
  return choiceFlag('encoding', codePageNamed(encoding) ?? encoding, CODE_PAGE_NAMES);
}

export function columnFlags<const Role extends string>(
  flags: InputFlags,
  roles: readonly Role[],
): Record<string, Role> {
  return Object.fromEntries(
    (flags.column ?? []).map((text) => {
      const at = text.lastIndexOf('=');
      if (at < 1) throw new UsageError(`--column takes HEADING=ROLE, not "${text}"`);
      return [text.slice(0, at), choiceFlag('column', text.slice(at + 1), roles)];
    }),
  );
}
