import { inDataUnit, inUnits, unitLabel } from '../../src/exhibits/format';
import { InputError } from '../../src/input-error';
import { LIMITS } from '../../src/limits';
import type { MethodId } from '../../src/methods/registry';
import { setAccounts } from '../../src/simulation/accounts';
import { NumberField } from '../controls/fields';
import { RunsFields } from '../methods/fields';
import { shareOptions } from '../methods/shared-options';
import { useOptions } from '../methods/use-options';
import { changeSegment } from '../store/edits';
import { useWorkspace } from '../store/workspace';
import { accountsKeyOf, changeSettings } from './settings';

/** Typed in the unit on screen, and kept in the unit of the data. */
export function BookedField({ booked }: { booked?: number }) {
  const workspace = useWorkspace();
  const { context } = workspace;
  const commit = (typed?: number) => {
    const amount = typed && inDataUnit(typed, context);
    if (Math.abs(amount ?? 0) > LIMITS.amount)
      throw new InputError('That is too large for a reserve. Check its unit.');
    changeSettings('change the booked reserve', (settings) =>
      setAccounts(settings, accountsKeyOf(workspace), 'booked', amount),
    );
  };
  const unit = unitLabel(context);
  return (
    <NumberField
      label={unit ? `Booked reserve (${unit})` : 'Booked reserve'}
      placeholder="for its percentile"
      width={13}
      value={booked && inUnits(booked, 'amount', context)}
      onCommit={commit}
    />
  );
}

/** Shows one method's runs and seed, and sets them for all, so that each method's tab agrees with this page. */
export function SharedRunsFields({ shown, all }: { shown: MethodId; all: MethodId[] }) {
  const options = useOptions(shown)[0] as { simulations: number; seed: number };
  const set = (label: string, changes: Record<string, unknown>) =>
    changeSegment(label, (segment, measure) => shareOptions(segment, measure, all, changes));
  return <RunsFields options={options} set={set} />;
}
