import { futureCurves, overallRates, rateCurves, rateTable } from '../../../src/exhibits/claims/rates';
import { ExhibitCard } from '../../exhibits/ExhibitCard';
import { useAbout } from '../use-claims';
import type { Fitted } from './fitted';

export function RatesView({ summary }: Fitted) {
  const about = useAbout(summary);
  return (
    <>
      {[rateCurves(summary, about), futureCurves(summary, about)].map((charts) => (
        <div key={charts[0].title} className="columns claims-thirds">
          {charts.map((chart) => (
            <ExhibitCard key={chart.title} exhibit={chart} height={210} />
          ))}
        </div>
      ))}
      <ExhibitCard exhibit={rateTable(summary, about)} height={420} />
      <ExhibitCard exhibit={overallRates(summary, about)} height={220} />
    </>
  );
}
