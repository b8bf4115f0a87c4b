import { useState } from 'react';
import { isEstimate } from '../../../src/claims/comparison/backtest';
import { METHOD_NAMES } from '../../../src/claims/comparison/catalogue';
import { correctionDoubt, standingsOf } from '../../../src/claims/comparison/table';
import { variantId } from '../../../src/claims/learning/variants';
import {
  backtestChart,
  backtestTable,
  correlationTable,
  talliesTable,
  YARDSTICKS,
} from '../../../src/exhibits/claim-learning/backtest';
import { rankingTable, reservesTable } from '../../../src/exhibits/claim-learning/comparison';
import { SelectField } from '../../controls/fields';
import { Fold } from '../../controls/Fold';
import { Message, Warnings } from '../../controls/Message';
import { ExhibitCard } from '../../exhibits/ExhibitCard';
import { useAbout } from '../use-claims';
import type { ViewProps } from './compared';
import { useKnownRefits } from './RefitsView';

export function RankingView({ compared, request: { setup } }: ViewProps) {
  const about = useAbout(compared);
  const { today, backtest } = compared;
  const variability = useKnownRefits(setup);
  const refitted =
    variability?.varying === 'claims' ? { method: variantId(setup.learning), variability } : undefined;
  const standings = standingsOf(today, backtest, refitted);
  const remarksOn = (method: string) => {
    const attempt = today.attempts[method];
    return isEstimate(attempt)
      ? attempt.warnings.map((warning) => `${METHOD_NAMES[method]}: ${warning}`)
      : [];
  };
  // The headline gives the first method's reserve, so its warnings are not folded away.
  const doubts = [...remarksOn(standings[0].method), correctionDoubt(backtest) ?? []].flat();
  const remarks = standings.slice(1).flatMap(({ method }) => remarksOn(method));
  return (
    <>
      <Warnings warnings={doubts} />
      <ExhibitCard exhibit={rankingTable(standings, today.claims, about)} height={560}>
        <p className="muted note">{YARDSTICKS[backtest.yardstick].meaning}</p>
      </ExhibitCard>
      <ExhibitCard
        exhibit={reservesTable(standings, today.claims, {
          ...about,
          warnings: [...compared.warnings, ...doubts, ...remarks],
        })}
        height={560}
      />
      {remarks.length > 0 && (
        <Fold title="What the other methods warn of" hint={String(remarks.length)}>
          <Message tone="warning">
            {remarks.map((remark) => (
              <p key={remark}>{remark}</p>
            ))}
          </Message>
        </Fold>
      )}
    </>
  );
}

export function BacktestView({ compared, request: { methods } }: ViewProps) {
  const about = useAbout(compared);
  const { backtest } = compared;
  const [wanted, setWanted] = useState('pseudo-ultimates');
  const method = methods.includes(wanted) ? wanted : methods[0];
  if (backtest.years.length === 0) return null;
  return (
    <>
      <ExhibitCard exhibit={backtestTable(backtest, about)} height={560} />
      <ExhibitCard exhibit={backtestChart(backtest, about)} height={300} />
      <div className="fields">
        <SelectField
          label="One method in detail"
          value={method}
          choices={methods.map((id) => [id, METHOD_NAMES[id]])}
          onChange={setWanted}
        />
      </div>
      <div className="columns">
        <ExhibitCard exhibit={talliesTable(backtest, method, 'year', about)} height={300} />
        <ExhibitCard exhibit={talliesTable(backtest, method, 'age', about)} height={300} />
      </div>
      <ExhibitCard exhibit={correlationTable(backtest, about)} height={560} />
    </>
  );
}
