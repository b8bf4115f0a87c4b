import {
  berquistShermanTable,
  caseReserveMatrix,
  disposalMatrix,
  restatedMatrix,
} from '../../../src/exhibits/berquist-sherman';
import { isIncurred } from '../../../src/methods/study';
import { NumberField, SelectField } from '../../controls/fields';
import { ExhibitCard } from '../../exhibits/ExhibitCard';
import { useWorkspace } from '../../store/workspace';
import { gapFigure } from '../figures';
import { MethodTab } from '../MethodTab';
import { NeedsTriangles } from '../Needs';
import { useOptions } from '../use-options';

export default function BerquistShermanTab() {
  const [options, set] = useOptions('berquist-sherman');
  const onIncurred = isIncurred(useWorkspace().context);
  const controls = (
    <div className="fields">
      {onIncurred && (
        <SelectField
          label="Restate"
          value={options.adjust}
          choices={[
            ['both', 'Settlement rate and case reserves'],
            ['settlement', 'Settlement rate'],
            ['case-reserves', 'Case reserves'],
          ]}
          onChange={(adjust) => set('change what is restated', { adjust })}
        />
      )}
      {options.adjust !== 'case-reserves' && (
        <SelectField
          label="Paid between closed counts"
          value={options.interpolation}
          choices={[
            ['exponential', 'Exponential'],
            ['linear', 'Linear'],
          ]}
          onChange={(interpolation) => set('change the interpolation', { interpolation })}
        />
      )}
      {onIncurred && options.adjust !== 'settlement' && (
        <NumberField
          label="Severity trend a year"
          percent
          placeholder="from paid"
          value={options.trend}
          onCommit={(trend) => set('type the severity trend', { trend })}
        />
      )}
      {!onIncurred && (
        <p className="muted aside">
          On paid, the settlement rate is restated. Choose the incurred triangle to restate case reserves too.
        </p>
      )}
    </div>
  );
  return (
    <MethodTab
      id="berquist-sherman"
      controls={controls}
      figures={(result, context) => {
        const { trend } = result.detail;
        return [
          gapFigure(result, context),
          ...(trend === undefined
            ? []
            : [{ label: 'Severity trend', value: trend, format: 'percent' as const, note: 'a year' }]),
        ];
      }}
      below={(answer) => !answer && <NeedsTriangles names={['paid', 'count', 'closed']} />}
    >
      {(result, context) => (
        <>
          <ExhibitCard exhibit={disposalMatrix(result, context)} />
          <ExhibitCard exhibit={caseReserveMatrix(result, context)} />
          <ExhibitCard exhibit={restatedMatrix(result, context)} />
          <ExhibitCard exhibit={berquistShermanTable(result, context)} />
        </>
      )}
    </MethodTab>
  );
}
