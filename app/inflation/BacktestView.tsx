import { useCallback, useState } from 'react';
import { BACKTEST_METHODS, cutTable, errorOf, errorsChart } from '../../src/exhibits/inflation/backtest';
import type { InflationBacktest } from '../../src/backtest/inflation';
import type { Control } from '../../workers/workers';
import { SelectField } from '../controls/fields';
import { Figures } from '../controls/Figures';
import { Warnings } from '../controls/Message';
import { ExhibitCard } from '../exhibits/ExhibitCard';
import { Outcome } from '../work/Outcome';
import { useWork } from '../work/use-work';
import { workers } from '../work/workers';
import { NoIndex } from './IndexImport';
import { useInflation, type Request } from './use-inflation';

const runBacktest = ({ input }: Request, { signal }: Control) =>
  workers.pooled('inflation', signal).backtestInflation(input);

export default function BacktestView() {
  const request = useInflation();
  if (!request.input.index)
    return (
      <NoIndex>
        The back-test reinflates past projections by prices as they turned out, so it needs a price index.
      </NoIndex>
    );
  return <Backtest request={request} />;
}

function Backtest({ request }: { request: Request }) {
  const [wanted, setWanted] = useState<string>();
  const work = useWork(request, runBacktest);
  const draw = useCallback(
    (backtest: InflationBacktest, { context }: Request) => {
      const { cuts, measure } = backtest;
      const cut = cuts.find(({ label }) => label === wanted) ?? cuts[Math.floor(cuts.length / 2)];
      return (
        <>
          <Figures
            context={context}
            figures={BACKTEST_METHODS.slice(0, 4).map(({ id, name }) => ({
              label: `${name} error`,
              value: errorOf(cut, id),
              format: 'percent',
              signed: true,
            }))}
          />
          <div className="card fields">
            <SelectField
              label="Cut at the end of"
              value={cut.label}
              choices={cuts.map(({ label }) => [label, label])}
              onChange={setWanted}
            />
            <p className="aside muted">
              The {measure} triangle is cut, restated as-if at that date, projected, and reinflated by the
              index as it turned out. This tests the methods, not a forecast of inflation.
            </p>
          </div>
          <div className="columns">
            <ExhibitCard exhibit={cutTable(backtest, cut, context)} />
            <ExhibitCard exhibit={errorsChart(backtest, context)} />
          </div>
          <Warnings warnings={backtest.warnings} />
        </>
      );
    },
    [wanted],
  );
  return <Outcome work={work}>{draw}</Outcome>;
}
