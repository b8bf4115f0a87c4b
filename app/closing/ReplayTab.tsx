import { useMemo, useState } from 'react';
import { replayBars, replayedUltimates, replayTable } from '../../src/exhibits/closing-replay';
import { sum } from '../../src/numerics/statistics';
import { countOf } from '../../src/phrases';
import type { Source } from '../../src/selection/schema';
import { sourceKey } from '../../src/selection/selection';
import { columnsOf, sourceName } from '../../src/selection/sources';
import type { Control } from '../../workers/workers';
import { SelectField } from '../controls/fields';
import { Figures } from '../controls/Figures';
import { Warnings } from '../controls/Message';
import { ExhibitCard } from '../exhibits/ExhibitCard';
import { useSubject, type Subject } from '../selection/position';
import { Outcome } from '../work/Outcome';
import { useWork } from '../work/use-work';
import { workers } from '../work/workers';

const DEPTHS = [1, 2, 3, 4, 5, 8, 12, 24];

const runReplay = (
  { subject, source, depth }: { subject: Subject; source: Source; depth: number },
  { signal }: Control,
) => workers.pooled('closing', signal).replay(subject.position, source, depth);

export function ReplayTab() {
  const subject = useSubject();
  const sources = useMemo(() => columnsOf(subject.position), [subject]);
  const [wanted, setWanted] = useState<string>();
  const [depth, setDepth] = useState(5);
  const source = sources.find((each) => sourceKey(each) === wanted) ?? sources[0];
  const work = useWork(
    useMemo(() => ({ subject, source, depth }), [subject, source, depth]),
    runReplay,
  );
  return (
    <>
      <div className="row span">
        <SelectField
          label="Method"
          value={sourceKey(source)}
          choices={sources.map((each) => [sourceKey(each), sourceName(each)])}
          onChange={setWanted}
        />
        <SelectField
          label="Back by up to"
          value={depth}
          choices={DEPTHS.map((count) => [count, countOf(count, 'diagonal')])}
          onChange={setDepth}
        />
        <span className="muted">
          As if you had closed on it each time, with today’s exclusions and options.
        </span>
      </div>
      <Outcome work={work}>
        {(replay, { subject: { context } }) => {
          const gains = replay.movements.map(({ total }) => total.boniMali);
          return (
            <>
              <Figures
                context={context}
                figures={[
                  { label: `Boni/mali since ${replay.closings[0].name}`, value: sum(gains), signed: true },
                  {
                    label: 'Periods with a loss',
                    value: gains.filter((gain) => gain < 0).length,
                    format: 'whole',
                    note: `of ${gains.length}`,
                  },
                ]}
              />
              <Warnings warnings={replay.warnings} />
              <ExhibitCard exhibit={replayTable(replay, context)} />
              <ExhibitCard exhibit={replayBars(replay, context)} />
              <ExhibitCard exhibit={replayedUltimates(replay, context)} />
            </>
          );
        }}
      </Outcome>
    </>
  );
}
