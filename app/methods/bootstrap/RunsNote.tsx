import './bootstrap.css';
import type { ReactNode } from 'react';
import type { Context } from '../../../src/exhibits/exhibit';
import { amountWriter } from '../../../src/exhibits/format';
import { subjectOf, type Simulated } from '../../../src/exhibits/simulation';
import { sum } from '../../../src/numerics/statistics';
import { useWorkspace } from '../../store/workspace';
import { DrawsMenu } from '../../uncertainty/DrawsMenu';
import type { BootstrapId } from './fields';

interface Props {
  id: BootstrapId;
  result: Simulated;
  context: Context;
  /** Further sentences, given the way to write an amount. */
  children: (write: (amount: number) => string) => ReactNode;
}

/** How far the runs can be trusted, and the way to export them. */
export function RunsNote({ id, result, context, children }: Props) {
  const { input } = useWorkspace();
  const { total, meanError, sdError } = result.detail;
  const write = amountWriter(total.mean, context);
  return (
    <div className="runs-note">
      <p className="muted">
        The mean {subjectOf(result)} is {write(total.mean)} ± {write(meanError)} of Monte Carlo error, against
        Chain-Ladder’s {write(sum(result.chainLadder!))}, and its standard deviation {write(total.sd)} ±{' '}
        {write(sdError)}. {children(write)}
      </p>
      <DrawsMenu
        job={{ method: id, input, options: { ...(result.options as object) } }}
        result={result}
        context={context}
      />
    </div>
  );
}
