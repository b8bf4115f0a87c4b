import { indices } from '../numerics/statistics';
import { inputsOf, withInputs } from './account-inputs';
import { scenarioOf, type Scenario } from './schema';

/** An unemployment scheme's account, in thousands. Its first year holds actual figures. */
export const exampleScenario = (): Scenario =>
  scenarioOf({
    name: 'No change',
    source: 'Begun from a worked example',
    firstYear: 2021,
    feeLag: 2,
    openingFund: 11_872,
    typed: {
      tariff: [39_987, 40_000],
      callRate: [0.75],
      adjustment: [-2290],
      lossRatio: [0.637, 0.615],
      prudence: [0.023],
      earlierYears: [-0.072, -0.023],
      commission: [0.0973],
      distribution: [0.03],
      operating: [0.0222],
      feeRate: [0.11],
      financialIncome: [406, 400],
      actualPremium: [27_700],
      actualLoadedRatio: [0.873],
      actualFeeRatio: [0.122, 0.113],
    },
  });

/** The first year is taken to be past and the second to be priced, so a decision shows from the third. */
const firstOpenYear = ({ years }: Scenario) => Math.min(2, years - 1);

const CALL_STEP = 0.05;

export function withHigherCallRate(scenario: Scenario): Scenario {
  const from = firstOpenYear(scenario);
  const rates = inputsOf(scenario).map(({ callRate }) => callRate);
  const raised = rates.map((rate, at) =>
    rate === null
      ? null
      : Number((rate + CALL_STEP * Math.min(2, Math.max(0, at - from + 1))).toPrecision(12)),
  );
  // A rate that repeats the year before is left to follow it, so that one edit moves all the later years.
  const edits = indices(rates.length)
    .slice(from)
    .map((at) => ({
      line: 'callRate' as const,
      at,
      value: raised[at] === raised[at - 1] ? null : raised[at],
    }));
  return { ...withInputs(scenario, edits), name: 'Higher call rate' };
}

export function withNewOffer(scenario: Scenario): Scenario {
  return {
    ...scenario,
    name: 'New offer',
    renewalRate: 0.15,
    offerYear: scenario.firstYear + firstOpenYear(scenario),
    typed: { ...scenario.typed, offerShare: [], offerLossRatio: [0.67] },
  };
}
