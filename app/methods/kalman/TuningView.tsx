import { memo, useState } from 'react';
import type { AlphaSearch } from '../../../src/backtest/kalman-trials';
import { formatValue } from '../../../src/exhibits/format';
import { factorMapTable, searchCurve, searchTable } from '../../../src/exhibits/kalman-tuning';
import { FACTOR_DECADES } from '../../../src/kalman/factors';
import { kalman } from '../../../src/kalman/kalman';
import { Button } from '../../controls/Button';
import { Segmented } from '../../controls/fields';
import { Fold } from '../../controls/Fold';
import { LogSlider } from '../../controls/LogSlider';
import { Message } from '../../controls/Message';
import { ExhibitCard } from '../../exhibits/ExhibitCard';
import { Outcome } from '../../work/Outcome';
import { workers } from '../../work/workers';
import { HindsightNote } from './HindsightNote';
import { setOptions, useFilterWork, useRestedOptions, useSettings, type FilterRequest } from './use-filter';

export const TuningView = memo(function TuningView({ runs }: { runs: boolean }) {
  return (
    <>
      <div className="card method-controls">
        <QSlider />
      </div>
      {runs && <FactorMap />}
      {runs && (
        <Fold title="Search the R factor" hint="on earlier cuts only">
          <Search />
        </Fold>
      )}
    </>
  );
});

function QSlider() {
  return (
    <LogSlider
      label="Q factor"
      value={useSettings({ withQ: true }).qFactor}
      decades={FACTOR_DECADES}
      ends={['Ultimates hold steady', 'Ultimates move freely']}
      colour={kalman.colour}
      onChange={(qFactor, gesture) => setOptions('change the Q factor', { qFactor }, gesture)}
    />
  );
}

function FactorMap() {
  const work = useFilterWork(useSettings(), ({ input, options }) =>
    workers.quick('kalman').mapFactors(input, options),
  );
  const tuning = useRestedOptions();
  const [shown, setShown] = useState<'reserve' | 'se'>('reserve');
  return (
    <Outcome work={work}>
      {(map, { context }) => (
        <ExhibitCard
          exhibit={factorMapTable(map, shown, tuning, context)}
          controls={
            <Segmented
              label="Show"
              value={shown}
              choices={[
                ['reserve', 'Reserve'],
                ['se', 'Standard error'],
              ]}
              onChange={setShown}
            />
          }
          onActivate={(row, column) =>
            column > 0 &&
            setOptions('change the R and Q factors', {
              alpha: map.factors[column - 1],
              qFactor: map.factors[row],
            })
          }
        />
      )}
    </Outcome>
  );
}

function Search() {
  const work = useFilterWork<AlphaSearch>(useSettings({ withQ: true }), ({ input, options }, { signal }) =>
    workers.pooled('kalman', signal).searchAlpha(input, options),
  );
  return <Outcome work={work}>{drawSearch}</Outcome>;
}

function drawSearch(search: AlphaSearch, { context }: FilterRequest) {
  const { best, cuts } = search;
  if (best === null)
    return (
      <Message tone="info">
        No earlier cut has both a fit and an outcome. The search needs at least 5 diagonals.
      </Message>
    );
  return (
    <>
      <HindsightNote assumptions={search.assumptions} />
      <div className="columns">
        <ExhibitCard
          exhibit={searchCurve(search, context)}
          controls={
            <Button onClick={() => setOptions('take the searched R factor', { alpha: best })}>
              Use {formatValue(best, { format: 'number' }, context)}
            </Button>
          }
          height={300}
        />
        <ExhibitCard exhibit={cuts.length > 0 ? searchTable(search, context) : null} height={360} />
      </div>
    </>
  );
}
