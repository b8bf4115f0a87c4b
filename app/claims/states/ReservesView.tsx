import { useMemo } from 'react';
import { reservesByCluster } from '../../../src/exhibits/claims/clusters';
import { STATE_COLOUR } from '../../../src/exhibits/claims/common';
import { text } from '../../../src/exhibits/columns';
import {
  againstCaseReserves,
  reservesByAccidentYear,
  reservesByClaim,
} from '../../../src/exhibits/claims/reserves';
import { ExhibitCard } from '../../exhibits/ExhibitCard';
import { NextStep } from '../NextStep';
import { ReserveGrid } from '../ReserveGrid';
import { useAbout } from '../use-claims';
import type { Fitted } from './fitted';

export function ReservesView({ summary }: Fitted) {
  const about = useAbout(summary);
  const { reserves, errors, valuation, clusterOf, profiles } = summary;
  const source = useMemo(() => ({ ...about, method: 'State model' }), [about]);
  const byClaim = useMemo(
    () =>
      reservesByClaim(reserves, source, [
        { ...text('Cluster'), values: Array.from(clusterOf, (cluster) => profiles[cluster].name) },
      ]),
    [reserves, source, clusterOf, profiles],
  );
  const errorOf = (year?: number) =>
    (year === undefined ? errors : errors.byYearsBack[valuation - year]).total;
  return (
    <>
      <p className="muted">
        An open claim pays, rests or closes at the rates of its cluster and age, so its reserve is the mean
        for claims like it. Trust the sums more than any one row.
      </p>
      <ExhibitCard exhibit={reservesByCluster(summary, about)} />
      <ReserveGrid exhibit={byClaim} />
      <ExhibitCard exhibit={againstCaseReserves(reserves, source, STATE_COLOUR)} />
      <ExhibitCard exhibit={reservesByAccidentYear(reserves, source, errorOf)} height={720} />
      <NextStep path="learning">Try the learning models</NextStep>
    </>
  );
}
