import { ratio } from '../../src/exhibits/exhibit';
import { aboutLines } from '../../src/exhibits/provisions/about';
import { capitalChart, riskMarginTable } from '../../src/exhibits/provisions/solvency';
import { regimeAt } from '../../src/provisions/risk-margin';
import { CAPITAL, COST_OF_CAPITAL, RESERVE_RISK } from '../../src/provisions/rules';
import type { Frame } from '../../src/triangle/frame';
import { Figures } from '../controls/Figures';
import { Fold } from '../controls/Fold';
import { ExhibitCard } from '../exhibits/ExhibitCard';
import type { Board } from './board';
import { ChoiceInput, NumberInput } from './fields';
import { LineOfBusiness } from './main-fields';
import { figureOf, Parameters, Remarks } from './parts';
import { useSection } from './sections';
import { RowsInput, type SheetColumn } from './sheets';

const BASES = [
  ['standard', 'Standard σ (reserve risk only)'],
  ['one-year', 'One-year error (reserve risk only)'],
  ['typed', 'A typed SCR'],
  ['path', 'A typed SCR for each year'],
] as const;

const REGIMES = [
  ['', 'By the valuation date'],
  ['2016', 'Until 29 January 2027'],
  ['2027', 'From 30 January 2027'],
] as const;

const PATH: SheetColumn[] = [['capital', 'SCR at its start', 'amount']];

export function RiskMarginTab({ lines, context }: Board) {
  const margin = lines.riskMargin.value;
  const about = aboutLines(context, lines.riskMargin, lines.curve, lines.reinsurance);
  const [first] = margin?.years ?? [];
  return (
    <>
      <Figures
        context={context}
        figures={[
          figureOf('Risk margin', margin?.amount),
          figureOf('Capital today (SCR)', first?.capital),
          figureOf('Net best estimate of claims', first?.bestEstimate),
          figureOf('Margin over estimate', margin && ratio(margin.amount, first.bestEstimate), {
            format: 'percent',
          }),
        ]}
      />
      <div className="card stack">
        <CapitalFields />
        <Fold title="Cost of capital" hint="for all segments">
          <CostFields frame={lines.frame} />
        </Fold>
      </div>
      <Remarks lines={[lines.riskMargin, lines.curve]} />
      {margin && (
        <>
          <div className="columns">
            <ExhibitCard exhibit={riskMarginTable(margin, about)} />
            <ExhibitCard exhibit={capitalChart(margin, about)} />
          </div>
          <Parameters parameters={margin.parameters} context={context} />
        </>
      )}
    </>
  );
}

function CapitalFields() {
  const section = 'riskMargin';
  const { basis = 'standard', line } = useSection(section);
  return (
    <>
      <div className="fields">
        <ChoiceInput section={section} field="basis" label="Capital from" choices={BASES} />
        {basis === 'standard' && (
          <>
            <LineOfBusiness />
            <NumberInput
              section={section}
              field="deviation"
              label="Reserve risk σ"
              as="percent"
              otherwise={line && RESERVE_RISK[line].deviation}
            />
            <NumberInput
              section={section}
              field="multiple"
              label="Multiple of σ"
              otherwise={CAPITAL.multiple}
            />
          </>
        )}
        {basis === 'one-year' && (
          <NumberInput
            section={section}
            field="level"
            label="Confidence level"
            as="percent"
            otherwise={CAPITAL.level}
          />
        )}
        {basis === 'typed' && <NumberInput section={section} field="capital" label="SCR today" as="amount" />}
        {(basis === 'standard' || basis === 'one-year') && (
          <NumberInput
            section={section}
            field="addOn"
            label="Add-on for other risks"
            as="amount"
            otherwise={0}
            hint="Premium, catastrophe, default, operational"
          />
        )}
      </div>
      {basis === 'path' && (
        <RowsInput section={section} field="path" title="Capital by year" corner="Year" columns={PATH} />
      )}
    </>
  );
}

function CostFields({ frame }: { frame: Frame }) {
  const section = 'costOfCapital';
  const preset = COST_OF_CAPITAL[useSection(section).regime ?? regimeAt(frame)];
  return (
    <div className="fields">
      <ChoiceInput section={section} field="regime" label="Rules" choices={REGIMES} />
      <NumberInput
        section={section}
        field="rate"
        label="Cost-of-capital rate"
        as="percent"
        otherwise={preset.rate}
      />
      <NumberInput
        section={section}
        field="decay"
        label="Yearly weight λ"
        as="percent"
        otherwise={preset.decay}
      />
      <NumberInput
        section={section}
        field="floor"
        label="Least weight"
        as="percent"
        otherwise={preset.floor}
      />
    </div>
  );
}
