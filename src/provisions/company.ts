import { countOf, listOf } from '../phrases';
import { repeatWarnings } from '../project/repeats';
import type { Frame } from '../triangle/frame';
import { valuationYearOf } from './account';
import { capitalisationOf, liquidityOf, type Capitalisation, type Liquidity } from './assets';
import { addedLine, ownAmount, totalOf, type Line } from './line';
import { reminderOf, withReminder } from './reminder';
import type { CompanyInputs } from './schema';
import { notesOf, type Amounts, type Summary } from './summary';

/** The lines that rest on the company's assets, and belong to no segment. */
export interface CompanyLines {
  liquidity?: Line<Liquidity>;
  capitalisation?: Line<Capitalisation>;
}

export const hasOwnLines = ({ liquidity, capitalisation }: CompanyInputs) =>
  (liquidity ?? capitalisation) !== undefined;

export const companyReminder = (company: CompanyInputs, frame: Frame) =>
  hasOwnLines(company)
    ? reminderOf('The inputs on the company’s assets', company.reviewed, frame)
    : undefined;

export function companyLines(company: CompanyInputs, frame: Frame): CompanyLines {
  const { liquidity, capitalisation } = company;
  const lines = {
    liquidity: addedLine(liquidity, (inputs) => liquidityOf(inputs, valuationYearOf(frame))),
    capitalisation: addedLine(capitalisation, capitalisationOf),
  };
  return withReminder(lines, companyReminder(company, frame));
}

export interface NamedSummary extends Summary {
  name: string;
  /** The segment whose claims it holds too, which keeps it out of the total. */
  repeats?: string;
}

/** A premium estimate that only some segments have would otherwise pass for the company's. */
function partlyCounted(segments: readonly NamedSummary[]): string[] {
  const without = segments.filter(({ amounts }) => !amounts.premiums).map(({ name }) => name);
  return without.length > 0 && without.length < segments.length
    ? [`No premium provision is added for ${listOf(without)}, so the totals hold only the claims there.`]
    : [];
}

/**
 * Adds up the segments that share `valuation`, with the company's own lines. Other segments are left out with a
 * warning, and so are the `construction` lines, which are not segments.
 */
export function companySummary(
  all: readonly NamedSummary[],
  own: CompanyLines,
  valuation: string,
  construction: readonly string[] = [],
): Summary {
  const segments = all.filter((each) => each.valuation === valuation && !each.repeats);
  const others = all.filter((each) => each.valuation !== valuation).map(({ name }) => name);
  const items = new Set(segments.flatMap(({ amounts }) => Object.keys(amounts) as (keyof Amounts)[]));
  const amounts: Amounts = {
    liquidity: ownAmount(own.liquidity),
    capitalisation: ownAmount(own.capitalisation),
  };
  for (const item of items) {
    amounts[item] = totalOf(
      segments.map(({ name, amounts: { [item]: line } }) =>
        line?.error ? { error: `${name}: ${line.error}` } : line,
      ),
    );
  }
  const increasing = segments.filter((each) => each.amounts.increasingRisk).map(({ name }) => name);
  if (increasing.length > 1) {
    amounts.increasingRisk = {
      error: `The project has one increasing-risk provision, and it is added to each of ${listOf(increasing)}. Keep it in one segment.`,
    };
  }
  const notes = notesOf(own.liquidity, own.capitalisation);
  const parameters = [...segments.flatMap((each) => each.parameters), ...notes.parameters];
  return {
    valuation,
    amounts,
    isReserveRiskOnly: segments.some((each) => each.isReserveRiskOnly),
    parameters: [...new Map(parameters.map((each) => [`${each.name} ${each.value}`, each])).values()],
    assumptions: [
      `The sum of ${countOf(segments.length, 'segment')}. Risk margins are added, with no diversification`,
      ...new Set(
        segments.flatMap(({ assumptions }) => assumptions.filter((line) => line.startsWith('Curve'))),
      ),
    ],
    warnings: [
      ...(others.length > 0
        ? [`Left out of the total, being valued at another date than ${valuation}: ${listOf(others)}.`]
        : []),
      ...(construction.length > 0
        ? [`The Construction page’s PSAP and PSNEM are in no total here: ${listOf(construction)}.`]
        : []),
      ...repeatWarnings(all),
      ...partlyCounted(segments),
      ...notes.warnings,
      ...segments.flatMap(({ name, warnings }) => warnings.map((warning) => `${name}: ${warning}`)),
    ],
  };
}
