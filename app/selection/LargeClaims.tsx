import { useMemo, useState } from 'react';
import { variantId } from '../../src/claims/learning/variants';
import { placedTable } from '../../src/exhibits/claim-learning/selection';
import { unitLabel } from '../../src/exhibits/format';
import { InputError } from '../../src/input-error';
import { sum } from '../../src/numerics/statistics';
import {
  claimsDigests,
  placeClaims,
  ruleFromClaims,
  type ClaimsModel,
  type PlacedClaims,
} from '../../src/selection/large-claims';
import { select } from '../../src/selection/selection';
import type { LargeClaims as Saved } from '../../src/claims/schema';
import { pooledOnClaims } from '../../workers/claim-tasks';
import type { Control } from '../../workers/workers';
import { setupOf } from '../claims/learning/setup';
import { Button } from '../controls/Button';
import { Dialog } from '../controls/Dialog';
import { NumberField, Segmented, SelectField } from '../controls/fields';
import { Message, Warnings } from '../controls/Message';
import { ExhibitCard } from '../exhibits/ExhibitCard';
import { linkTo } from '../shell/route';
import { useStore } from '../store/store';
import { Outcome } from '../work/Outcome';
import { useWork } from '../work/use-work';
import { workers } from '../work/workers';
import { writerOf, type Board } from './board';
import { changeSelection } from './position';

interface Request {
  saved: Saved;
  model: ClaimsModel;
}

async function reservesOf({ saved, model }: Request, { signal }: Control) {
  const setup = setupOf(saved);
  return pooledOnClaims(workers, 'claimLearning', signal).datedReserves(
    setup,
    model === 'state' ? 'state' : variantId(setup.learning),
  );
}

/** The claim-by-claim reserves beside the selection. They are always worked out afresh. */
export default function LargeClaims({ board, first }: { board: Board; first: ClaimsModel }) {
  const saved = useStore(({ project }) => project.largeClaims)!;
  const [model, setModel] = useState(first);
  const work = useWork(
    useMemo(() => ({ saved, model }), [saved, model]),
    reservesOf,
  );
  return (
    <>
      <div>
        <Segmented
          label="Claim-by-claim model"
          value={model}
          onChange={setModel}
          choices={[
            ['state', 'State model'],
            ['learning', 'Learning model'],
          ]}
        />
      </div>
      <Outcome work={work} remedy={<a href={linkTo('claims')}>Go to Large claims</a>}>
        {(claims, request) => {
          try {
            return <Placed board={board} placed={placeClaims(claims, board.selected)} request={request} />;
          } catch (error) {
            if (error instanceof InputError) return <Message tone="info">{error.message}</Message>;
            throw error;
          }
        }}
      </Outcome>
    </>
  );
}

interface Props {
  board: Board;
  placed: PlacedClaims;
  request: Request;
}

function Placed(props: Props) {
  const { board, placed, request } = props;
  const [isTaking, setTaking] = useState(false);
  return (
    <>
      <Warnings warnings={placed.warnings} />
      <ExhibitCard
        exhibit={placedTable(placed, request.model, board.selected, board.context)}
        controls={<Button onClick={() => setTaking(true)}>Use in the selection…</Button>}
      />
      {isTaking && <TakeDialog {...props} onClose={() => setTaking(false)} />}
    </>
  );
}

function TakeDialog({ board, placed, request: { saved, model }, onClose }: Props & { onClose: () => void }) {
  const { frame, origins } = board.selected;
  const taken = origins.flatMap(({ rule }, row) =>
    'claims' in rule && rule.claims ? { row, ...rule.claims } : [],
  );
  const [first, setFirst] = useState(taken.at(0)?.row ?? 0);
  const [last, setLast] = useState(taken.at(-1)?.row ?? 0);
  const [loading, setLoading] = useState(taken.at(0)?.loading ?? 0);
  const rows = [...origins.keys()].slice(Math.min(first, last), Math.max(first, last) + 1);
  const labels = frame.origins.map((origin, row) => [row, origin] as const);
  const write = writerOf(board);
  const held = rows.map((row) => origins[row].reserve);

  const run = () =>
    changeSelection('take reserves from the large claims', (selection) =>
      rows.reduce((changed, row) => {
        const { origin, paid } = origins[row];
        if (paid === null)
          throw new InputError(`Origin ${origin} has no paid amount. Type it on the Data page.`);
        const claims = {
          model,
          reserve: placed.origins[row].reserve,
          loading,
          digest: claimsDigests(saved)[model],
        };
        return select(changed, [origin], { rule: ruleFromClaims(frame, row, paid, claims) });
      }, selection),
    );
  return (
    <Dialog
      title="Use the claim-by-claim reserves"
      width={520}
      onClose={onClose}
      action={{ label: 'Apply', run }}
    >
      <Message tone="warning">
        They cover reported open large claims only. Use them for origins where little else is left, or add a
        loading for the claims that are unreported, not yet large or small.
      </Message>
      <div className="fields">
        <SelectField label="From origin" value={first} choices={labels} onChange={setFirst} />
        <SelectField label="To origin" value={last} choices={labels} onChange={setLast} />
        <NumberField
          percent
          label="Loading for other claims"
          value={loading}
          onCommit={(typed) => setLoading(typed!)}
        />
      </div>
      <p>
        The reserve of these origins becomes{' '}
        <strong>{write(sum(rows.map((row) => placed.origins[row].reserve)) * (1 + loading))}</strong>
        {!held.includes(null) && `, in place of ${write(sum(held as number[]))}`}
        {unitLabel(board.context) && ` (${unitLabel(board.context)})`}. It is a copy, flagged if the claims or
        the model change.
      </p>
    </Dialog>
  );
}
