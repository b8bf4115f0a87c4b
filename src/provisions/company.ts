import { countOf, listOf } from '../phrases';
import type { Frame } from '../triangle/frame';
import { valuationYearOf } from './account';
import { capitalisationOf, liquidityOf, type Capitalisation, type Liquidity } from './assets';
import { addedLine, ownAmount, totalOf, type Line } from './line';
import type { CompanyInputs } from './schema';
import { notesOf, type Amounts, type Summary } from './summary';

/** The lines that rest on the company's assets, and belong to no segment. */
export interface CompanyLines {
  liquidity?: Line<Liquidity>;
  capitalisation?: Line<Capitalisation>;
}

export function companyLines({ liquidity, capitalisation }: CompanyInputs, frame: Frame): CompanyLines {
  return {
    liquidity: addedLine(liquidity, (inputs) => liquidityOf(inputs, valuationYearOf(frame))),
    capitalisation: addedLine(capitalisation, capitalisationOf),
  };
}

export interface NamedSummary extends Summary {
  name: string;
}

/** Adds up the segments that share `valuation`, with the company's own lines. Others are left out, with a warning. */
export function companySummary(all: readonly NamedSummary[], own: CompanyLines, valuation: string): Summary {
  const segments = all.filter((each) => each.valuation === valuation);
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
      ...(increasing.length > 1
        ? [`The one increasing-risk provision is counted in each of ${listOf(increasing)}.`]
        : []),
      ...notes.warnings,
      ...segments.flatMap(({ name, warnings }) => warnings.map((warning) => `${name}: ${warning}`)),
    ],
  };
}
