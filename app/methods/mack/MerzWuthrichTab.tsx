import { ratio } from '../../../src/exhibits/exhibit';
import { variationNote } from '../../../src/exhibits/format';
import { oneYearBars, oneYearTable, runOffChart, runOffTable } from '../../../src/exhibits/merz-wuthrich';
import { ExhibitCard } from '../../exhibits/ExhibitCard';
import { SigmaFields } from '../fields';
import { MethodTab } from '../MethodTab';
import { useOptions } from '../use-options';

export default function MerzWuthrichTab() {
  const [options, set] = useOptions('merz-wuthrich');
  return (
    <MethodTab
      id="merz-wuthrich"
      controls={
        <div className="fields">
          <SigmaFields options={options} set={set} />
        </div>
      }
      figures={({ total: { reserve, se, oneYearSe = 0 } }, context) => {
        if (se === undefined) return [{ label: 'One-year error', value: null }];
        return [
          { label: 'One-year error', value: oneYearSe, note: variationNote(oneYearSe, reserve, context) },
          { label: 'Mack’s error', value: se },
          { label: 'One-year share', value: ratio(oneYearSe, se), format: 'percent' },
        ];
      }}
    >
      {(result, context) => (
        <>
          {result.total.se !== undefined && (
            <div className="columns">
              <ExhibitCard exhibit={oneYearBars(result, context)} />
              <ExhibitCard exhibit={runOffChart(result, context)} />
            </div>
          )}
          <ExhibitCard exhibit={oneYearTable(result, context)} />
          <ExhibitCard exhibit={runOffTable(result, context)} />
        </>
      )}
    </MethodTab>
  );
}
