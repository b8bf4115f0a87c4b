import type { NamedSummary } from '../../provisions/company';
import type { Line } from '../../provisions/line';
import {
  BOOK_ITEMS,
  BRIDGE_STEPS,
  bridgeOf,
  ITEM_NAMES,
  SOLVENCY_ITEMS,
  type Amounts,
  type Bridge,
  type Item,
  type Summary,
} from '../../provisions/summary';
import { COOL, GREY, WARM } from '../colours';
import { amount, change, text } from '../columns';
import type { Cell, ChartExhibit, Context, TableExhibit } from '../exhibit';
import { aboutNotes, amountCell, NOT_COMPUTED } from './about';

const BOOK = Object.keys(BOOK_ITEMS) as Item[];
const SOLVENCY = Object.keys(SOLVENCY_ITEMS) as Item[];
const STEPS = Object.keys(BRIDGE_STEPS) as (keyof typeof BRIDGE_STEPS)[];

/** They belong to the company, and are in no segment's figures. */
const COMPANY_ITEMS: Item[] = ['liquidity', 'capitalisation'];

export function provisionsTable(
  summary: Summary,
  context: Context,
  { isCompany = false, linkOf }: { isCompany?: boolean; linkOf?: (item: Item) => string } = {},
): TableExhibit {
  const { amounts } = summary;
  const { book, solvency, net } = bridgeOf(amounts);
  const rowsOf = (items: Item[], remark = '') =>
    items
      .filter((item) => isCompany || !COMPANY_ITEMS.includes(item))
      .filter((item) => item !== 'annuityEstimate' || amounts.annuityEstimate)
      .map((item): Cell[] => [
        { value: ITEM_NAMES[item] + remark, link: linkOf?.(item), tone: amounts[item] ? undefined : 'muted' },
        amountCell(amounts[item]),
      ]);
  const total = (label: string, line?: Line<number>): Cell[] => [
    { value: label, tone: 'strong' },
    amountCell(line, 'strong'),
  ];
  return {
    type: 'table',
    title: 'Technical provisions',
    note: 'Gross of reinsurance. A line that you have not added is in no total.',
    ...aboutNotes(context, summary),
    columns: [text('Line'), amount('Amount')],
    rows: [
      ...rowsOf(BOOK),
      total('French GAAP total', book),
      ...rowsOf(['recoveries', 'capitalisation'], ', held apart'),
      ...rowsOf(SOLVENCY),
      total('Solvency II total', solvency),
      ...rowsOf(['recoverables']),
      total('Solvency II, net of reinsurance', net),
    ],
  };
}

export function bridgeTable(summary: Summary, context: Context): TableExhibit {
  const { book, steps, solvency } = bridgeOf(summary.amounts);
  return {
    type: 'table',
    title: 'Steps of the bridge',
    note: STEPS.every((step) => steps[step])
      ? undefined
      : 'A step whose lines you have not added is in neither total.',
    ...aboutNotes(context, summary),
    columns: [text('Step'), change('Amount')],
    rows: [
      [{ value: 'French GAAP', tone: 'strong' }, amountCell(book, 'strong')],
      ...STEPS.map((step): Cell[] => [BRIDGE_STEPS[step], steps[step]?.value ?? amountCell(steps[step])]),
    ],
    footer: [['Solvency II', amountCell(solvency)]],
  };
}

const STEP_LABELS: Record<keyof Bridge['steps'], string> = {
  removed: 'Margins',
  reestimated: 'Claims',
  discounted: 'Discount',
  premiums: 'Premiums',
  riskMargin: 'Risk margin',
};

/** Null until both ends are computed: a bridge with a gap would seem to lead somewhere. */
export function bridgeChart(summary: Summary, context: Context): ChartExhibit | null {
  const { book, steps, solvency } = bridgeOf(summary.amounts);
  if (book?.value === undefined || solvency?.value === undefined) return null;
  const taken = STEPS.filter((step) => steps[step]);
  const values = taken.map((step) => steps[step]!.value!);
  const starts = values.map((_, step) =>
    values.slice(0, step).reduce((level, value) => level + value, book.value),
  );
  const moves = (test: (value: number) => boolean) => [
    null,
    ...values.map((value) => (test(value) ? value : null)),
    null,
  ];
  const bar = { type: 'bar' as const, stack: 'bridge', base: [0, ...starts, 0] };
  return {
    type: 'chart',
    title: 'From French GAAP to Solvency II',
    ...aboutNotes(context, summary),
    x: {
      label: 'Step',
      format: 'text',
      values: ['French GAAP', ...taken.map((step) => STEP_LABELS[step]), 'Solvency II'],
    },
    y: { label: 'Provisions', format: 'amount' },
    series: [
      {
        ...bar,
        name: 'Total',
        colour: GREY,
        values: [book.value, ...values.map(() => null), solvency.value],
      },
      { ...bar, name: 'Increase', colour: WARM, values: moves((value) => value > 0) },
      { ...bar, name: 'Decrease', colour: COOL, values: moves((value) => value <= 0) },
    ],
  };
}

/** Only the lines that some segment has. */
export function segmentsTable(
  segments: readonly NamedSummary[],
  total: Summary,
  context: Context,
): TableExhibit {
  const all = [...segments, total];
  const items = [...BOOK, ...SOLVENCY, 'recoverables' as const].filter((item) =>
    all.some(({ amounts }) => amounts[item]),
  );
  const cellsOf = (amounts: Amounts): Cell[] => {
    const bridge = bridgeOf(amounts);
    const cells = items.map((item) =>
      COMPANY_ITEMS.includes(item) && !amounts[item] ? null : amountCell(amounts[item]),
    );
    return [amountCell(bridge.book, 'strong'), amountCell(bridge.solvency, 'strong'), ...cells];
  };
  const failures = segments.flatMap(({ name, amounts }) =>
    reasonsIn(amounts).map(({ items, error }): [string, string] => [
      `${name}: ${ITEM_NAMES[items[0]]} ${NOT_COMPUTED}`,
      error,
    ]),
  );
  return {
    type: 'table',
    title: 'Provisions by segment',
    ...aboutNotes(context, total),
    columns: [
      text('Segment'),
      amount('French GAAP'),
      amount('Solvency II'),
      ...items.map((item) => amount(ITEM_NAMES[item])),
    ],
    rows: segments.map(({ name, valuation, amounts, repeats }) => [
      valuation === total.valuation && !repeats
        ? name
        : { value: `${name} (${repeats ? '' : `at ${valuation}, `}left out)`, tone: 'muted' },
      ...cellsOf(amounts),
    ]),
    footer: [['Total', ...cellsOf(total.amounts)]],
    facts: failures,
  };
}

/** Each reason for a missing figure once, with the items that it holds up. */
export function reasonsIn(amounts: Amounts): { error: string; items: Item[] }[] {
  const reasons = new Map<string, Item[]>();
  for (const item of Object.keys(ITEM_NAMES) as Item[]) {
    const error = amounts[item]?.error;
    if (error) reasons.set(error, [...(reasons.get(error) ?? []), item]);
  }
  return Array.from(reasons, ([error, items]) => ({ error, items }));
}
