import { useEffect, useMemo, useState, type ReactNode } from 'react';
import type { Context } from '../../src/exhibits/exhibit';
import { bridgeChart, bridgeTable, provisionsTable, reasonsIn } from '../../src/exhibits/provisions/summary';
import { listOf } from '../../src/phrases';
import { bridgeOf, ITEM_NAMES, type Summary } from '../../src/provisions/summary';
import { Figures } from '../controls/Figures';
import { Message, Warnings } from '../controls/Message';
import { ExhibitCard } from '../exhibits/ExhibitCard';
import { figureOf, linkOf, Parameters } from './parts';

interface Props {
  summary: Summary;
  context: Context;
  isCompany?: boolean;
  /** Under the headline figures. */
  children: ReactNode;
}

/** Both balance sheets and the bridge between them, for a segment or the company. */
export function Overview({ summary, context, isCompany, children }: Props) {
  const { book, solvency, bestEstimate } = bridgeOf(summary.amounts);
  const chart = useAfterPaint(useMemo(() => bridgeChart(summary, context), [summary, context]));
  const reasons = reasonsIn(summary.amounts);
  const gap =
    book?.value === undefined || solvency?.value === undefined ? undefined : solvency.value - book.value;
  return (
    <>
      <Figures
        context={context}
        figures={[
          figureOf('French GAAP', book?.value),
          figureOf('Solvency II', solvency?.value),
          figureOf('Difference', gap, { signed: true }),
          figureOf(
            'Best estimate',
            bestEstimate?.value,
            summary.amounts.premiums ? {} : { note: 'claims only' },
          ),
          figureOf(
            'Risk margin',
            summary.amounts.riskMargin?.value,
            summary.isReserveRiskOnly ? { note: 'reserve risk only' } : {},
          ),
        ]}
      />
      {children}
      {reasons.length > 0 && (
        <Message tone="info">
          {reasons.map(({ error, items }) => (
            <p key={error}>
              <a href={linkOf(items[0])}>
                {listOf(
                  items.map((item) => ITEM_NAMES[item]),
                  3,
                )}
              </a>
              : not computed. {error}
            </p>
          ))}
        </Message>
      )}
      <Warnings warnings={summary.warnings} />
      <div className="overview">
        <div className="stack">
          <ExhibitCard exhibit={chart} height={230} />
          <ExhibitCard exhibit={bridgeTable(summary, context)} />
        </div>
        <ExhibitCard exhibit={provisionsTable(summary, context, { isCompany, linkOf })} height={600} />
      </div>
      <Parameters parameters={summary.parameters} context={context} />
    </>
  );
}

/** The chart costs more than the rest of the page, so the figures are painted a frame ahead of it. */
function useAfterPaint<Value>(value: Value): Value {
  const [shown, setShown] = useState(value);
  useEffect(() => {
    let timer: ReturnType<typeof setTimeout> | undefined;
    const frame = requestAnimationFrame(() => (timer = setTimeout(setShown, 0, value)));
    return () => {
      cancelAnimationFrame(frame);
      clearTimeout(timer);
    };
  }, [value]);
  return shown;
}
