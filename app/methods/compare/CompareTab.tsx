import { memo } from 'react';
import { comparisonTable, ownWarnings, spreadOf, type Compared } from '../../../src/exhibits/comparison';
import { premiumsOf } from '../../../src/methods/prior/premiums';
import { METHOD_IDS, methodOf } from '../../../src/methods/registry';
import { countOf, listOf } from '../../../src/phrases';
import { Button } from '../../controls/Button';
import { Figures } from '../../controls/Figures';
import { Fold } from '../../controls/Fold';
import { Message, Warnings } from '../../controls/Message';
import { ExhibitCard } from '../../exhibits/ExhibitCard';
import { linkTo } from '../../shell/route';
import { Progress } from '../../work/Outcome';
import { Drawn } from './Drawn';
import { Remarks } from './Remarks';
import { comparedIn, useComparison, type Comparison } from './use-comparison';

export function CompareTab() {
  const { comparison, work, isCurrent } = useComparison();
  if (work.error) return <Message tone="error">{work.error}</Message>;
  const isStale = !isCurrent && (work.slow || work.cancelled);
  const isWhole = isCurrent && comparison!.results.size + comparison!.reasons.size === METHOD_IDS.length;
  return (
    <div className="stack" aria-busy={!isWhole && !work.cancelled}>
      <div className="compare-head">
        <div className={isStale ? 'stale' : undefined}>
          {comparison && <Spread comparison={comparison} />}
        </div>
        {work.slow && <Progress work={work} />}
        {work.cancelled && <Button onClick={work.restart}>Run the rest</Button>}
      </div>
      <div className={isStale ? 'stack stale' : 'stack'} inert={isStale}>
        {comparison && <Exhibits comparison={comparison} />}
      </div>
    </div>
  );
}

function Spread({ comparison }: { comparison: Comparison }) {
  const { context } = comparison.request;
  const spread = spreadOf(comparedIn(comparison, METHOD_IDS));
  if (!spread) return null;
  const { lowest, highest, beyond } = spread;
  const extreme = (label: string, { method, result }: Compared) => ({
    label,
    value: result.total.reserve,
    note: method.name,
  });
  return (
    <div className="compare-spread">
      <Figures
        context={context}
        figures={[
          {
            label: 'Chain-Ladder reserve',
            value: comparison.results.get('chain-ladder')?.total.reserve ?? null,
          },
          extreme('Lowest', lowest),
          extreme('Highest', highest),
        ]}
      />
      {beyond.length > 0 && (
        <p className="muted">
          Not counting {listOf(beyond.map(({ method }) => method.name))}, whose standard error exceeds the
          reserve.
        </p>
      )}
    </div>
  );
}

const Exhibits = memo(function Exhibits({ comparison }: { comparison: Comparison }) {
  const { request, results, reasons } = comparison;
  const { context, input } = request;
  const premiums = premiumsOf(input.data, context.frame.origins.length, context.kind);
  const common = results.get('chain-ladder')?.warnings ?? [];
  const doubts = comparedIn(comparison, METHOD_IDS).flatMap(({ id, result }) =>
    ownWarnings(result, common).map((warning) => [id, warning] as const),
  );
  const rows = METHOD_IDS.filter((id) => !reasons.has(id)).map((id) => ({
    method: methodOf(id),
    result: results.get(id),
    link: linkTo('methods', id),
  }));
  return (
    <>
      {rows.length > 0 && (
        <ExhibitCard exhibit={comparisonTable(rows, common, premiums, context)} height={900} />
      )}
      <Warnings warnings={common} />
      {doubts.length > 0 && (
        <Fold title="Warnings" hint={`on ${countOf(new Set(doubts.map(([id]) => id)).size, 'method')}`}>
          <div className="card">
            <Remarks remarks={doubts} />
          </div>
        </Fold>
      )}
      {reasons.size > 0 && (
        <section className="card" aria-label="Methods left out">
          <h2>Methods left out</h2>
          <Remarks
            remarks={METHOD_IDS.flatMap((id) => (reasons.has(id) ? [[id, reasons.get(id)!] as const] : []))}
          />
        </section>
      )}
      {results.size > 0 && <Drawn comparison={comparison} premiums={premiums} />}
    </>
  );
});
