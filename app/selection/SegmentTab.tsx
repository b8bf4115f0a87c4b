import './selection.css';
import { useState } from 'react';
import { ratio } from '../../src/exhibits/exhibit';
import { hasPremiums, selectionChart, selectionTable, type Shown } from '../../src/exhibits/selection';
import { named } from '../../src/phrases';
import { selectedFigures } from '../../src/selection/selected';
import { fromClaimsOf } from '../../src/selection/large-claims';
import { sourceKey } from '../../src/selection/selection';
import { columnsOf, sourceName } from '../../src/selection/sources';
import type { Control } from '../../workers/workers';
import { Button } from '../controls/Button';
import { Segmented, type Choices } from '../controls/fields';
import { Figures, type Figure } from '../controls/Figures';
import { Fold } from '../controls/Fold';
import { Message, Warnings } from '../controls/Message';
import { ExhibitCard } from '../exhibits/ExhibitCard';
import { onDemand } from '../shell/on-demand';
import { useStore } from '../store/store';
import { Outcome } from '../work/Outcome';
import { useWork } from '../work/use-work';
import type { Board } from './board';
import { ChoiceDialog } from './ChoiceDialog';
import { ColumnsDialog } from './ColumnsDialog';
import { MethodLink } from './MethodLink';
import { outcomesOf, useSubject, type Subject } from './position';
import { RangeCard } from './RangeCard';
import { SelectionGrid } from './SelectionGrid';
import { Drift, SinceClosing } from './SinceClosing';
import { WorkingDialog } from './WorkingDialog';

const LargeClaims = onDemand(() => import('./LargeClaims'));

async function boardOf(subject: Subject, control: Control): Promise<Board> {
  const sources = columnsOf(subject.position);
  const outcomes = await outcomesOf(subject, sources, control);
  return { ...subject, sources, outcomes, selected: selectedFigures(subject.position, outcomes) };
}

export function SegmentTab() {
  const work = useWork(useSubject(), boardOf);
  return <Outcome work={work}>{(board) => <BoardView board={board} />}</Outcome>;
}

function figuresOf({ selected, outcomes }: Board): Figure[] {
  const { total, measure, incurredMeasure, isIbnrOnly } = selected;
  const baseline = outcomes.get(sourceKey({ measure, method: 'chain-ladder' }));
  const figures: Figure[] = [
    { label: isIbnrOnly ? 'Selected IBNR' : 'Selected reserve', value: total.reserve },
    { label: 'Ultimate', value: total.ultimate },
  ];
  if (incurredMeasure) figures.push({ label: 'IBNR', value: total.ibnr });
  if (total.lossRatio !== null)
    figures.push({ label: 'Loss ratio', value: total.lossRatio, format: 'percent' });
  if (baseline && 'result' in baseline && total.ultimate !== null) {
    const { ultimate, reserve } = baseline.result.total;
    const value = ratio(total.ultimate - ultimate, Math.abs(reserve));
    figures.push({
      label: 'Gap to Chain-Ladder',
      value,
      format: 'percent',
      signed: true,
      note: `on ${measure}`,
    });
  }
  return figures;
}

function BoardView({ board }: { board: Board }) {
  const { selected, context, sources, outcomes } = board;
  const [wanted, setShown] = useState<Shown>('ultimate');
  const [open, setOpen] = useState<{ dialog: 'choice' | 'working'; row: number } | 'columns'>();
  const views: Choices<Shown> = [
    ['ultimate', 'Ultimates'],
    ['reserve', 'Reserves'],
    ...(hasPremiums(selected) ? [['lossRatio', 'Loss ratios'] as const] : []),
  ];
  const shown = views.some(([view]) => view === wanted) ? wanted : 'ultimate';
  const declined = sources.flatMap((source) => {
    const outcome = outcomes.get(sourceKey(source))!;
    return 'error' in outcome ? [{ source, reason: outcome.error }] : [];
  });
  const hasClaims = useStore(({ project }) =>
    Boolean(project.largeClaims?.claims && project.largeClaims.movements),
  );
  const outdated = selected.origins.filter(({ isOutdated }) => isOutdated).map(({ origin }) => origin);
  const claimsModel = selected.origins.map(({ rule }) => fromClaimsOf(rule)).find(Boolean)?.model ?? 'state';
  const close = () => setOpen(undefined);
  const opened = typeof open === 'object' && open.row < selected.origins.length ? open : undefined;
  return (
    <>
      <Figures context={context} figures={figuresOf(board)} />
      {selected.errors.length > 0 && (
        <Message tone="error">
          {selected.errors.map((error) => (
            <p key={error}>{error}</p>
          ))}
          <p>There is no total until every origin has a reserve. Put that right, or choose another basis.</p>
        </Message>
      )}
      {outdated.length > 0 && (
        <Message tone="warning">
          The claim-by-claim reserve of {named('origin', outdated)} is out of date.{' '}
          {hasClaims ? 'Take it again from “Claim-by-claim reserves” below, or choose' : 'Choose'} another
          basis.
        </Message>
      )}
      <SinceClosing board={board} />
      <ExhibitCard
        exhibit={selectionTable(selected, context, board, shown)}
        controls={
          <>
            <Segmented label="Methods show" value={shown} choices={views} onChange={setShown} />
            <Button onClick={() => setOpen('columns')}>Columns…</Button>
          </>
        }
        view={
          <SelectionGrid board={board} shown={shown} onOpen={(dialog, row) => setOpen({ dialog, row })} />
        }
      >
        <p className="muted hint">
          Click a figure to choose it, Shift-click to blend it in, or click a heading for every origin. Type
          over a selected ultimate. A reserve opens onto its working.
        </p>
      </ExhibitCard>
      <Drift board={board} />
      <Warnings warnings={[...selected.warnings, ...selected.methodWarnings]} />
      {hasClaims && (
        <Fold title="Claim-by-claim reserves" hint="reported open large claims only">
          <LargeClaims board={board} first={claimsModel} />
        </Fold>
      )}
      <div className="columns">
        <ExhibitCard
          exhibit={selectionChart(selected, context, board, shown === 'lossRatio' ? shown : 'reserve')}
          height={270}
        />
        {selected.total.reserve !== null && <RangeCard board={board} />}
      </div>
      {declined.length > 0 && (
        <Fold
          title="Why a column is empty"
          hint={declined.map(({ source }) => sourceName(source)).join(', ')}
        >
          <Message tone="info">
            {declined.map(({ source, reason }) => (
              <p key={sourceKey(source)}>
                <MethodLink source={source} />: {reason}
              </p>
            ))}
          </Message>
        </Fold>
      )}
      {open === 'columns' && <ColumnsDialog position={board.position} onClose={close} />}
      {opened?.dialog === 'choice' && (
        <ChoiceDialog key={sources.map(sourceKey).join()} board={board} row={opened.row} onClose={close} />
      )}
      {opened?.dialog === 'working' && <WorkingDialog board={board} row={opened.row} onClose={close} />}
    </>
  );
}
