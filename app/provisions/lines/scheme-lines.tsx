import { aboutLines } from '../../../src/exhibits/provisions/about';
import {
  continuedCoverTable,
  fundChart,
  fundTable,
  vintagesTable,
} from '../../../src/exhibits/provisions/other-lines';
import { USUAL_FUND_TERMS } from '../../../src/provisions/balancing-fund';
import { CONTINUED_COVER } from '../../../src/provisions/scheme';
import { ExhibitCard } from '../../exhibits/ExhibitCard';
import { linkTo } from '../../shell/route';
import type { Board } from '../board';
import { ChoiceInput, NumberInput, SwitchInput } from '../fields';
import { OptionalInputs, Remarks } from '../parts';
import { RowsInput, VINTAGES, type SheetColumn } from '../sheets';

const BASES = [
  ['booked', 'Booked premiums'],
  ['tariff', 'Tariff premiums'],
] as const;

const PREMIUMS: SheetColumn[] = [
  ['year', 'Year'],
  ['booked', 'Booked', 'amount'],
  ['tariff', 'Tariff', 'amount'],
  ['draw', 'Agreed draw', 'amount'],
];

const RESULTS: SheetColumn[] = [
  ['year', 'Year'],
  ['result', 'Result', 'amount'],
];

export function FundLine({ lines: { fund }, context }: Board) {
  const section = 'fund';
  const about = aboutLines(context, fund);
  return (
    <>
      <OptionalInputs
        section={section}
        title="Balancing fund"
        purpose="A scheme’s contractual fund (provision d’équilibre), which keeps its surpluses to meet its deficits."
      >
        <div className="fields">
          <ChoiceInput section={section} field="base" label="Cap and floor on" choices={BASES} />
          <NumberInput
            section={section}
            field="cap"
            label="Cap"
            as="percent"
            otherwise={USUAL_FUND_TERMS.cap}
          />
          <NumberInput
            section={section}
            field="floor"
            label="Alert below"
            as="percent"
            otherwise={USUAL_FUND_TERMS.floor}
          />
          <NumberInput
            section={section}
            field="life"
            label="Life in years"
            otherwise={USUAL_FUND_TERMS.life}
          />
          <NumberInput
            section={section}
            field="insurerShare"
            label="Insurer’s share of releases"
            as="percent"
            otherwise={USUAL_FUND_TERMS.insurerShare}
          />
        </div>
        <RowsInput section={section} field="years" title="Premiums" columns={PREMIUMS} />
        <div className="columns narrow">
          <RowsInput
            section={section}
            field="results"
            title="Results"
            columns={RESULTS}
            hint="One row a contract and year, oldest contract first."
          />
          <RowsInput
            section={section}
            field="opening"
            title="Opening balance"
            columns={VINTAGES}
            hint="With no year, it belongs to the year before the first."
          />
        </div>
      </OptionalInputs>
      <Remarks lines={[fund]} />
      {fund?.value && (
        <>
          <ExhibitCard exhibit={fundTable(fund.value, about)} />
          <ExhibitCard exhibit={fundChart(fund.value, about)} />
          <ExhibitCard
            exhibit={vintagesTable('Vintages of the fund', fund.value.years.at(-1)!.vintages, about)}
          />
        </>
      )}
    </>
  );
}

export function ContinuedCoverLine({ lines: { continuedCover }, context }: Board) {
  const section = 'continuedCover';
  return (
    <>
      <OptionalInputs
        section={section}
        title="Continued-cover provision"
        purpose="Funds the cover that goes on without premiums after a group contract ends."
      >
        <div className="fields">
          <NumberInput section={section} field="premium" label="Net tariff premium" as="amount" />
          <NumberInput section={section} field="lossRatio" label="Loss ratio" as="percent" />
          <NumberInput
            section={section}
            field="growth"
            label="Growth of the ceiling"
            as="percent"
            otherwise={CONTINUED_COVER.growth}
          />
          <NumberInput
            section={section}
            field="callRate"
            label="Call rate"
            as="percent"
            otherwise={CONTINUED_COVER.callRate}
          />
          <NumberInput
            section={section}
            field="months"
            label="Months of cover"
            otherwise={CONTINUED_COVER.months}
          />
          <SwitchInput section={section} field="isProRata" label="Book only those months" />
        </div>
      </OptionalInputs>
      <Remarks lines={[continuedCover]} />
      {continuedCover?.value && (
        <ExhibitCard
          exhibit={continuedCoverTable(continuedCover.value, aboutLines(context, continuedCover))}
        />
      )}
    </>
  );
}

export function IncreasingRiskLine({ job, lines: { increasingRisk } }: Board) {
  return (
    <>
      <OptionalInputs
        section="increasingRisk"
        title="Increasing-risk provision"
        purpose={
          <>
            For level premiums on a risk that grows with age. Its inputs and working are under{' '}
            <a href={linkTo('experience', 'provision')}>Experience tables</a>. Add it to one segment only.
          </>
        }
      >
        {job.increasingRisk?.isComputed && (
          <ul className="muted" aria-label="Assumptions">
            {job.increasingRisk.assumptions.map((line) => (
              <li key={line}>{line}</li>
            ))}
          </ul>
        )}
      </OptionalInputs>
      <Remarks lines={[increasingRisk]} />
    </>
  );
}
