import { memo } from 'react';
import { create } from 'zustand';
import {
  BY_ORIGIN,
  comparisonBars,
  comparisonByOrigin,
  comparisonLines,
  comparisonTable,
  ownWarnings,
  type ByOrigin,
  type Compared,
} from '../../../src/exhibits/comparison';
import { premiumsOf } from '../../../src/methods/prior/premiums';
import { METHOD_IDS, methodOf, type MethodId } from '../../../src/methods/registry';
import { countOf } from '../../../src/phrases';
import { Button } from '../../controls/Button';
import { Checklist } from '../../controls/Checklist';
import { SelectField } from '../../controls/fields';
import { Figures } from '../../controls/Figures';
import { Fold } from '../../controls/Fold';
import { Message, Warnings } from '../../controls/Message';
import { ExhibitCard } from '../../exhibits/ExhibitCard';
import { Progress } from '../../work/Outcome';
import { Remarks } from './Remarks';
import { useComparison, type Comparison } from './use-comparison';

/** Methods that differ in kind. The charts draw the first few that apply, until she chooses. */
const VARIED: MethodId[] = [
  'chain-ladder',
  'bootstrap',
  'kalman',
  'bornhuetter-ferguson',
  'cape-cod',
  'munich',
  'glm-gamma',
  'mack',
];
const DRAWN_BY_DEFAULT = 5;

/** How she looks at the comparison. It lasts across segments and pages, and is no part of the project. */
const useView = create<{ chosen?: MethodId[]; byOrigin: ByOrigin }>(() => ({ byOrigin: 'ultimate' }));

export function CompareTab() {
  const { comparison, work, isCurrent } = useComparison();
  if (work.error) return <Message tone="error">{work.error}</Message>;
  const isStale = !isCurrent && (work.slow || work.cancelled);
  const isWhole = isCurrent && comparison!.results.size + comparison!.reasons.size === METHOD_IDS.length;
  return (
    <div className="stack" aria-busy={!isWhole && !work.cancelled}>
      <div className="compare-head">
        <div className={isStale ? 'stale' : undefined}>{comparison && <Range comparison={comparison} />}</div>
        {work.slow && <Progress work={work} />}
        {work.cancelled && <Button onClick={work.restart}>Run the rest</Button>}
      </div>
      <div className={isStale ? 'stack stale' : 'stack'} inert={isStale}>
        {comparison && <Exhibits comparison={comparison} />}
      </div>
    </div>
  );
}

function comparedIn({ results }: Comparison, ids: readonly MethodId[]): (Compared & { id: MethodId })[] {
  return ids.flatMap((id) =>
    results.has(id) ? [{ id, method: methodOf(id), result: results.get(id)! }] : [],
  );
}

function Range({ comparison }: { comparison: Comparison }) {
  const compared = comparedIn(comparison, METHOD_IDS);
  const ranked = compared.toSorted((a, b) => a.result.total.reserve - b.result.total.reserve);
  const extreme = (label: string, { method, result }: Compared) => ({
    label,
    value: result.total.reserve,
    note: method.name,
  });
  return (
    <Figures
      context={comparison.request.context}
      figures={[
        { label: 'Chain-Ladder reserve', value: compared[0].result.total.reserve },
        extreme('Lowest', ranked[0]),
        extreme('Highest', ranked.at(-1)!),
      ]}
    />
  );
}

const Exhibits = memo(function Exhibits({ comparison }: { comparison: Comparison }) {
  const { request, results, reasons } = comparison;
  const { context, input } = request;
  const { chosen, byOrigin } = useView();
  const premiums = premiumsOf(input.data, context.frame.origins.length, context.kind);
  const applying = METHOD_IDS.filter((id) => !reasons.has(id));
  const wanted = chosen ?? VARIED.filter((id) => !reasons.has(id)).slice(0, DRAWN_BY_DEFAULT);
  const drawnIds = applying.filter((id) => wanted.includes(id));
  const drawn = comparedIn(comparison, drawnIds);
  const common = results.get('chain-ladder')!.warnings;
  const doubts = comparedIn(comparison, METHOD_IDS).flatMap(({ id, result }) =>
    ownWarnings(result, common).map((warning) => [id, warning] as const),
  );
  const views = (Object.keys(BY_ORIGIN) as ByOrigin[]).filter(
    (view) => view !== 'lossRatio' || (premiums.isPercent && premiums.values.some(Boolean)),
  );
  const view = views.includes(byOrigin) ? byOrigin : 'ultimate';
  const choose = (ids?: MethodId[]) => useView.setState({ chosen: ids });
  const rows = applying.map((id) => ({ method: methodOf(id), result: results.get(id) }));
  return (
    <>
      <ExhibitCard exhibit={comparisonTable(rows, premiums, context)} height={900} />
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
      <div className="row">
        <Checklist
          label={`Draw ${drawnIds.length} of ${countOf(applying.length, 'method')}`}
          title="Methods drawn"
          choices={applying.map((id) => [id, methodOf(id).name])}
          chosen={drawnIds}
          onChange={(ids) => choose([...ids, ...(chosen ?? []).filter((id) => reasons.has(id))])}
        >
          <Button onClick={() => choose(undefined)}>The usual few</Button>
          <Button onClick={() => choose(METHOD_IDS)}>All</Button>
        </Checklist>
        <SelectField
          bare
          label="Figure by origin"
          value={view}
          choices={views.map((each) => [each, `${BY_ORIGIN[each].plural} by origin`])}
          onChange={(picked) => useView.setState({ byOrigin: picked })}
        />
      </div>
      {drawn.length > 0 && (
        <>
          <div className="columns">
            <ExhibitCard exhibit={comparisonBars(drawn, context)} />
            <ExhibitCard exhibit={comparisonLines(drawn, view, premiums, context)} />
          </div>
          <ExhibitCard exhibit={comparisonByOrigin(drawn, view, premiums, context)} />
        </>
      )}
    </>
  );
});
