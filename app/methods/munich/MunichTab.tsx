import { parametersTable, parityChart, residualChart, sidesTable } from '../../../src/exhibits/munich';
import { ratio } from '../../../src/exhibits/exhibit';
import { formatValue } from '../../../src/exhibits/format';
import { reserveTable } from '../../../src/exhibits/reserves';
import { munich } from '../../../src/methods/munich/munich';
import { sum } from '../../../src/numerics/statistics';
import { NumberField } from '../../controls/fields';
import { Fold } from '../../controls/Fold';
import { ExhibitCard } from '../../exhibits/ExhibitCard';
import { SigmaRuleField } from '../fields';
import { gapFigure } from '../figures';
import { MethodTab } from '../MethodTab';
import { NeedsTriangles } from '../Needs';
import { useOptions } from '../use-options';

export default function MunichTab() {
  const [options, set] = useOptions('munich');
  const controls = (
    <div className="fields">
      <SigmaRuleField options={options} set={set} />
      {(['paid', 'incurred'] as const).map((side) => (
        <NumberField
          key={side}
          label={`Typed ${side} σ`}
          placeholder="by the rule"
          width={10}
          value={options[`${side}Sigma`]}
          onCommit={(sigma) => set('type σ', { [`${side}Sigma`]: sigma })}
        />
      ))}
    </div>
  );
  return (
    <MethodTab
      id="munich"
      controls={controls}
      figures={(result, context) => {
        const { paid, incurred } = result.detail;
        const before = formatValue(
          ratio(sum(paid.separate), sum(incurred.separate)),
          { format: 'percent' },
          context,
        );
        return [
          gapFigure(result, context),
          {
            label: 'Paid over incurred',
            value: ratio(sum(paid.projected), sum(incurred.projected)),
            format: 'percent',
            note: before && `${before} by Chain-Ladder`,
          },
        ];
      }}
      below={(answer) => !answer && <NeedsTriangles names={['paid', 'incurred']} />}
    >
      {(result, context) => (
        <>
          <div className="columns">
            <ExhibitCard exhibit={reserveTable(munich, result, context)} />
            <ExhibitCard exhibit={parityChart(result, context)} />
          </div>
          <ExhibitCard exhibit={sidesTable(result, context)} />
          <div className="columns">
            <ExhibitCard exhibit={residualChart(result, 'paid', context)} />
            <ExhibitCard exhibit={residualChart(result, 'incurred', context)} />
          </div>
          <Fold title="Parameters" hint="factors, σ and ρ by age">
            <ExhibitCard exhibit={parametersTable(result, context)} />
          </Fold>
        </>
      )}
    </MethodTab>
  );
}
