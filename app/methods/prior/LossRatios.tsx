import type { Context } from '../../../src/exhibits/exhibit';
import { lossRatioChart, over, rateColumn, totalOf, type PriorResult } from '../../../src/exhibits/prior';
import type { Badge } from '../../../src/exhibits/reserves';
import { premiumsOf } from '../../../src/methods/prior/premiums';
import type { Figure } from '../../controls/Figures';
import { ExhibitCard } from '../../exhibits/ExhibitCard';
import { useMethod } from '../../work/use-method';
import { gapFigure } from '../figures';

const HEIGHT = 290;

interface PriorAnswer {
  result: PriorResult;
  context: Context;
}

/** The method's loss ratios or, while it has none, Chain-Ladder's, which help in choosing a prior. */
export function LossRatios({ method, answer }: { method: Badge; answer?: PriorAnswer }) {
  if (!answer) return <Experience />;
  const { premiums, priors } = answer.result.detail;
  return (
    <ExhibitCard
      exhibit={lossRatioChart(answer.result, premiums, answer.context, { method, priors })}
      height={HEIGHT}
    />
  );
}

function Experience() {
  const { answer } = useMethod('chain-ladder');
  // It holds the column, so that the sheet beside it keeps its width.
  if (!answer) return <div />;
  const { input, context } = answer.request;
  const premiums = premiumsOf(input.data, context.frame.origins.length, context.kind);
  return <ExhibitCard exhibit={lossRatioChart(answer.value, premiums, context)} height={HEIGHT} />;
}

export function priorFigures(result: PriorResult, context: Context): Figure[] {
  const { premiums } = result.detail;
  const value = over(result.total.ultimate, totalOf(premiums.values));
  const { heading, format } = rateColumn(premiums, 'ultimate');
  return [gapFigure(result, context), ...(value === null ? [] : [{ label: heading, value, format }])];
}
