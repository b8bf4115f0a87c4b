import { accountsOf, type AccountsKey } from '../simulation/accounts';
import { aggregate, type Aggregation, type Part } from '../simulation/aggregation';
import type { Distribution } from '../simulation/distribution';
import { DEFAULT_UNCERTAINTY, type Correlations } from '../simulation/schema';
import { COVERS } from './lines';
import type { Risk } from './risk';
import type { Construction, Line } from './schema';
import type { Views } from './views';

export interface SimulatedLine {
  line: Line;
  views: Views;
  risk: Risk;
}

export interface CapitalPart extends Part {
  key: AccountsKey;
  /** None for a typed segment. */
  distribution?: Distribution;
}

/** Each line's PSAP and PSNEM under its selected variant, then the typed segments. */
export function partsOf(construction: Construction, simulated: readonly SimulatedLine[]): CapitalPart[] {
  const settings = { ...DEFAULT_UNCERTAINTY, accounts: construction.accounts };
  const held = (id: string, measure: string, { frame }: Views) => {
    const key = { segment: id, measure, valuation: frame.valuation };
    return { id: `${id} ${measure}`, key, accounts: accountsOf(settings, key) };
  };
  return [
    ...simulated.flatMap(({ line, views, risk }) =>
      (['psap', 'psnem'] as const).map((provision) => {
        const distribution = risk.variants[0][provision].total;
        return {
          ...held(line.id, provision, views),
          name: `${line.name} ${provision.toUpperCase()}`,
          line: COVERS[line.cover].business,
          mean: distribution.mean,
          sd: distribution.sd,
          distribution,
        };
      }),
    ),
    ...construction.others.map(({ id, name, cover, mean, sd }) => ({
      ...held(id, 'other', simulated[0].views),
      name,
      line: COVERS[cover].business,
      mean,
      sd,
    })),
  ];
}

/** What the runs say of each line's two provisions. A typed correlation overrides it. */
export function simulatedCorrelations(simulated: readonly SimulatedLine[]): Correlations {
  return simulated.map(({ line, risk }) => ({
    between: [`${line.id} psap`, `${line.id} psnem`],
    correlation: risk.variants[0].correlation ?? 0,
  }));
}

export function capitalOf(construction: Construction, simulated: readonly SimulatedLine[]): Aggregation {
  const { basis, bookedWithInflation } = construction;
  const correlations = [...simulatedCorrelations(simulated), ...construction.correlations];
  const aggregation = aggregate(partsOf(construction, simulated), { basis, correlations });
  const isInflated = simulated.some(
    ({ risk: { variants } }) => variants[0].total.total.mean !== variants[1].total.total.mean,
  );
  const closings = new Set(simulated.map(({ views }) => views.closing));
  const warnings = [
    basis === 'booked' &&
      isInflated !== bookedWithInflation &&
      `The errors ${isInflated ? 'include' : 'leave out'} future inflation and the booked provisions ${isInflated ? 'do not' : 'include it'}, so the coefficients of variation mix two bases.`,
    closings.size > 1 && 'The lines are valued at different closings. Give them one on the Claims data tab.',
  ].filter((warning) => warning !== false);
  return { ...aggregation, warnings: [...aggregation.warnings, ...warnings] };
}
