import { useMemo, useState } from 'react';
import type { Diagnostics } from '../../src/diagnostics/diagnostics';
import { LARGE_RESIDUAL } from '../../src/diagnostics/residuals';
import {
  calendarChart,
  correlationChart,
  linearityChart,
  linearityTable,
  testTable,
  type Levels,
} from '../../src/exhibits/diagnostics';
import type { Context } from '../../src/exhibits/exhibit';
import { isLarge, RESIDUAL_AXES, residualChart, residualTable } from '../../src/exhibits/residuals';
import { InputError } from '../../src/input-error';
import { countOf } from '../../src/phrases';
import { TEST_LEVELS } from '../../src/project/views';
import { stepLabel } from '../../src/triangle/frame';
import { NumberField, SelectField } from '../controls/fields';
import { Message } from '../controls/Message';
import { ExhibitCard } from '../exhibits/ExhibitCard';
import { ReserveWarnings } from '../methods/ReserveHeader';
import { saveView, useSavedView } from '../store/saved-views';
import { useWorkspace, type Workspace } from '../store/workspace';
import { Outcome } from '../work/Outcome';
import { useWork } from '../work/use-work';
import { workers } from '../work/workers';

interface Props {
  diagnostics: Diagnostics;
  context: Context;
}

/** The levels at which Mack runs his tests. */
const MACK_LEVELS: Levels = { correlation: 0.5, calendar: 0.95 };

const diagnose = ({ input }: Workspace) => workers.quick('development').diagnose(input);

export default function DiagnosticsView() {
  const work = useWork(useWorkspace(), diagnose);
  return (
    <Outcome work={work}>
      {(diagnostics, { context }) => (
        <>
          <Tests diagnostics={diagnostics} context={context} />
          <ReserveWarnings />
          <div className="columns">
            <ExhibitCard exhibit={correlationChart(diagnostics, context)} height={190} />
            <ExhibitCard exhibit={calendarChart(diagnostics, context)} height={190} />
          </div>
          <Residuals diagnostics={diagnostics} context={context} />
          <Linearity diagnostics={diagnostics} context={context} />
        </>
      )}
    </Outcome>
  );
}

function Tests({ diagnostics, context }: Props) {
  const levels = useSavedView('testLevels') ?? MACK_LEVELS;
  const field = (test: keyof Levels, label: string) => (
    <NumberField
      label={label}
      percent
      width={6}
      value={levels[test]}
      onCommit={(level = MACK_LEVELS[test]) => {
        if (level < TEST_LEVELS.least || level > TEST_LEVELS.most)
          throw new InputError('Type a level from 1% to 99.99%.');
        saveView('change a test’s level', { testLevels: { ...levels, [test]: level } });
      }}
    />
  );
  return (
    <ExhibitCard exhibit={testTable(diagnostics, levels, context)}>
      <div className="fields">
        {field('correlation', 'Correlation level')}
        {field('calendar', 'Calendar level')}
      </div>
    </ExhibitCard>
  );
}

function Residuals({ diagnostics, context }: Props) {
  const { residuals } = diagnostics;
  if (residuals.length === 0) {
    return (
      <Message tone="info">There are no residuals: they need an age with two ratios that differ.</Message>
    );
  }
  return (
    <>
      <p className="muted">
        {residuals.filter(isLarge).length} of {countOf(residuals.length, 'residual')} beyond ±{LARGE_RESIDUAL}
        . Under Chain-Ladder’s assumptions they scatter evenly round zero: a drift by calendar period or
        origin means that the pattern is changing, and a funnel that the variance is not proportional to the
        amount.
      </p>
      <div className="columns">
        {RESIDUAL_AXES.map((against) => (
          <ExhibitCard key={against} exhibit={residualChart(diagnostics, against, context)} height={190} />
        ))}
      </div>
      <ExhibitCard exhibit={residualTable(diagnostics, context)} />
    </>
  );
}

function Linearity({ diagnostics, context }: Props) {
  const { linearity, assumptions } = diagnostics;
  const [chosen, setChosen] = useState<number>();
  const shown = linearity.find(({ age }) => age === chosen) ?? linearity.at(0);
  const chart = useMemo(
    () => shown && linearityChart(shown, assumptions, context),
    [shown, assumptions, context],
  );
  if (!shown || !chart) {
    return (
      <Message tone="info">
        There are no regressions: they need an age with three ratios from different amounts.
      </Message>
    );
  }
  const picker = (
    <SelectField
      bare
      label="Ages"
      value={shown.age}
      choices={linearity.map(({ age }) => [age, stepLabel(context.frame, age)])}
      onChange={setChosen}
    />
  );
  return (
    <div className="columns">
      <ExhibitCard exhibit={chart} controls={picker} />
      <ExhibitCard exhibit={linearityTable(diagnostics, context)} height={260} />
    </div>
  );
}
