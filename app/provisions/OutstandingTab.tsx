import { aboutLines } from '../../src/exhibits/provisions/about';
import { handlingTable, outstandingChart, outstandingTable } from '../../src/exhibits/provisions/outstanding';
import { elapsedShare, HANDLING_YEARS } from '../../src/provisions/outstanding';
import { usualRecoveries } from '../../src/provisions/side-triangle';
import { Figures } from '../controls/Figures';
import { Fold } from '../controls/Fold';
import { ExhibitCard } from '../exhibits/ExhibitCard';
import { linkTo } from '../shell/route';
import type { Board } from './board';
import { ChoiceInput, NumberInput, SwitchInput } from './fields';
import { HandlingRate } from './main-fields';
import { figureOf, Remarks, sideMeasures } from './parts';
import { OriginsInput, RowsInput, type SheetColumn } from './sheets';

const METHODS = [
  ['proportional', 'In proportion to claims'],
  ['half-at-opening', 'Half at opening'],
  ['in-triangle', 'Already in the triangle'],
] as const;

const HISTORY: SheetColumn[] = [
  ['year', 'Year'],
  ['expenses', 'Expenses', 'amount'],
  ['paid', 'Claims paid', 'amount'],
];

const REPORTED: SheetColumn[] = [['value', 'Ultimate', 'amount']];

export function OutstandingTab({ job, lines, context }: Board) {
  const [outstanding, handling, recoveries] = [
    lines.outstanding.value,
    lines.handling?.value,
    lines.recoveries?.value,
  ];
  const about = aboutLines(context, lines.outstanding, lines.handling, lines.recoveries);
  const provision = outstanding && { outstanding, handling, recoveries };
  const total = outstanding?.total;
  const others = sideMeasures(job);
  const isUnfinished = elapsedShare(lines.frame, lines.frame.origins.length - 1) < 1;
  return (
    <>
      <Figures
        context={context}
        figures={[
          figureOf(
            handling ? 'PSAP' : 'PSAP without handling',
            total && total.amount + (handling?.amount ?? 0),
          ),
          figureOf('Case reserves', total?.caseReserve ?? undefined),
          figureOf('IBNR', total?.ibnr ?? undefined),
          figureOf('Handling (PFGS)', handling?.amount),
          figureOf('Recoveries, held apart', recoveries?.amount),
        ]}
      />
      <div className="card fields">
        <HandlingRate observed={handling?.rate} />
        <ChoiceInput section="handling" field="method" label="Handling is spent" choices={METHODS} />
        {(others.length > 0 || lines.recoveries) && (
          <ChoiceInput
            section="outstanding"
            field="recoveries"
            label="Triangle of recoveries"
            choices={[['', 'None'], ...others]}
            otherwise={usualRecoveries(job.position.data, job.selected.measure)}
            hint="None if paid is net of them"
          />
        )}
        <SwitchInput section="outstanding" field="floorsIbnr" label="Floor IBNR at zero" />
        {isUnfinished && (
          <SwitchInput section="outstanding" field="occurredOnly" label="Take out claims not yet occurred" />
        )}
        {total?.caseReserve === null && (
          <p className="aside muted">
            An up-to-date incurred triangle, under <a href={linkTo('data')}>Data</a>, splits claims into case
            reserves and IBNR.
          </p>
        )}
      </div>
      <Remarks lines={[lines.outstanding, lines.handling, lines.recoveries]} />
      {provision && <ExhibitCard exhibit={outstandingTable(provision, about)} />}
      {job.inputs.handling?.method !== 'in-triangle' && (
        <Fold title="Handling rate from past expenses">
          <div className="columns">
            <div className="card stack">
              <RowsInput
                section="handling"
                field="history"
                title="Handling expenses"
                columns={HISTORY}
                hint="A typed rate takes their place."
              />
              <div className="fields">
                <NumberInput
                  section="handling"
                  field="years"
                  label="Latest years used"
                  otherwise={HANDLING_YEARS}
                />
              </div>
            </div>
            {handling && <ExhibitCard exhibit={handlingTable(handling, about)} />}
          </div>
        </Fold>
      )}
      <Fold title="Split IBNR into unreported claims and case shortfall">
        <div className="card">
          <OriginsInput
            section="outstanding"
            field="reportedUltimates"
            title="Ultimate of reported claims"
            columns={REPORTED}
          />
        </div>
      </Fold>
      {provision && <ExhibitCard exhibit={outstandingChart(provision, about)} />}
    </>
  );
}
