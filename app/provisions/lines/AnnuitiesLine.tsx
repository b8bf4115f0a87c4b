import { aboutLines } from '../../../src/exhibits/provisions/about';
import { annuitantsTable, annuityFlowsChart } from '../../../src/exhibits/provisions/other-lines';
import { ANNUITANTS, annuitantsIn, LIFE_TABLE, lifeTableIn } from '../../../src/provisions/imports';
import { unpack, type StoredRecords } from '../../../src/records/stored';
import { ExhibitCard } from '../../exhibits/ExhibitCard';
import { RecordsButton } from '../../import/RecordsButton';
import type { Board } from '../board';
import { ChoiceInput, NumberInput, SCALES, SwitchInput } from '../fields';
import { OptionalInputs, Remarks } from '../parts';
import { changeSection } from '../sections';
import { RowsInput, type SheetColumn } from '../sheets';

const section = 'annuities';

const PEOPLE: SheetColumn[] = [
  ['age', 'Age'],
  ['amount', 'A year'],
  ['term', 'Term'],
];

const TABLE: SheetColumn[] = [
  ['age', 'Age'],
  ['survivors', 'Survivors'],
];

const checkPeople = (stored: StoredRecords) => void annuitantsIn(unpack(stored));
const checkTable = (stored: StoredRecords) => void lifeTableIn(unpack(stored));

const importPeople = (stored: StoredRecords) =>
  changeSection(section, `import the annuitants from ${stored.file}`, {
    annuitants: annuitantsIn(unpack(stored)),
  });

const importTable = (stored: StoredRecords) =>
  changeSection(section, `import the life table from ${stored.file}`, { table: lifeTableIn(unpack(stored)) });

export function AnnuitiesLine({ lines: { annuities, annuityEstimate }, context }: Board) {
  const about = aboutLines(context, annuities);
  return (
    <>
      <OptionalInputs
        section={section}
        title="Annuity provision"
        purpose="Annuities in payment that the triangle does not hold. Solvency II values the same payments on the curve."
      >
        <div className="fields">
          <NumberInput section={section} field="interest" label="Technical rate" as="percent" />
          <NumberInput section={section} field="indexation" label="Indexation" as="percent" otherwise={0} />
          <NumberInput section={section} field="loading" label="Loading" as="percent" otherwise={0} />
          <ChoiceInput section={section} field="scale" label="Annuities are in" choices={SCALES} />
          <SwitchInput section={section} field="inAdvance" label="Paid in advance" />
        </div>
        <div className="columns narrow">
          <RowsInput
            section={section}
            field="annuitants"
            title="Annuitants"
            columns={PEOPLE}
            hint="The term is a number of payments, and empty for life."
          >
            <RecordsButton
              look="quiet"
              layout={ANNUITANTS}
              example={'age,amount,term\n54,12000,\n12,6000,13'}
              check={checkPeople}
              onRecords={importPeople}
            >
              Import annuitants
            </RecordsButton>
          </RowsInput>
          <RowsInput section={section} field="table" title="Life table" columns={TABLE}>
            <RecordsButton
              look="quiet"
              layout={LIFE_TABLE}
              example={'age,lx\n0,100000\n1,99511'}
              check={checkTable}
              onRecords={importTable}
            >
              Import a life table
            </RecordsButton>
          </RowsInput>
        </div>
      </OptionalInputs>
      <Remarks lines={[annuities, annuityEstimate?.value && annuityEstimate]} />
      {annuities?.value && (
        <>
          <ExhibitCard exhibit={annuitantsTable(annuities.value, about)} />
          <ExhibitCard exhibit={annuityFlowsChart(annuities.value, about)} />
        </>
      )}
    </>
  );
}
