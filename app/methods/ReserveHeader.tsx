import type { ReactNode } from 'react';
import { Figures } from '../controls/Figures';
import { Message, Warnings } from '../controls/Message';
import { PageHeader } from '../shell/PageHeader';
import { useWorkspace } from '../store/workspace';
import { useMethod } from '../work/use-method';

/** The Chain-Ladder reserve at the head of the pages that change it. */
export function ReserveHeader({ title, children }: { title: string; children?: ReactNode }) {
  const { answer, error } = useMethod('chain-ladder');
  const { context } = useWorkspace();
  const total = answer?.value.total;
  return (
    <PageHeader title={title}>
      {children}
      <Figures
        context={answer?.request.context ?? context}
        figures={[
          { label: 'Chain-Ladder reserve', value: total?.reserve ?? null, note: error && 'see below' },
          { label: 'Ultimate', value: total?.ultimate ?? null },
          // On incurred the reserve is the ultimate less paid, which the latest amount would seem to contradict.
          total?.ibnr === undefined || total.ibnr === total.reserve
            ? { label: `Latest ${context.measure}`, value: total?.latest ?? null }
            : { label: 'IBNR', value: total.ibnr },
        ]}
      />
    </PageHeader>
  );
}

/** Why there is no reserve, or what to know about it. It goes under the grid, so that the cells never jump. */
export function ReserveWarnings() {
  const { answer, error } = useMethod('chain-ladder');
  return error ? (
    <Message tone="error">{error}</Message>
  ) : (
    <Warnings warnings={answer?.value.warnings ?? []} />
  );
}
