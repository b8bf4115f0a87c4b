import type { Context, Marker } from '../../../src/exhibits/exhibit';
import { variationNote } from '../../../src/exhibits/format';
import type { Badge } from '../../../src/exhibits/reserves';
import {
  cumulativeCurve,
  histogram,
  oneYearTable,
  originBoxes,
  type Simulated,
} from '../../../src/exhibits/simulation';
import { convergenceChart, spreadConvergence } from '../../../src/exhibits/simulation-convergence';
import { outlookOf, tailTable } from '../../../src/exhibits/uncertainty';
import { capitalRatio } from '../../../src/simulation/aggregation';
import type { Figure } from '../../controls/Figures';
import { ExhibitCard } from '../../exhibits/ExhibitCard';

export function oneYearFigures({ detail }: Simulated, context: Context): Figure[] {
  const { mean, sd, quantiles } = detail.total;
  return [
    { label: 'One-year error', value: sd, note: mean > 0 ? variationNote(sd, mean, context) : '' },
    { label: 'SCR', value: mean > 0 ? mean * capitalRatio(sd / mean) : null, note: 'log-normal' },
    { label: '99.5% less the mean', value: quantiles.at(-1)! - mean, note: 'simulated' },
  ];
}

interface Props {
  method: Badge;
  result: Simulated;
  context: Context;
  benchmark?: Marker;
}

export function OneYearExhibits({ method, result, context, benchmark }: Props) {
  return (
    <>
      <div className="columns">
        <ExhibitCard exhibit={histogram(method, result, context)} />
        <ExhibitCard exhibit={tailTable(outlookOf(method, result, 'one-year cost')!, context)} />
      </div>
      <ExhibitCard exhibit={oneYearTable(method, result, context)} />
      <div className="columns">
        <ExhibitCard exhibit={originBoxes(method, result, context)} />
        <ExhibitCard exhibit={cumulativeCurve(method, result, context)} />
      </div>
      <div className="columns">
        <ExhibitCard exhibit={convergenceChart(method, result, context)} />
        <ExhibitCard exhibit={spreadConvergence(method, result, context, benchmark)} />
      </div>
    </>
  );
}
