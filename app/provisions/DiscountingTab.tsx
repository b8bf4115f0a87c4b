import { aboutLines } from '../../src/exhibits/provisions/about';
import {
  claimsFlowsTable,
  curveChart,
  discountingTable,
  estimateByOrigin,
} from '../../src/exhibits/provisions/cash-flows';
import { InputError } from '../../src/input-error';
import { retypedCurve } from '../../src/provisions/curve';
import { dayFromIso } from '../../src/records/day';
import { TextField } from '../controls/fields';
import { Figures } from '../controls/Figures';
import { ExhibitCard } from '../exhibits/ExhibitCard';
import type { Board } from './board';
import { ChoiceInput, NumberInput } from './fields';
import { FlatRate, ImportCurve, useCurveDate } from './main-fields';
import { figureOf, Remarks } from './parts';
import { changeSection, setSection, useSection } from './sections';
import { RowsSheet, type SheetColumn } from './sheets';

const TIMINGS = [
  ['mid-year', 'In the middle of their period'],
  ['year-end', 'At the end of their year'],
] as const;

const POINTS: SheetColumn[] = [
  ['term', 'Term in years'],
  ['rate', 'Spot rate', 'percent'],
];

export function DiscountingTab({ lines, context }: Board) {
  const [claims, curve] = [lines.claims.value, lines.curve.value];
  const about = aboutLines(
    context,
    lines.outstanding,
    lines.handling,
    lines.payments,
    lines.curve,
    lines.claims,
  );
  const change = (amount: number | undefined) => claims && amount! - claims.amount;
  return (
    <>
      <Figures
        context={context}
        figures={[
          figureOf('Best estimate of claims', claims?.amount),
          figureOf('Undiscounted', claims?.undiscounted),
          figureOf('Discount', claims && claims.amount - claims.undiscounted, { signed: true }),
          figureOf('Mean term', claims?.meanTerm, { format: 'number', note: 'years' }),
          figureOf('Rates −100 bp', change(claims?.shifted.down), { signed: true, note: '' }),
          figureOf('Rates +100 bp', change(claims?.shifted.up), { signed: true, note: '' }),
        ]}
      />
      <div className="card fields">
        <ImportCurve />
        <FlatRate />
        <CurveDate />
        <ChoiceInput section="discounting" field="timing" label="Flows fall" choices={TIMINGS} />
        <NumberInput
          section="payments"
          field="inflation"
          label="Further inflation a year"
          as="percent"
          otherwise={0}
          hint="The Inflation page’s rates are not used here"
        />
      </div>
      <Remarks lines={[lines.curve, lines.claims]} />
      <div className="columns">
        <div className="card">
          <SpotRates />
        </div>
        {curve && (
          <ExhibitCard
            exhibit={curveChart(curve, claims?.total.flows.length ?? 0, aboutLines(context, lines.curve))}
            height={210}
          />
        )}
      </div>
      {claims && curve && (
        <>
          <ExhibitCard exhibit={discountingTable(curve, claims, about)} />
          <div className="columns">
            <ExhibitCard exhibit={estimateByOrigin(claims, about)} />
            <ExhibitCard exhibit={claimsFlowsTable(claims, about)} />
          </div>
        </>
      )}
    </>
  );
}

function SpotRates() {
  const curve = useSection('curve');
  const date = useCurveDate();
  return (
    <RowsSheet
      title="Spot rates"
      columns={POINTS}
      hint={`${curve.name ? `From ${curve.name}. ` : ''}Compounded yearly, and shared by all segments. Gaps are interpolated.`}
      rows={curve.points}
      onChange={(points, label) =>
        setSection('curve', `${label} of the discount curve`, retypedCurve(curve, points, date))
      }
    />
  );
}

function CurveDate() {
  const { date = '' } = useSection('curve');
  const set = (text: string) => {
    if (text !== '' && dayFromIso(text) === undefined)
      throw new InputError('Type a date such as 2024-12-31.');
    changeSection('curve', `date the discount curve ${text || 'no longer'}`, { date: text || undefined });
  };
  return (
    <TextField label="Date of the curve" width={11} value={date} onCommit={(text) => set(text.trim())} />
  );
}
