import { Lock } from 'lucide-react';
import { useEffect, useRef, useState } from 'react';
import { closingAt } from '../../src/closing/alignment';
import { addClosing } from '../../src/closing/closing';
import { explain, InputError, isInputError } from '../../src/input-error';
import { countOf, named } from '../../src/phrases';
import type { Segment } from '../../src/project/schema';
import { scenarioLabel } from '../../src/scenarios/label';
import { entryOf, isCarried, NO_SELECTION } from '../../src/selection/selection';
import { positionOf } from '../../src/selection/sources';
import { frameToDate, valuationLabel } from '../../src/triangle/frame';
import { Button } from '../controls/Button';
import { Checkbox, TextField } from '../controls/fields';
import { Message } from '../controls/Message';
import { NameDialog } from '../controls/NameDialog';
import { inTurns } from '../work/in-turns';
import { changeProject } from '../store/edits';
import { inform } from '../store/notices';
import { useStore } from '../store/store';
import { useSegment } from '../store/workspace';
import { workers } from '../work/workers';

/** Nothing once the segment is locked at its valuation date. */
export function LockButton() {
  const [open, setOpen] = useState(false);
  const isLocked = useSegment(({ closings, frame }) => closingAt(closings, frame) !== undefined);
  const date = useSegment(({ frame }) => valuationLabel(frame));
  if (isLocked) return null;
  return (
    <>
      <Button look="primary" icon={Lock} onClick={() => setOpen(true)}>
        Lock the closing at {date}…
      </Button>
      {open && <LockDialog onClose={() => setOpen(false)} />}
    </>
  );
}

function carriedOrigins({ name, frame, selection = NO_SELECTION }: Segment): string[] {
  const origins = frameToDate(frame).origins.filter((origin, row) =>
    isCarried(entryOf(selection, origin).rule, frame, row),
  );
  return origins.length > 0 ? [`${name}, ${named('origin', origins)}`] : [];
}

function LockDialog({ onClose }: { onClose: () => void }) {
  const project = useStore((state) => state.project);
  const segment = useSegment((each) => each);
  const date = valuationLabel(segment.frame);
  const peers = project.segments.filter(
    ({ frame, closings }) => valuationLabel(frame) === date && !closingAt(closings, frame),
  );
  const [note, setNote] = useState('');
  const [isAll, setAll] = useState(false);
  const [share, setShare] = useState<number>();
  const inHand = useRef<AbortController>(null);
  useEffect(() => () => inHand.current?.abort(), []);
  const segments = isAll ? peers : [segment];
  const carried = segments.flatMap(carriedOrigins);

  const lock = async (name: string) => {
    inHand.current?.abort();
    const { signal } = (inHand.current = new AbortController());
    const lockedAt = new Date().toISOString();
    const locked = (each: Segment) =>
      workers
        .pooled('closing', signal)
        .closingOf(positionOf(each, project), {
          name,
          note: note.trim(),
          lockedAt,
          scenario: scenarioLabel(project, each),
        })
        .then(
          (closing) => [each.id, addClosing(each, closing)] as const,
          (error: unknown) =>
            Promise.reject(
              isInputError(error)
                ? new InputError(`${each.name} cannot be locked. ${explain(error)}`)
                : error,
            ),
        );
    setShare(0);
    const changed = new Map(
      await inTurns(segments, locked, { signal, onProgress: setShare }).finally(() => setShare(undefined)),
    );
    changeProject(`lock ${name}`, (current) => {
      if (current !== project)
        throw new InputError('The project changed meanwhile, so nothing is locked. Try again.');
      return { ...current, segments: current.segments.map((each) => changed.get(each.id) ?? each) };
    });
    inform(`Locked ${isAll ? countOf(segments.length, 'segment') : segment.name} as ${name}.`);
  };
  return (
    <NameDialog
      title={`Lock the closing at ${date}`}
      name={date}
      action="Lock"
      onName={lock}
      onClose={onClose}
    >
      <TextField
        label="Note"
        placeholder="Who signed it off, and on what terms"
        live
        value={note}
        onCommit={setNote}
      />
      {peers.length > 1 && (
        <Checkbox
          label={`Lock all ${countOf(peers.length, 'open segment')} valued at this date`}
          checked={isAll}
          onChange={setAll}
        />
      )}
      {carried.length > 0 && (
        <Message tone="warning">
          Ultimates typed at another date have not been confirmed, and will be locked as they are:{' '}
          {carried.slice(0, 5).join('; ')}
          {carried.length > 5 && ' and others'}.
        </Message>
      )}
      <p className="muted">
        The selected figures are stored with the data, factors, options and choices behind them. Later work
        cannot change them. The inputs of the Provisions, Inflation and Construction pages are not stored:
        save the project file to keep those.
      </p>
      {share !== undefined && <progress aria-label="Progress" value={share} />}
    </NameDialog>
  );
}
