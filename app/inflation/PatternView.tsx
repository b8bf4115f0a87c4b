import { useMemo } from 'react';
import { patternChart, sharesChart } from '../../src/exhibits/inflation/patterns';
import type { Patterns } from '../../src/inflation/evidence';
import { percentage } from '../../src/inflation/notes';
import { isIncurred } from '../../src/methods/study';
import { indices, sum } from '../../src/numerics/statistics';
import { ageLabel, type Frame } from '../../src/triangle/frame';
import type { Control } from '../../workers/workers';
import { Button } from '../controls/Button';
import { SelectField } from '../controls/fields';
import { ExhibitCard } from '../exhibits/ExhibitCard';
import type { SheetEdit, SheetModel } from '../grid/range';
import { Sheet } from '../grid/Sheet';
import { Outcome } from '../work/Outcome';
import { useWork } from '../work/use-work';
import { workers } from '../work/workers';
import { changeInflation, useInflation, type Request } from './use-inflation';

const findPatterns = ({ input }: Request, { signal }: Control) =>
  workers.quick('inflation', signal).patternsOf(input);

export default function PatternView() {
  const request = useInflation();
  const work = useWork(request, findPatterns);
  const { pattern } = request.input.settings;
  const patterns = work.answer?.value;
  const choose = (choice: 'average' | 'diagonal' | 'typed') => {
    const start =
      patterns?.[pattern === 'diagonal' ? pattern : 'average'] ??
      indices(request.context.frame.ages).map(() => 0);
    changeInflation(`use the ${choice} payment pattern`, {
      pattern: choice === 'typed' ? start.map((share) => Math.round(share * 1e4) / 1e4 + 0) : choice,
    });
  };
  return (
    <>
      <div className="card stack">
        <div className="fields">
          <SelectField
            label="Payment pattern"
            value={Array.isArray(pattern) ? 'typed' : pattern}
            choices={[
              ['average', 'Average of the origins'],
              ['diagonal', 'Diagonal (Chain-Ladder)'],
              ['typed', 'Typed'],
            ]}
            onChange={choose}
          />
          <p className="aside muted">
            {isIncurred(request.context)
              ? 'It dates what the incurred triangle leaves to pay, so that each payment meets its own year’s prices.'
              : 'It applies on incurred only. On paid, the projected increments are the payments.'}
          </p>
        </div>
        {Array.isArray(pattern) && <TypedShares shares={pattern} frame={request.context.frame} />}
      </div>
      <Outcome work={work}>{draw}</Outcome>
    </>
  );
}

function draw(patterns: Patterns, { input: { settings }, context }: Request) {
  const typed = Array.isArray(settings.pattern) ? settings.pattern : undefined;
  return (
    <>
      <div className="columns">
        <ExhibitCard exhibit={patternChart(patterns, typed, true, context)} />
        <ExhibitCard exhibit={patternChart(patterns, typed, false, context)} />
      </div>
      <ExhibitCard exhibit={sharesChart(patterns, context)} />
    </>
  );
}

function TypedShares({ shares, frame }: { shares: number[]; frame: Frame }) {
  const model = useMemo(
    (): SheetModel => ({
      corner: 'Age',
      rowLabels: ['Share'],
      columnLabels: shares.map((_, age) => ageLabel(frame, age)),
      value: (row, age) => (row === 0 ? shares[age] : undefined),
      name: (_, age) => `the share at age ${ageLabel(frame, age)}`,
      isPercent: () => true,
    }),
    [shares, frame],
  );
  const onEdit = (edits: SheetEdit[], label: string) =>
    changeInflation(label, {
      pattern: edits.reduce((all, { column, value }) => all.with(column, value ?? 0), shares),
    });
  return (
    <>
      <Sheet model={model} height={100} onEdit={onEdit} />
      <div className="row">
        <Button
          onClick={() => changeInflation('add an age to the payment pattern', { pattern: [...shares, 0] })}
        >
          Add an age
        </Button>
        <span className="muted">
          Total {percentage(sum(shares), 5)}. Shares are used in proportion to their total.
        </span>
      </div>
    </>
  );
}
