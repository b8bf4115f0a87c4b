import { averageCostTable, costChart, countChart } from '../../../src/exhibits/average-cost';
import { sum } from '../../../src/numerics/statistics';
import { NumberField, SelectField } from '../../controls/fields';
import { ExhibitCard } from '../../exhibits/ExhibitCard';
import { gapFigure } from '../figures';
import { MethodTab } from '../MethodTab';
import { NeedsTriangles } from '../Needs';
import { useOptions } from '../use-options';

export default function AverageCostTab() {
  const [options, set] = useOptions('average-cost');
  const isTrended = options.cost === 'trended';
  const controls = (
    <div className="fields">
      <SelectField
        label="Counts"
        value={options.counts}
        choices={[
          ['additive', 'Mean increments'],
          ['chain-ladder', 'Chain-Ladder'],
        ]}
        onChange={(counts) => set('change how counts develop', { counts })}
      />
      <SelectField
        label="Cost"
        value={options.cost}
        choices={[
          ['trended', 'Trended from mature origins'],
          ['developed', 'Developed by factors'],
        ]}
        onChange={(cost) => set('change how the cost is found', { cost })}
      />
      {isTrended && (
        <>
          <NumberField
            label="Immature origins"
            width={6}
            value={options.immature}
            onCommit={(immature) => set('change the immature origins', { immature })}
          />
          <SelectField
            label="Mean growth"
            value={options.growthMean}
            choices={[
              ['arithmetic', 'Arithmetic'],
              ['geometric', 'Geometric'],
            ]}
            onChange={(growthMean) => set('change the mean growth', { growthMean })}
          />
          <NumberField
            label="Typed growth"
            percent
            placeholder="the mean"
            value={options.growth}
            onCommit={(growth) => set('type the growth', { growth })}
          />
        </>
      )}
      <SelectField
        label="Nil claims"
        value={options.nilClaims}
        choices={[
          ['unstated', 'Not stated'],
          ['counted', 'In the counts'],
          ['left-out', 'Not in the counts'],
        ]}
        onChange={(nilClaims) => set('record how nil claims count', { nilClaims })}
      />
    </div>
  );
  return (
    <MethodTab
      id="average-cost"
      controls={controls}
      figures={(result, context) => {
        const { ultimateCounts, growth } = result.detail;
        return [
          gapFigure(result, context),
          { label: 'Ultimate claims', value: sum(ultimateCounts), format: 'whole' },
          ...(growth === undefined
            ? []
            : [{ label: 'Cost growth', value: growth, format: 'percent' as const, note: 'an origin' }]),
        ];
      }}
      below={(answer) => !answer && <NeedsTriangles names={isTrended ? ['count', 'incurred'] : ['count']} />}
    >
      {(result, context) => (
        <>
          <div className="columns">
            <ExhibitCard exhibit={countChart(result, context)} />
            <ExhibitCard exhibit={costChart(result, context)} />
          </div>
          <ExhibitCard exhibit={averageCostTable(result, context)} />
        </>
      )}
    </MethodTab>
  );
}
