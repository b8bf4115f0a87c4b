import { useMemo } from 'react';
import {
  changeCurve,
  selectFactor,
  selectFitted,
  toggleExclusions,
  type DevelopmentChoices,
} from '../../src/development/choices';
import type { DevelopmentReview } from '../../src/development/review';
import type { Context } from '../../src/exhibits/exhibit';
import { linkRatioTable } from '../../src/exhibits/link-ratios';
import { InputError } from '../../src/input-error';
import { stepLabel } from '../../src/triangle/frame';
import { readerFor } from '../controls/typed-numbers';
import { ExhibitCard } from '../exhibits/ExhibitCard';
import { ReserveWarnings } from '../methods/ReserveHeader';
import { useWorkspace, type Workspace } from '../store/workspace';
import { Outcome } from '../work/Outcome';
import { useWork } from '../work/use-work';
import { workers } from '../work/workers';
import { AverageFields } from './AverageFields';
import { changeChoices } from './change-choices';
import { Exclusions } from './Exclusions';
import { Selections } from './Selections';

const review = ({ input }: Workspace) => workers.quick('development').reviewDevelopment(input);

export function LinkRatiosView() {
  const work = useWork(useWorkspace(), review);
  return (
    <Outcome work={work}>
      {(reviewed, { context }) => (
        <>
          <AverageFields review={reviewed} />
          <LinkRatios review={reviewed} context={context} />
          <ReserveWarnings />
          <Selections review={reviewed} />
          <Exclusions review={reviewed} />
        </>
      )}
    </Outcome>
  );
}

function LinkRatios({ review, context }: { review: DevelopmentReview; context: Context }) {
  const table = useMemo(() => linkRatioTable(review, context), [review, context]);
  const { frame, ratios, averages, curve } = review;
  const typedRow = table.rows.length + averages.length + (curve ? 1 : 0);

  const onActivate = (row: number, column: number) => {
    const average = averages[row - table.rows.length]?.average;
    if (row < table.rows.length) {
      const ages =
        column === 0 ? ratios.flatMap((byOrigin, age) => (byOrigin[row] ? [age] : [])) : [column - 1];
      changeChoices('exclude or restore ratios', (choices) =>
        toggleExclusions(
          choices,
          ages.map((age) => ({ origin: frame.origins[row], age })),
        ),
      );
    } else if (average) {
      const everywhere = (choices: DevelopmentChoices) => ({
        ...choices,
        average,
        selections: [],
        curve: choices.curve && { ...choices.curve, smoothFrom: undefined, smoothed: undefined },
      });
      changeChoices('select an average', (choices) =>
        column === 0 ? everywhere(choices) : selectFactor(choices, column - 1, average),
      );
    } else if (curve && row === typedRow - 1) {
      changeChoices('select the fitted curve', (choices) =>
        column === 0
          ? changeCurve({ ...choices, selections: [] }, { smoothFrom: 0 })
          : selectFitted(choices, column - 1),
      );
    }
  };
  const onTyped = (column: number, text: string) => {
    const factor = readerFor([text], context.units.locale)(text);
    const isTail = column === frame.ages;
    if (factor === undefined || (factor !== null && factor <= 0)) {
      throw new InputError(
        `${isTail ? 'The tail' : `The factor at ${stepLabel(frame, column - 1)}`} must be a positive number, not "${text}". Clear the cell to use ${isTail ? 'none' : 'the average'}.`,
      );
    }
    if (isTail) changeChoices('type the tail', (choices) => ({ ...choices, tail: factor ?? undefined }));
    else changeChoices('type a factor', (choices) => selectFactor(choices, column - 1, factor));
  };
  return (
    <ExhibitCard exhibit={table} onActivate={onActivate} typedRow={typedRow} onTyped={onTyped}>
      <p className="muted">
        Click a ratio, or an origin’s name, to exclude it. Click an average to select it, or its name to
        select it at every age. Type over a selected factor to set your own.
      </p>
    </ExhibitCard>
  );
}
