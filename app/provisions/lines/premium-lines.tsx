import { amountWriter } from '../../../src/exhibits/format';
import { aboutLines, type About } from '../../../src/exhibits/provisions/about';
import { contractsTable, earningTable, unexpiredTable } from '../../../src/exhibits/provisions/premium-lines';
import { countOf } from '../../../src/phrases';
import { CONTRACTS } from '../../../src/provisions/imports';
import { UNEXPIRED_YEARS } from '../../../src/provisions/rules';
import type { Unearned } from '../../../src/provisions/unearned';
import { unpack, type StoredRecords } from '../../../src/records/stored';
import { Button } from '../../controls/Button';
import { TextField } from '../../controls/fields';
import { Fold } from '../../controls/Fold';
import { ExhibitCard } from '../../exhibits/ExhibitCard';
import { RecordsButton } from '../../import/RecordsButton';
import { workers } from '../../work/workers';
import type { Board } from '../board';
import { ChoiceInput, NumberInput, SCALES } from '../fields';
import { OptionalInputs, Parameters, Remarks } from '../parts';
import { changeSection, useSection } from '../sections';
import { RowsInput, type SheetColumn } from '../sheets';

const COUNTS = [
  ['days', 'Days'],
  ['months', 'Whole months'],
] as const;

const checkContracts = (stored: StoredRecords) => workers.quick('provisions').checkStoredContracts(stored);

export function UnearnedLine({ job, lines: { unearned }, context }: Board) {
  const section = 'unearned';
  const { contracts } = useSection(section);
  const about = aboutLines(context, unearned);
  const { list, earned = null } = unearned?.value ?? {};
  return (
    <>
      <OptionalInputs
        section={section}
        title="Unearned premium provision"
        purpose="The part of written premiums that pays for cover after the closing date. Refunds are negative premiums."
      >
        <div className="fields">
          <RecordsButton
            layout={CONTRACTS}
            example={'contract,premium,start,end\nA-17,1200,2024-04-01,2025-03-31'}
            check={checkContracts}
            onRecords={(stored) =>
              changeSection(section, `import the contracts from ${stored.file}`, { contracts: stored })
            }
          >
            Import contracts
          </RecordsButton>
          {contracts ? (
            <>
              <ChoiceInput section={section} field="count" label="Count" choices={COUNTS} />
              <ChoiceInput
                section={section}
                field="scale"
                label="The file’s premiums are in"
                choices={SCALES}
              />
              <Button
                look="quiet"
                onClick={() => changeSection(section, 'remove the contracts', { contracts: undefined })}
              >
                Remove the {countOf(contracts.count, 'contract')}
              </Button>
            </>
          ) : (
            <NumberInput section={section} field="typed" label="Or type the provision" as="amount" />
          )}
        </div>
        <div className="fields">
          <NumberInput section={section} field="written" label="Written in the year" as="amount" />
          <NumberInput section={section} field="opening" label="Opening provision" as="amount" />
          <p className="aside muted">
            {earned === null
              ? 'Both give the earned premium.'
              : `Earned premium: ${amountWriter(earned, context)(earned)}`}
          </p>
        </div>
      </OptionalInputs>
      <Remarks lines={[unearned]} />
      {list && (
        <>
          <ExhibitCard exhibit={earningTable(list, about)} />
          <Fold title="Contract by contract">
            <Contracts stored={job.inputs.unearned!.contracts!} list={list} about={about} />
          </Fold>
        </>
      )}
    </>
  );
}

/** Apart, so that a long list is laid out only once its fold is open. */
function Contracts({
  stored,
  list,
  about,
}: {
  stored: StoredRecords;
  list: NonNullable<Unearned['list']>;
  about: About;
}) {
  return <ExhibitCard exhibit={contractsTable(unpack(stored), list, about)} />;
}

const HISTORY: SheetColumn[] = [
  ['year', 'Year'],
  ['claims', 'Cost of claims', 'amount'],
  ['expenses', 'Expenses', 'amount'],
  ['earned', 'Earned premium', 'amount'],
];

export function UnexpiredLine({ lines: { unexpired }, context }: Board) {
  const section = 'unexpired';
  const { ratio, comment = '' } = useSection(section);
  const working = unexpired?.value;
  return (
    <>
      <OptionalInputs
        section={section}
        title="Unexpired risk provision"
        purpose="Tops up the unearned premium where claims and expenses exceed premiums."
      >
        <RowsInput
          section={section}
          field="history"
          title="Claims and expenses"
          columns={HISTORY}
          hint="Expenses are the administration and acquisition costs attributable to the year."
        />
        <div className="fields">
          <NumberInput
            section={section}
            field="toBeWritten"
            label="Still to be written"
            as="amount"
            otherwise={0}
          />
          <NumberInput
            section={section}
            field="years"
            label="Latest years used"
            otherwise={UNEXPIRED_YEARS}
          />
          <NumberInput
            section={section}
            field="ratio"
            label="Ratio"
            as="percent"
            otherwise={working?.observed ?? undefined}
          />
          {ratio !== undefined && (
            <TextField
              label="Why this ratio"
              width={36}
              value={comment}
              onCommit={(text) =>
                changeSection(section, `explain the unexpired risk ratio: ${text}`, { comment: text })
              }
            />
          )}
        </div>
      </OptionalInputs>
      <Remarks lines={[unexpired]} />
      {working && <ExhibitCard exhibit={unexpiredTable(working, aboutLines(context, unexpired))} />}
      <Parameters parameters={working?.parameters} context={context} />
    </>
  );
}
