import { aboutLines } from '../../src/exhibits/provisions/about';
import {
  paidSharesTable,
  patternChart,
  paymentsChart,
  paymentsTable,
} from '../../src/exhibits/provisions/cash-flows';
import { ratio } from '../../src/exhibits/exhibit';
import { sum } from '../../src/numerics/statistics';
import type { Pattern } from '../../src/provisions/pattern';
import { SelectField } from '../controls/fields';
import { Figures } from '../controls/Figures';
import { Fold } from '../controls/Fold';
import { ExhibitCard } from '../exhibits/ExhibitCard';
import { linkTo } from '../shell/route';
import type { Board } from './board';
import { NumberInput } from './fields';
import { figureOf, Remarks } from './parts';
import { changeSection, useSection } from './sections';
import { RowsInput, type SheetColumn } from './sheets';

const PATTERNS = [
  ['chain-ladder', 'Selected paid factors'],
  ['mean', 'Mean share paid'],
  ['typed', 'Typed or market'],
] as const;

const TYPED: SheetColumn[] = [
  ['months', 'Age in months'],
  ['share', 'Share paid', 'percent'],
];

export function CashFlowsTab({ lines, context }: Board) {
  const [payments, outstanding] = [lines.payments.value, lines.outstanding.value];
  const about = aboutLines(context, lines.outstanding, lines.payments);
  const yearly = payments?.runOff.yearly;
  const { pattern = 'chain-ladder' } = useSection('payments');
  return (
    <>
      <Figures
        context={context}
        figures={[
          figureOf('Future payments', yearly && sum(yearly)),
          figureOf('In the first year', yearly?.[0]),
          figureOf('Share in the first year', yearly && ratio(yearly[0], sum(yearly)), { format: 'percent' }),
          figureOf('Years to run off', yearly && yearly.findLastIndex(Boolean) + 1, { format: 'whole' }),
        ]}
      />
      <div className="card stack">
        <div className="fields">
          <PatternChoice inUse={payments?.pattern} />
          {payments?.spreadsTail && (
            <NumberInput
              section="payments"
              field="tailPeriods"
              label="Periods to pay the tail"
              otherwise={1}
            />
          )}
          <p className="aside muted">
            The pattern is a paid one, whichever triangle the ultimates rest on. Its factors are those of{' '}
            <a href={linkTo('development')}>Development</a>.
          </p>
        </div>
        {pattern === 'typed' && (
          <RowsInput
            section="payments"
            field="typed"
            title="Pattern"
            columns={TYPED}
            hint="Cumulative, from the start of the origin period. It is linear between ages."
          />
        )}
      </div>
      <Remarks lines={[lines.payments]} />
      {payments && outstanding && (
        <>
          <div className="columns">
            <ExhibitCard exhibit={paymentsChart(payments, about)} height={200} />
            <ExhibitCard exhibit={patternChart(payments, about)} height={200} />
          </div>
          <ExhibitCard exhibit={paymentsTable(payments, about)} />
          <Fold title="Share of the ultimate paid, by origin">
            <ExhibitCard exhibit={paidSharesTable(payments, outstanding, about)} />
          </Fold>
        </>
      )}
    </>
  );
}

/** A typed pattern starts as the one in use. */
function PatternChoice({ inUse }: { inUse?: Pattern }) {
  const { pattern = 'chain-ladder', typed } = useSection('payments');
  const choose = (chosen: typeof pattern) =>
    changeSection(
      'payments',
      `set the payment pattern to “${PATTERNS.find(([each]) => each === chosen)![1]}”`,
      {
        pattern: chosen,
        typed: typed ?? (chosen === 'typed' ? inUse : undefined),
      },
    );
  return <SelectField label="Payment pattern" value={pattern} choices={PATTERNS} onChange={choose} />;
}
