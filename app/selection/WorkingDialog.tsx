import { useMemo } from 'react';
import { formatValue } from '../../src/exhibits/format';
import { blendTable, workingTable } from '../../src/exhibits/selection';
import type { MethodResult } from '../../src/methods/method';
import { isTyped, sourceKey } from '../../src/selection/selection';
import { priorOf } from '../../src/selection/working';
import { Dialog } from '../controls/Dialog';
import { Message } from '../controls/Message';
import { ExhibitCard } from '../exhibits/ExhibitCard';
import { linkTo } from '../shell/route';
import { show } from '../store/store';
import type { Workspace } from '../store/workspace';
import { Outcome } from '../work/Outcome';
import { useWork } from '../work/use-work';
import { workers } from '../work/workers';
import { writerOf, type Board } from './board';
import { MethodLink } from './MethodLink';

/** What a method other than Chain-Ladder made of this origin. */
function particulars(board: Board, result: MethodResult, row: number): string[] {
  const write = writerOf(board);
  const share = (value: number) => formatValue(value, { format: 'percent', decimals: 2 }, board.context);
  const { ultimate = null, lossRatio = null, developed } = priorOf(result, row) ?? {};
  const { premium } = board.selected.origins[row];
  const prior = [
    `Prior ultimate: ${write(ultimate)}`,
    lossRatio !== null && premium !== null && `${share(lossRatio)} of a premium of ${write(premium)}`,
    developed !== undefined && `with ${share(1 - developed)} still to develop`,
  ];
  return [
    ...(ultimate === null ? [] : [prior.filter(Boolean).join(', ')]),
    `Reserve: ${write(result.origins[row].reserve)}${result.chainLadder ? `, where the factors below alone give ${write(result.chainLadder[row])}` : ''}`,
  ];
}

/** A reserve, opened onto the methods, inputs and factors that made it. */
export function WorkingDialog({ board, row, onClose }: { board: Board; row: number; onClose: () => void }) {
  const { selected, outcomes, context } = board;
  const { origin, rule, error } = selected.origins[row];
  const used = (isTyped(rule) ? [] : rule).flatMap((source) => {
    const outcome = outcomes.get(sourceKey(source))!;
    return 'result' in outcome ? [{ source, result: outcome.result }] : [];
  });
  return (
    <Dialog title={`What made the reserve of ${origin}`} width={720} onClose={onClose}>
      {error && <Message tone="error">{error}</Message>}
      <ExhibitCard exhibit={blendTable(selected, outcomes, row, context)} />
      {used.map(({ source, result }) => (
        <section key={sourceKey(source)} className="source">
          <h3>
            <MethodLink source={source} />
          </h3>
          <ul>
            {[
              ...result.assumptions,
              ...(source.method === 'chain-ladder' ? [] : particulars(board, result, row)),
            ].map((line) => (
              <li key={line}>{line}</li>
            ))}
          </ul>
        </section>
      ))}
      {[...new Set(used.map(({ source }) => source.measure))].map((measure) => (
        <Factors key={measure} workspace={board.workspaceOn(measure)} row={row} />
      ))}
    </Dialog>
  );
}

const workOut = ({ workspace, row }: { workspace: Workspace; row: number }) =>
  workers.quick('closing').workingOf(workspace.input, row);

function Factors({ workspace, row }: { workspace: Workspace; row: number }) {
  const work = useWork(
    useMemo(() => ({ workspace, row }), [workspace, row]),
    workOut,
  );
  const { measure } = workspace.input;
  return (
    <Outcome work={work}>
      {(working, { workspace: { context } }) => (
        <ExhibitCard exhibit={workingTable(working, context.frame.origins[row], context)} height={300}>
          <a href={linkTo('development')} onClick={() => show({ measure })}>
            See the link ratios
          </a>
        </ExhibitCard>
      )}
    </Outcome>
  );
}
