import { isInputError } from '../input-error';
import { estimateInflation, type InflationEstimate } from './estimate';
import type { InflationInput } from './preparation';
import type { OneYearRisk } from './simulation';
import { withVariant, type NamedVariant } from './variants';

export interface Compared extends NamedVariant {
  estimate: InflationEstimate;
  /** Nothing where the triangle cannot be simulated. */
  risk?: OneYearRisk;
}

export interface VariantResults {
  results: Compared[];
  /** Why a variant, or the simulation, is missing. */
  obstacles: string[];
  /** Her own settings, then what the variants add to them. */
  assumptions: string[];
}

/** Her own settings must work. A variant that cannot is left out, with its reason. */
export function estimateVariants(input: InflationInput, variants: readonly NamedVariant[]): VariantResults {
  const { assumptions } = estimateInflation(input);
  const namesByReason = new Map<string, string[]>();
  const results = variants.flatMap((each) => {
    try {
      return [{ ...each, estimate: estimateInflation(withVariant(input, each.variant)) }];
    } catch (error) {
      if (!isInputError(error)) throw error;
      namesByReason.set(error.message, [...(namesByReason.get(error.message) ?? []), each.name]);
      return [];
    }
  });
  const obstacles = Array.from(
    namesByReason,
    ([reason, names]) => `Left out: ${names.join('; ')}. ${reason}`,
  );
  return { results, obstacles, assumptions: [...assumptions, ...departuresOf(results, assumptions)] };
}

/** The bases and indices that variants bring in, which their names do not tell. */
function departuresOf(results: readonly Compared[], own: readonly string[]): string[] {
  const lines = results.flatMap(({ estimate }) => estimate.assumptions);
  const brought = lines.filter((line) => /^(Base: (?!none)|As-if: )/.test(line) && !own.includes(line));
  return Array.from(new Set(brought), (line) => {
    const names = results.flatMap(({ name, estimate }) =>
      estimate.assumptions.includes(line) ? [name] : [],
    );
    return line.replace(':', () => ` for “${names.join('”, “')}”:`);
  });
}
