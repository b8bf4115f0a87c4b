import { aboutLines } from '../../src/exhibits/provisions/about';
import { premiumFlowsTable } from '../../src/exhibits/provisions/solvency';
import { Figures } from '../controls/Figures';
import { ExhibitCard } from '../exhibits/ExhibitCard';
import type { Board } from './board';
import { ChoiceInput, NumberInput, SwitchInput } from './fields';
import { figureOf, linkOf, OptionalInputs, Remarks } from './parts';
import { RowsInput, type SheetColumn } from './sheets';

const METHODS = [
  ['cash-flows', 'Cash flows'],
  ['combined-ratio', 'Combined ratio'],
] as const;

const FUTURE: SheetColumn[] = [
  ['premium', 'Premiums due', 'amount'],
  ['earning', 'Share of cover', 'percent'],
];

export function PremiumsTab({ lines, context }: Board) {
  const estimate = lines.premiums?.value;
  const about = aboutLines(context, lines.premiums, lines.handling, lines.payments, lines.curve);
  const section = 'premiums';
  return (
    <>
      <Figures
        context={context}
        figures={[
          figureOf('Best estimate of premiums', estimate?.amount),
          figureOf('Premium behind it', estimate?.volume),
          figureOf('Claims and running costs', estimate?.combinedRatio, {
            format: 'percent',
            note: 'of premium',
          }),
          figureOf('By cash flows', estimate?.byCashFlows),
          figureOf('By the combined ratio', estimate?.byCombinedRatio),
        ]}
      />
      <OptionalInputs
        section={section}
        title="Best estimate of premiums"
        isNeeded={(lines.unearned ?? lines.unexpired) !== undefined}
        purpose={
          <>
            Claims still to occur on contracts that the insurer can no longer cancel or reprice, less their
            premiums to come. It replaces the <a href={linkOf('unearned')}>unearned premium provision</a>.
          </>
        }
      >
        <div className="fields">
          <NumberInput section={section} field="lossRatio" label="Loss ratio" as="percent" />
          <NumberInput
            section={section}
            field="unearned"
            label="Unearned premium"
            as="amount"
            otherwise={lines.unearned?.value?.amount}
          />
          <NumberInput
            section={section}
            field="administration"
            label="Administration"
            as="percent"
            otherwise={0}
          />
          <NumberInput section={section} field="acquisition" label="Acquisition" as="percent" otherwise={0} />
          <NumberInput section={section} field="lapse" label="Lapses" as="percent" otherwise={0} />
          <ChoiceInput section={section} field="method" label="Booked by" choices={METHODS} />
          <SwitchInput
            section={section}
            field="receivedAtStart"
            label="Premiums come at the start of the year"
          />
        </div>
        <RowsInput
          section={section}
          field="future"
          title="Future premiums"
          corner="Year"
          columns={FUTURE}
          hint="Include renewals already committed. With no shares, all the cover falls in year 1."
        />
      </OptionalInputs>
      <Remarks lines={[lines.premiums, estimate && lines.curve]} />
      {estimate && <ExhibitCard exhibit={premiumFlowsTable(estimate, about)} />}
    </>
  );
}
