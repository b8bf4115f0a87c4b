import { useCallback, useState } from 'react';
import {
  headingWarnings,
  scenarioLayout,
  scenariosFrom,
  scenarioTable,
  shortfallOf,
  type ScenarioUnit,
} from '../../src/inflation/scenarios';
import { unpack, type StoredRecords } from '../../src/records/stored';
import { Segmented } from '../controls/fields';
import { RecordsButton } from '../import/RecordsButton';
import { setterOf, type LayersProps } from './layers';

const LAYOUTS = { rates: scenarioLayout('rates'), levels: scenarioLayout('levels') };
const EXAMPLES = {
  rates: 'Scenario,1,2,3\n1,3.1%,2.4%,2.0%\n2,4.0%,3.3%,2.6%',
  levels: 'Scenario,0,1,2\n1,100,103.1,105.6\n2,100,104.0,107.4',
};

export function ScenarioImport(props: LayersProps) {
  const { value, years, firstYear } = props;
  const [unit, setUnit] = useState<ScenarioUnit>('rates');
  const { extension } = value;
  const check = useCallback(
    (stored: StoredRecords) => {
      const records = unpack(stored);
      const table = scenarioTable(scenariosFrom(records, unit), years, extension);
      return [...headingWarnings(records, unit, firstYear), ...shortfallOf(table, extension)];
    },
    [unit, years, firstYear, extension],
  );
  return (
    <RecordsButton
      layout={LAYOUTS[unit]}
      example={EXAMPLES[unit]}
      settings={
        <Segmented
          label="The file holds"
          value={unit}
          choices={[
            ['rates', 'Yearly rates'],
            ['levels', 'Levels, from today’s'],
          ]}
          onChange={setUnit}
        />
      }
      check={check}
      onRecords={(records) =>
        setterOf(props)(`import the scenarios of ${records.file}`, {
          scenarios: scenariosFrom(unpack(records), unit),
          scenario: undefined,
          source: 'imported',
          base: value.base === 'none' ? 'random' : value.base,
        })
      }
    >
      Import scenarios
    </RecordsButton>
  );
}
