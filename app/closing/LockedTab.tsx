import { LockOpen } from 'lucide-react';
import { useState } from 'react';
import { removeClosing } from '../../src/closing/closing';
import { lockedReserve } from '../../src/closing/locked-reserve';
import { addReopened } from '../../src/closing/reopen';
import type { Closing } from '../../src/closing/schema';
import { closingContext, closingTable, ultimatesHistory } from '../../src/exhibits/closing';
import { valuationLabel } from '../../src/triangle/frame';
import type { Control } from '../../workers/workers';
import { Button } from '../controls/Button';
import { Dialog } from '../controls/Dialog';
import { SelectField } from '../controls/fields';
import { Figures } from '../controls/Figures';
import { Message } from '../controls/Message';
import { ExhibitCard } from '../exhibits/ExhibitCard';
import { useSubject } from '../selection/position';
import { linkTo } from '../shell/route';
import { attempt, changeProject, changeSegment } from '../store/edits';
import { inform } from '../store/notices';
import { show, useStore } from '../store/store';
import { useSegment } from '../store/workspace';
import { Outcome } from '../work/Outcome';
import { useWork } from '../work/use-work';
import { workers } from '../work/workers';
import { FirstClosing } from './FirstClosing';
import { LockButton } from './LockButton';

export function LockedTab() {
  const { context } = useSubject();
  const segment = useSegment((each) => each);
  const { closings = [] } = segment;
  const [wanted, setWanted] = useState<string>();
  const [isUnlocking, setUnlocking] = useState(false);
  const closing = closings.find(({ name }) => name === wanted) ?? closings.at(-1);
  if (!closing) return <FirstClosing />;

  const reopen = () => {
    changeProject(`open a copy of ${closing.name}`, (project) => addReopened(project, segment, closing));
    const copy = useStore.getState().project.segments.at(-1)!;
    show({ segmentId: copy.id });
    location.assign(linkTo('selection'));
    inform(`Added ${copy.name}. It is listed in the portfolio until you delete it.`);
  };
  const unlock = () => changeSegment(`unlock ${closing.name}`, (each) => removeClosing(each, closing.name));
  return (
    <>
      <div className="row span">
        <SelectField
          label="Closing"
          value={closing.name}
          choices={closings.map(({ name }) => [name, name])}
          onChange={setWanted}
        />
        <Button
          title="A new segment with the data, factors and selection of that day"
          onClick={() => attempt(reopen)}
        >
          Open a copy
        </Button>
        <Button icon={LockOpen} onClick={() => setUnlocking(true)}>
          Unlock…
        </Button>
        <span className="push" />
        <LockButton />
      </div>
      <Figures
        context={closingContext(closing, context)}
        figures={[
          { label: 'Locked reserve', value: lockedReserve(closing) },
          { label: 'Valued at', value: valuationLabel(closing.frame) },
        ]}
      />
      <ExhibitCard exhibit={closingTable(closing, context)}>
        <ul className="muted statements">
          {closing.statements.map((line) => (
            <li key={line}>{line}</li>
          ))}
        </ul>
      </ExhibitCard>
      <Reproduction key={closing.name} closing={closing} />
      <ExhibitCard exhibit={ultimatesHistory(closings, context)} />
      {isUnlocking && (
        <Dialog
          title={`Unlock ${closing.name}`}
          onClose={() => setUnlocking(false)}
          action={{ label: 'Unlock', run: unlock }}
        >
          <p>
            Its stored figures, data and assumptions are deleted. The audit trail keeps the reserve that was
            locked, and today’s work is not touched.
          </p>
        </Dialog>
      )}
    </>
  );
}

const runAgain = (closing: Closing, { signal }: Control) =>
  workers.pooled('closing', signal).departuresOf(closing);

function Reproduction({ closing }: { closing: Closing }) {
  return (
    <Outcome work={useWork(closing, runAgain)}>
      {(departures) => (
        <Message tone={departures.length > 0 ? 'warning' : 'info'}>
          Run again just now from its own data and assumptions, this closing{' '}
          {departures.length > 0
            ? `does not give the locked figures. ${departures.join(' ')}`
            : 'gives the same ultimates.'}
        </Message>
      )}
    </Outcome>
  );
}
