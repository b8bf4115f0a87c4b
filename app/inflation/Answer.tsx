import { ratio, type Context } from '../../src/exhibits/exhibit';
import { amountWriter, formatValue } from '../../src/exhibits/format';
import { capitalOf } from '../../src/inflation/capital';
import type { VariantResults } from '../../src/inflation/comparison';
import type { InflationEstimate } from '../../src/inflation/estimate';
import { Figures, type Figure } from '../controls/Figures';
import { pendingClass } from '../work/Outcome';
import type { Answer as Answered } from '../work/runner';
import type { Work } from '../work/use-work';
import type { Request, VariantsRequest } from './use-inflation';

interface Props {
  estimating: Work<Request, InflationEstimate>;
  simulating: Work<VariantsRequest, VariantResults>;
  context: Context;
}

/** What inflation does to the best estimate, which follows a drag, and to capital, which follows once it rests. */
export function Answer({ estimating, simulating, context }: Props) {
  const total = estimating.answer?.value.total;
  const change = total ? total.reserve - total.chainLadder : null;
  const share = total ? ratio(total.reserve - total.chainLadder, Math.abs(total.chainLadder)) : null;
  return (
    <div className="inflation-answer">
      <div className={pendingClass(estimating)}>
        <Figures
          context={estimating.answer?.request.context ?? context}
          figures={[
            { label: 'Best estimate', value: total?.reserve ?? null },
            {
              label: 'Change on Chain-Ladder',
              value: change,
              signed: true,
              note: formatValue(share, { format: 'percent', signed: true }, context),
            },
          ]}
        />
      </div>
      <div className={`capital ${pendingClass(simulating)}`}>
        <Figures context={context} figures={capitalFigures(simulating.answer)} />
      </div>
      <p className="muted">
        A study of one triangle: Selection, Uncertainty and Provisions do not use these rates.
      </p>
    </div>
  );
}

function capitalFigures(answer?: Answered<VariantsRequest, VariantResults>): Figure[] {
  const [plain, own] =
    answer?.value.results.map(({ risk }) => risk && capitalOf(risk.total, answer.request.basis)) ?? [];
  if (!answer || !plain || !own) return ['One-year CoV', 'SCR'].map((label) => ({ label, value: null }));
  const { context } = answer.request;
  const percent = (value: number | null) => formatValue(value, { format: 'percent', decimals: 2 }, context);
  const amount = amountWriter(own.bestEstimate, context);
  const from = (text: string) => text && `from ${text}`;
  return [
    { label: 'One-year CoV', value: percent(own.variation), note: from(percent(plain.variation)) },
    { label: 'SCR', value: amount(own.capital), note: from(amount(plain.capital)) },
  ];
}
