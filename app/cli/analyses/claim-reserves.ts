import { basename } from 'node:path';
import * as v from 'valibot';
import { CLAIMS_LAYOUT, MOVEMENTS_LAYOUT } from '../../../src/claims/layouts';
import { RULES } from '../../../src/claims/portfolio/log';
import { prepare } from '../../../src/claims/portfolio/prepare';
import { reservesByOrigin, type ClaimReserves } from '../../../src/claims/reserves';
import type { LargeClaims } from '../../../src/claims/schema';
import { SCOPE_OPTIONS, studyOf, type ClaimsStudy } from '../../../src/claims/study';
import { explain, InputError } from '../../../src/input-error';
import { sum } from '../../../src/numerics/statistics';
import { countOf } from '../../../src/phrases';
import { pack } from '../../../src/records/stored';
import type { ClaimsAnalysis } from '../analysis';
import { blobOf, holdsProject, readInput } from '../input';
import { readRecordsFiles } from '../records';
import { entryOf, type Entry, type Reported } from '../report';
import { UsageError } from '../usage';

type Request = Parameters<ClaimsAnalysis['ofClaims']>[0];

const MOST_FINDINGS_LISTED = 20;
const YEAR_END = /^(19\d\d|2[01]\d\d)(-12(-31)?)?$/;
const A_YEAR_END = 'a year or its last day, such as 2019 or 2019-12-31';

/** The options that every method on claims takes. */
export const SCOPE_ENTRIES = {
  ...SCOPE_OPTIONS.entries,
  valuation: v.optional(
    v.pipe(
      v.custom<string | number>((value) => YEAR_END.test(String(value)), A_YEAR_END),
      v.description('The year at whose end claims are valued; by default the last in the files'),
    ),
  ),
};

/**
 * Reads the two files or the saved project, and reports what `reserve` makes of the claims. It gets the options
 * set besides the scope, and what the project has saved. The study's own warnings and assumptions are its to add.
 */
export async function reserveClaims(
  method: string,
  request: Request,
  reserve: (study: ClaimsStudy, given: Record<string, unknown>, saved: LargeClaims) => Promise<Reported>,
): Promise<Entry[]> {
  const { file, flags, given } = request;
  const isScope = ([key]: [string, unknown]) => key in SCOPE_ENTRIES;
  const scope = Object.fromEntries(Object.entries(given).filter(isScope));
  const own = Object.fromEntries(Object.entries(given).filter((entry) => !isScope(entry)));
  const valuation = (scope.valuation as string | number | undefined) ?? flags.valuation;
  if (valuation !== undefined) {
    if (!YEAR_END.test(String(valuation))) throw new UsageError(`--valuation must be ${A_YEAR_END}`);
    scope.valuation = Number(String(valuation).slice(0, 4));
  }
  const saved = await savedIn(request);
  const segment = basename(file);
  try {
    // A rate given here must not lose to an index that the project holds.
    const kept = 'indexRate' in scope ? { ...saved.scope, index: undefined } : saved.scope;
    const study = studyOf({ ...saved, scope: { ...kept, ...scope } })!;
    const findings = findingsOf(study);
    const result = await reserve(study, own, saved).catch((error: unknown) => {
      throw new InputError([explain(error), ...findings].join(' '));
    });
    const common = { ...study.scope, valuation: prepare(study).portfolio.valuation };
    return [entryOf(segment, method, common, { ...result, warnings: [...result.warnings, ...findings] })];
  } catch (error) {
    return [{ segment, error: explain(error) }];
  }
}

async function savedIn({ file, claims, flags }: Request): Promise<LargeClaims> {
  if (await holdsProject(await blobOf(file))) {
    if (claims !== undefined)
      throw new UsageError(`--claims goes with a movements file, and ${file} is a saved project`);
    const saved = (await readInput(file, { ...flags, valuation: undefined })).project.largeClaims;
    if (saved?.claims && saved.movements) return saved;
    throw new InputError(`${file} holds no large claims. Import their two files on the Large claims page.`);
  }
  if (claims === undefined)
    throw new UsageError('This method needs --claims FILE beside the file of movements');
  const wanted = [
    { file, layout: MOVEMENTS_LAYOUT },
    { file: claims, layout: CLAIMS_LAYOUT },
  ];
  const [movementRecords, claimRecords] = await readRecordsFiles(wanted, flags);
  return { claims: pack(claimRecords), movements: pack(movementRecords) };
}

/** By row, but for the movements that change nothing. */
function findingsOf(study: ClaimsStudy): string[] {
  const { findings, removed } = prepare(study).log;
  const faults = findings
    .filter(({ rule }) => rule !== 'empty')
    .sort((a, b) => Number(b.rule in removed) - Number(a.rule in removed));
  const lines = faults.slice(0, MOST_FINDINGS_LISTED).map(({ rule, claim, place, detail }) => {
    const { name, action } = RULES[rule];
    return `${place}${claim && `, claim ${claim}`}: ${name.toLowerCase()}. ${detail} ${action}.`;
  });
  const unlisted = faults.length - lines.length;
  return unlisted > 0
    ? [...lines, `The Large claims page lists ${countOf(unlisted, 'more finding')}.`]
    : lines;
}

/** By accident year, for the open claims alone: `latest` is what they have paid. */
export function claimFigures(reserves: ClaimReserves): Pick<Reported, 'origins' | 'total'> {
  const figures = (latest: number, reserve: number) => ({ latest, ultimate: latest + reserve, reserve });
  return {
    origins: reservesByOrigin(reserves).map(({ year, paid, reserve }) => ({
      origin: String(year),
      ...figures(paid, reserve),
    })),
    total: figures(sum(reserves.paid), sum(reserves.reserve)),
  };
}
