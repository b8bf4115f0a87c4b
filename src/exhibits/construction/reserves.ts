import { METHOD_NAMES } from '../../construction/psnem';
import type { Occurred, Provisions, Reserves } from '../../construction/reserves';
import type { LatestYearReview } from '../../construction/reviews';
import type { PsnemMethod } from '../../construction/schema';
import { cumulate } from '../../triangle/triangle';
import { ACCENT, GREY, INK, tint } from '../colours';
import { ageColumns, amount, change, factor, ORIGIN, percent, text } from '../columns';
import type { Cell, ChartExhibit, Context, Series, TableExhibit } from '../exhibit';
import { OPENING_YEAR, openingAxis, PSAP_COLOUR, PSNEM_COLOUR } from './context';

const describedBy = ({ assumptions, warnings }: Reserves, context: Context) => ({
  assumptions,
  warnings,
  context,
});

const OCCURRED_COLUMNS = [
  amount('Paid'),
  amount('Case reserves'),
  amount('IBNR'),
  amount('PSAP inflation'),
  amount('PSAP'),
];

const occurredCells = ({ paid, incurred, ibnr, inflation, psap }: Occurred): Cell[] => [
  paid,
  incurred - paid,
  ibnr,
  inflation,
  { value: psap, tone: 'strong' },
];

export function provisionsTable(reserves: Reserves, context: Context): TableExhibit {
  const { openings, others, total } = reserves;
  const cells = (each: Provisions): Cell[] => [
    ...occurredCells(each),
    each.plainPsnem,
    each.psnem - each.plainPsnem,
    { value: each.psnem, tone: 'strong' },
    each.psap + each.psnem,
  ];
  const hasOthers = Object.values(others).some((value) => value !== 0);
  return {
    type: 'table',
    title: 'Provisions by opening year',
    note: 'Each occurrence year’s IBNR and inflation are shared among the opening years in proportion to their incurred.',
    ...describedBy(reserves, context),
    columns: [
      OPENING_YEAR,
      ...OCCURRED_COLUMNS,
      amount('Yet to appear'),
      amount('PSNEM inflation'),
      amount('PSNEM'),
      amount('Total'),
    ],
    rows: [
      ...(hasOthers ? [['Older or unknown', ...occurredCells(others), null, null, null, others.psap]] : []),
      ...openings.map((each, row) => [context.frame.origins[row], ...cells(each)]),
    ],
    footer: [['Total', ...cells(total)]],
  };
}

export function occurrenceTable(reserves: Reserves, context: Context): TableExhibit {
  const cells = (each: Occurred) => [...occurredCells(each), each.paid + each.psap];
  return {
    type: 'table',
    title: 'PSAP by occurrence year',
    ...describedBy(reserves, context),
    columns: [text('Occurrence year'), ...OCCURRED_COLUMNS, amount('Ultimate')],
    rows: reserves.occurrences.map((each, row) => [context.frame.origins[row], ...cells(each)]),
    footer: [['Total', ...cells(reserves.total)]],
  };
}

export function allocatedTable(reserves: Reserves, context: Context): TableExhibit {
  return {
    type: 'table',
    matrix: true,
    title: 'Allocated triangle',
    note: 'By opening year and delay, cumulative, with IBNR and without inflation. The PSNEM completes it.',
    ...describedBy(reserves, context),
    columns: [ORIGIN, ...ageColumns(context.frame, 'amount')],
    rows: reserves.allocated.map((row, opening) => [context.frame.origins[opening], ...cumulate(row)]),
  };
}

export function provisionsChart(reserves: Reserves, context: Context): ChartExhibit {
  const bars = (name: string, colour: string, of: (each: Provisions) => number): Series => ({
    name,
    colour,
    type: 'bar',
    stack: 'provisions',
    values: reserves.openings.map(of),
  });
  return {
    type: 'chart',
    title: 'PSAP and PSNEM by opening year',
    ...describedBy(reserves, context),
    x: openingAxis(context.frame.origins),
    y: { label: 'Provision', format: 'amount' },
    series: [
      bars('PSAP before inflation', PSAP_COLOUR, ({ incurred, paid, ibnr }) => incurred - paid + ibnr),
      bars('PSNEM before inflation', PSNEM_COLOUR, ({ plainPsnem }) => plainPsnem),
      {
        name: 'Both with inflation',
        type: 'line',
        colour: INK,
        live: true,
        values: reserves.openings.map(({ psap, psnem }) => psap + psnem),
      },
    ],
  };
}

const METHOD_NOTES: Record<PsnemMethod, string> = {
  incremental: 'Each future year’s claims take the index of the years in which they are paid',
  central: 'Only next year’s claims are inflated, and the refitted factors carry that on',
  verbeek: 'Shares by delay times a calendar level, which carries no past inflation forward',
};

export function methodsTable(reserves: Reserves, selected: PsnemMethod, context: Context): TableExhibit {
  return {
    type: 'table',
    title: 'PSNEM by method',
    ...describedBy(reserves, context),
    columns: [text('Method'), amount('PSNEM'), change('Gap to the selected'), text('How')],
    rows: (Object.keys(METHOD_NOTES) as PsnemMethod[]).map((method) => {
      const psnem = reserves.methods[method];
      const name: Cell =
        method === selected ? { value: METHOD_NAMES[method], tone: 'strong' } : METHOD_NAMES[method];
      return typeof psnem === 'string'
        ? [name, null, null, psnem]
        : [name, psnem, psnem - reserves.total.psnem, METHOD_NOTES[method]];
    }),
  };
}

export function indexTable(reserves: Reserves, closing: number, context: Context): TableExhibit {
  const { rates, index, emergence } = reserves;
  return {
    type: 'table',
    title: 'Future inflation',
    note: 'A claim that appears in a year is paid over the years after, so its index weights theirs by the payment pattern.',
    ...describedBy(reserves, context),
    columns: [text('Year'), percent('Rate'), factor('Index of a payment'), factor('Index of a new claim')],
    rows: emergence.map((weighted, year) => [String(closing + 1 + year), rates[year], index[year], weighted]),
  };
}

export function patternChart(reserves: Reserves, context: Context): ChartExhibit {
  const { pattern } = reserves;
  let paid = 0;
  return {
    type: 'chart',
    title: 'Payment pattern',
    ...describedBy(reserves, context),
    x: { label: 'Age (months)', format: 'text', values: pattern.map((_, age) => String(12 * (age + 1))) },
    y: { label: 'Share of the ultimate', format: 'percent' },
    series: [
      { name: 'Paid in the year', type: 'bar', colour: tint(ACCENT, 0.4), values: pattern },
      { name: 'Paid so far', type: 'line', colour: INK, values: pattern.map((share) => (paid += share)) },
    ],
  };
}

export function lossRatioChart(review: LatestYearReview, context: Context): ChartExhibit {
  return {
    type: 'chart',
    title: 'Loss ratio of the first two years',
    note: 'The model assumes that these scatter round one mean. A drift says that tariffs or claims have changed.',
    context,
    assumptions: [],
    x: openingAxis(context.frame.origins.slice(0, -1)),
    y: { label: 'Allocated cost over premium', format: 'percent' },
    series: [{ name: 'Loss ratio', type: 'bar', colour: tint(PSNEM_COLOUR, 0.3), values: review.lossRatios }],
    markers: [{ y: review.lossRatio, label: 'Mean', colour: GREY }],
  };
}

export function latestYearTable(review: LatestYearReview, context: Context): TableExhibit {
  const { toDate, mean, sd, chainLadder, psnem, lossRatio, betaSquared } = review;
  return {
    type: 'table',
    title: `Opening year ${context.frame.origins.at(-1)} by each model`,
    note: 'Without inflation.',
    context,
    assumptions: [],
    columns: [text('Figure'), amount('Loss ratio'), amount('Chain-Ladder')],
    rows: [
      ['Cost to date', toDate, toDate],
      ['Expected a year from now', mean, chainLadder],
      ['Its standard deviation', sd, null],
      ['PSNEM', psnem.lossRatio, psnem.chainLadder],
      ['Loss ratio of the first two years', { value: lossRatio, format: 'percent' }, null],
      ['Variance per unit of premium, as entered', { value: betaSquared, format: 'number' }, null],
    ],
  };
}
