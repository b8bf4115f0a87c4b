import { Plus } from 'lucide-react';
import { Fragment } from 'react';
import { aboutLines } from '../../../src/exhibits/provisions/about';
import { equalisationTable, vintagesTable } from '../../../src/exhibits/provisions/other-lines';
import type { ClassInputs } from '../../../src/provisions/equalisation';
import { EQUALISATION, EQUALISATION_REFORM, type EqualisedRisk } from '../../../src/provisions/rules';
import { EQUALISED_RISKS } from '../../../src/provisions/schema';
import { Button } from '../../controls/Button';
import { Menu } from '../../controls/Menu';
import { ExhibitCard } from '../../exhibits/ExhibitCard';
import type { Board } from '../board';
import { OptionalInputs, Parameters, Remarks } from '../parts';
import { changeSection, useSection } from '../sections';
import { RowsSheet, VINTAGES, type SheetColumn } from '../sheets';

const YEARS: SheetColumn[] = [
  ['year', 'Year'],
  ['result', 'Result', 'amount'],
  ['premium', 'Net premium', 'amount'],
  ['share', 'Share added', 'percent'],
  ['cap', 'Cap', 'percent'],
  ['life', 'Life in years'],
];

const nameOf = (risk: EqualisedRisk) => EQUALISATION[risk].name.toLowerCase();

export function EqualisationLine({ lines: { equalisation }, context }: Board) {
  const { classes = [] } = useSection('equalisation');
  const about = aboutLines(context, equalisation);
  const set = (label: string, changed: ClassInputs[]) =>
    changeSection('equalisation', label, { classes: changed });
  const change = (own: ClassInputs, label: string, changes: Partial<ClassInputs>) =>
    set(
      `${label} of the equalisation provision`,
      classes.map((each) => (each === own ? { ...own, ...changes } : each)),
    );
  const commands = EQUALISED_RISKS.map((risk) => ({
    label: EQUALISATION[risk].name,
    disabled: classes.some((each) => each.risk === risk),
    run: () => set(`equalise ${nameOf(risk)}`, [...classes, { risk, opening: [], years: [] }]),
  }));
  return (
    <>
      <OptionalInputs
        section="equalisation"
        title="Equalisation provision"
        purpose="Sets aside part of the good years of exceptional risks, to meet the bad ones."
      >
        {classes.map((own) => (
          <Fragment key={own.risk}>
            <RowsSheet
              title={`Years for ${nameOf(own.risk)}`}
              columns={YEARS}
              rows={own.years}
              onChange={(years, label) => change(own, label, { years: [...years] })}
              hint={`Share, cap and life follow the year’s preset unless typed. From ${EQUALISATION_REFORM} the cap has none.`}
            >
              <Button
                look="quiet"
                onClick={() =>
                  set(
                    `stop equalising ${nameOf(own.risk)}`,
                    classes.filter((each) => each !== own),
                  )
                }
              >
                Remove {nameOf(own.risk)}
              </Button>
            </RowsSheet>
            <RowsSheet
              title={`Opening balance for ${nameOf(own.risk)}`}
              columns={VINTAGES}
              rows={own.opening}
              onChange={(opening, label) => change(own, label, { opening: [...opening] })}
            />
          </Fragment>
        ))}
        <div className="row">
          <Menu label="Add a class of risk" icon={Plus} groups={[commands]} />
        </div>
      </OptionalInputs>
      <Remarks lines={[equalisation]} />
      {equalisation?.value?.classes.map((each) => (
        <Fragment key={each.risk}>
          <ExhibitCard exhibit={equalisationTable(each, about)} />
          <ExhibitCard exhibit={vintagesTable(`Vintages: ${nameOf(each.risk)}`, each.vintages, about)} />
        </Fragment>
      ))}
      <Parameters parameters={equalisation?.value?.parameters} context={context} />
    </>
  );
}
