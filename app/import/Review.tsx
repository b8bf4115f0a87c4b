import { useMemo, useState } from 'react';
import type { Corrections } from '../../src/import/choices';
import { explain } from '../../src/input-error';
import { countOf, listOf } from '../../src/phrases';
import { Button } from '../controls/Button';
import { Dialog } from '../controls/Dialog';
import { Segmented } from '../controls/fields';
import { Message, Warnings } from '../controls/Message';
import { startImport } from '../store/importing';
import { useStore } from '../store/store';
import { currentSegment } from '../store/workspace';
import { carryOut, planImport, rolledBy, usualDestination, type Destination, type Plan } from './destination';
import { EncodingField } from './EncodingField';
import { Findings, Notes } from './Findings';
import { Preview } from './Preview';
import { Settings } from './Settings';
import { useAnswerFocus } from './use-answer-focus';
import { localDecimal, useReading } from './use-reading';

/** Parsing is about half of the wait; the rest cannot say how far it has got. */
const PARSING_SHARE = 50;

const ROLLS_IN_VIEW = 4;

/** Shows what was understood of some files, takes her corrections, and imports. */
export function Review({
  files,
  isPasted,
  onClose,
}: {
  files: File[];
  isPasted: boolean;
  onClose: () => void;
}) {
  const [initial] = useState<Corrections>(() => (isPasted ? { localDecimal: localDecimal() } : {}));
  const [corrections, setCorrections] = useState(initial);
  const correct = (change: Corrections) =>
    setCorrections((sofar) => ({ ...sofar, ...change, columns: { ...sofar.columns, ...change.columns } }));
  const { reading, error, isStale, share, encoding } = useReading(files, corrections, (reader, chosen) =>
    reader.read(chosen),
  );

  const project = useStore((state) => state.project);
  const current = useStore((state) => currentSegment(state)?.name);
  const segments = useMemo(
    () => (reading && !reading.question ? reading.segments.filter((segment) => 'frame' in segment) : []),
    [reading],
  );
  const usual = useMemo(() => usualDestination(project, segments), [project, segments]);
  const isLater = useMemo(() => rolledBy(segments).length > 0, [segments]);
  const [chosen, setChosen] = useState<Destination>();
  const destination = chosen ?? usual;
  const source = listOf(
    files.map(({ name }) => name),
    3,
  );
  const { plan, refusal } = useMemo((): { plan?: Plan; refusal?: string } => {
    try {
      return segments.length > 0 ? { plan: planImport(destination, segments, source) } : {};
    } catch (thrown) {
      return { refusal: explain(thrown) };
    }
  }, [destination, segments, source]);

  const body = useAnswerFocus(isStale, plan);

  const destinations = [
    ['project', 'New project'],
    ['segments', segments.length > 1 ? countOf(segments.length, 'new segment') : 'New segment'],
    [
      'existing',
      isLater ? 'Roll forward' : segments.length > 1 ? 'Segments of the same name' : `Into ${current}`,
    ],
  ] as const;
  return (
    <Dialog
      title={isPasted ? 'Import pasted data' : `Import ${source}`}
      width={reading?.tables.length ? 1160 : 560}
      onClose={onClose}
      action={{
        label: 'Import',
        disabled: isStale || !plan,
        run: () => carryOut(destination, segments, plan!),
      }}
      footer={
        current !== undefined &&
        segments.length > 0 && (
          <div className="import-destination">
            <Segmented label="Destination" value={destination} choices={destinations} onChange={setChosen} />
          </div>
        )
      }
    >
      <div ref={body} aria-busy={isStale}>
        {reading?.tables.length ? (
          <div className="import-review">
            <div className="stack">
              <EncodingField {...encoding} />
              <Settings reading={reading} corrections={corrections} correct={correct} />
              {corrections !== initial && (
                <Button onClick={() => setCorrections(initial)}>Undo my corrections</Button>
              )}
            </div>
            <div className="import-result">
              <Findings reading={reading} correct={correct} />
              {refusal && <Message tone="error">{refusal}</Message>}
              {plan && plan.rolled.length > 0 && (
                <Message tone="info">
                  {plan.rolled.slice(0, ROLLS_IN_VIEW).map((line) => (
                    <p key={line}>{line}</p>
                  ))}
                  {plan.rolled.length > ROLLS_IN_VIEW && (
                    <p>And {plan.rolled.length - ROLLS_IN_VIEW} more.</p>
                  )}
                </Message>
              )}
              <Warnings warnings={plan?.warnings ?? []} />
              {segments.length > 0 && (
                <Preview segments={segments} units={plan?.project.units ?? project.units} />
              )}
              <Notes reading={reading} correct={correct} />
            </div>
          </div>
        ) : isStale ? (
          <div className="import-progress">
            <progress
              aria-label="Progress"
              max={100}
              value={share > 0 && share < 1 ? PARSING_SHARE * share : undefined}
            />
            <span className="muted">{share < 1 ? 'Reading the file' : 'Building the triangles'}</span>
          </div>
        ) : (
          <Message tone="error">
            <p>{error ?? reading?.error}</p>
            <div className="row">
              <Button onClick={() => startImport()}>Choose other data</Button>
            </div>
          </Message>
        )}
      </div>
    </Dialog>
  );
}
