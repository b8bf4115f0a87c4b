import { useMemo } from 'react';
import {
  comparisonBars,
  comparisonByOrigin,
  comparisonLines,
  comparisonTable,
  type Compared,
} from '../../src/exhibits/comparison';
import { explain, isInputError } from '../../src/input-error';
import { METHOD_IDS, methodOf, type MethodId } from '../../src/methods/registry';
import { sum } from '../../src/numerics/statistics';
import { assumptionsOf, optionsOf } from '../../src/project/project';
import type { Assumptions } from '../../src/project/schema';
import type { Control } from '../../workers/workers';
import { Figures } from '../controls/Figures';
import { Message } from '../controls/Message';
import { ExhibitCard } from '../exhibits/ExhibitCard';
import { linkTo } from '../shell/route';
import { useSegment, useWorkspace, type Workspace } from '../store/workspace';
import { Outcome } from '../work/Outcome';
import { resultOf } from '../work/use-method';
import { useWork } from '../work/use-work';

interface Request extends Workspace {
  options: Assumptions['options'];
}

async function runAll(request: Request, { signal, onProgress }: Control) {
  const compared: (Compared & { id: MethodId })[] = [];
  const declined: { id: MethodId; reason: string }[] = [];
  for (const [done, id] of METHOD_IDS.entries()) {
    const control = {
      signal,
      onProgress: (share: number) => onProgress?.((done + share) / METHOD_IDS.length),
    };
    try {
      compared.push({
        id,
        method: methodOf(id),
        result: await resultOf({ ...request, method: id, options: optionsOf(request, id) }, control),
      });
    } catch (error) {
      if (!isInputError(error) || id === 'chain-ladder') throw error;
      declined.push({ id, reason: explain(error) });
    }
  }
  return { compared, declined };
}

function totalPremium({ input, context }: Workspace): number | null {
  const values = input.data.series.find(({ name }) => name === 'premium')?.values ?? [];
  const premiums = context.frame.origins.map((_, origin) => values[origin] ?? null);
  return premiums.includes(null) ? null : sum(premiums as number[]);
}

export function CompareTab() {
  const workspace = useWorkspace();
  const options = useSegment((segment) => assumptionsOf(segment, workspace.input.measure).options);
  const work = useWork(
    useMemo(() => ({ ...workspace, options }), [workspace, options]),
    runAll,
  );
  const link = (id: MethodId) => <a href={linkTo('methods', id)}>{methodOf(id).name}</a>;
  return (
    <Outcome work={work}>
      {({ compared, declined }, request) => {
        const { context } = request;
        const ranked = compared.toSorted((a, b) => a.result.total.reserve - b.result.total.reserve);
        const extreme = (label: string, { method, result }: Compared) => ({
          label,
          value: result.total.reserve,
          note: method.name,
        });
        const warned = compared.filter(({ result }) => result.warnings.length > 0);
        return (
          <>
            <Figures
              context={context}
              figures={[
                { label: 'Chain-Ladder reserve', value: compared[0].result.total.reserve },
                extreme('Lowest', ranked[0]),
                extreme('Highest', ranked.at(-1)!),
              ]}
            />
            <ExhibitCard exhibit={comparisonTable(compared, totalPremium(request), context)} />
            {warned.length > 0 && (
              <Message tone="warning">
                <p>
                  Read the warnings on{' '}
                  {warned.map(({ id }, index) => (
                    <span key={id}>
                      {index > 0 && ', '}
                      {link(id)}
                    </span>
                  ))}
                  .
                </p>
              </Message>
            )}
            {declined.length > 0 && (
              <Message tone="info">
                {declined.map(({ id, reason }) => (
                  <p key={id}>
                    {link(id)} is left out. {reason}
                  </p>
                ))}
              </Message>
            )}
            <div className="columns">
              <ExhibitCard exhibit={comparisonBars(compared, context)} />
              <ExhibitCard exhibit={comparisonLines(compared, context)} />
            </div>
            <ExhibitCard exhibit={comparisonByOrigin(compared, context)} />
          </>
        );
      }}
    </Outcome>
  );
}
