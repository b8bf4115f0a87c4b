import { aboutLines } from '../../src/exhibits/provisions/about';
import { cededFlowsTable, reinsuranceTable, reinsurersTable } from '../../src/exhibits/provisions/solvency';
import { afterDefault } from '../../src/provisions/reinsurance';
import { Figures } from '../controls/Figures';
import { Fold } from '../controls/Fold';
import { ExhibitCard } from '../exhibits/ExhibitCard';
import type { Board } from './board';
import { ChoiceInput, NumberInput } from './fields';
import { figureOf, OptionalInputs, Parameters, Remarks, sideMeasures } from './parts';
import { useSection } from './sections';
import { OriginsInput, RowsInput, type SheetColumn } from './sheets';

const BASES = [
  ['quota-share', 'A quota share'],
  ['ratio', 'A ratio of ceded to gross'],
  ['triangle', 'A ceded triangle'],
] as const;

const ADJUSTMENTS = [
  ['yearly', 'Year by year'],
  ['duration', 'By modified duration'],
] as const;

const REINSURERS: SheetColumn[] = [
  ['share', 'Share', 'percent'],
  ['step', 'Credit quality step'],
  ['probability', 'Probability of default', 'percent'],
  ['loss', 'Loss given default', 'percent'],
];

const SHARES: SheetColumn[] = [['value', 'Share ceded', 'percent']];

const START = { reinsurers: [{ share: 1 }] };

export function ReinsuranceTab({ job, lines, context }: Board) {
  const [reinsurance, claims, premiums] = [
    lines.reinsurance?.value,
    lines.claims.value,
    lines.premiums?.value,
  ];
  const about = aboutLines(context, lines.reinsurance, lines.payments, lines.curve, lines.claims);
  const section = 'reinsurance';
  const { basis = 'quota-share' } = useSection(section);
  return (
    <>
      <Figures
        context={context}
        figures={[
          figureOf('Recoverable on claims', reinsurance && afterDefault(reinsurance.claims)),
          figureOf('Recoverable on premiums', reinsurance?.premiums && afterDefault(reinsurance.premiums)),
          figureOf(
            'Net best estimate of claims',
            reinsurance && claims && claims.amount - afterDefault(reinsurance.claims),
          ),
        ]}
      />
      <OptionalInputs
        section={section}
        title="Reinsurance"
        start={START}
        purpose="Excess-of-loss cessions cannot be derived from a gross triangle: give a ceded triangle, or a ratio."
      >
        <div className="fields">
          <ChoiceInput section={section} field="basis" label="Ceded by" choices={BASES} />
          {basis === 'triangle' && (
            <ChoiceInput
              section={section}
              field="measure"
              label="Ceded payments"
              choices={[['', 'Not chosen'], ...sideMeasures(job)]}
            />
          )}
          {(basis !== 'triangle' || lines.premiums) && (
            <NumberInput
              section={section}
              field="share"
              label={basis === 'triangle' ? 'Share of future claims' : 'Share ceded'}
              as="percent"
            />
          )}
          {basis === 'quota-share' && lines.premiums && (
            <NumberInput section={section} field="commission" label="Commission" as="percent" otherwise={0} />
          )}
          <NumberInput
            section={section}
            field="dueOnClaims"
            label="Premium due, past claims"
            as="amount"
            otherwise={0}
          />
          {lines.premiums && (
            <NumberInput
              section={section}
              field="dueOnPremiums"
              label={
                basis === 'quota-share' ? 'Other premium due, future claims' : 'Premium due, future claims'
              }
              as="amount"
              otherwise={0}
            />
          )}
          <ChoiceInput
            section={section}
            field="adjustment"
            label="Default adjustment"
            choices={ADJUSTMENTS}
          />
        </div>
        <RowsInput
          section={section}
          field="reinsurers"
          title="Reinsurers"
          columns={REINSURERS}
          hint="A step from 0 (best) to 6 sets the yearly probability unless you type one. The loss is 50% unless typed."
        />
        {basis === 'quota-share' && (
          <Fold title="Other shares for some origins">
            <OriginsInput section={section} field="shares" title="Quota share by origin" columns={SHARES} />
          </Fold>
        )}
      </OptionalInputs>
      <Remarks lines={[lines.reinsurance, reinsurance && lines.curve]} />
      {reinsurance && claims && (
        <>
          <ExhibitCard exhibit={reinsuranceTable(reinsurance, { claims, premiums }, about)} />
          <ExhibitCard exhibit={cededFlowsTable(reinsurance, about)} />
          <ExhibitCard exhibit={reinsurersTable(reinsurance, about)} />
          <Parameters parameters={reinsurance.parameters} context={context} />
        </>
      )}
    </>
  );
}
