import { isLegal, type Regulatory } from '../../construction/regulatory';
import type { Reserves } from '../../construction/reserves';
import type { Scale } from '../../construction/schema';
import { sum } from '../../numerics/statistics';
import { GREY } from '../colours';
import { amount, change, number, text } from '../columns';
import type { Cell, ChartExhibit, Context, TableExhibit } from '../exhibit';
import { OPENING_YEAR, openingAxis, PSNEM_COLOUR } from './context';

/** The scale's PSNEM, and the best estimate where the line has one. */
export interface Compared {
  regulatory: Regulatory;
  reserves?: Reserves;
}

function estimateIn({ reserves }: Compared, year: number, { frame }: Context): number | null {
  return reserves?.openings[frame.origins.indexOf(String(year))]?.psnem ?? null;
}

function describedBy({ regulatory, reserves }: Compared, context: Context) {
  const assumptions = [...new Set([...regulatory.assumptions, ...(reserves?.assumptions ?? [])])];
  return { context, assumptions, warnings: regulatory.warnings };
}

export function regulatoryTable(compared: Compared, context: Context): TableExhibit {
  const { years, recoveries, total } = compared.regulatory;
  const estimates = years.map(({ year }) => estimateIn(compared, year, context));
  const estimate = compared.reserves?.total.psnem ?? null;
  const older = estimate === null ? 0 : estimate - sum(estimates.map((each) => each ?? 0));
  const pair = (scaled: number, best: number | null): Cell[] => [
    scaled,
    best,
    best === null ? null : scaled - best,
  ];
  const blanks = [null, null, null, null, null];
  return {
    type: 'table',
    title: 'Regulatory PSNEM by opening year',
    note: 'The larger of the two amounts is marked. Claims are case by case, without IBNR.',
    ...describedBy(compared, context),
    columns: [
      OPENING_YEAR,
      { heading: 'Age', format: 'whole' },
      amount('Claims to date'),
      amount('Net premium'),
      amount('By claims'),
      amount('By premiums'),
      amount('Regulatory PSNEM'),
      amount('Best estimate'),
      change('Gap'),
    ],
    rows: [
      ...(Math.abs(older) > 1e-9 * total ? [['Older', ...blanks, ...pair(0, older)]] : []),
      ...years.map(({ year, age, claims, netPremium, byClaims, byPremiums, psnem }, row): Cell[] => [
        String(year),
        age,
        claims,
        netPremium,
        ...[byClaims, byPremiums].map((value): Cell => (value === psnem ? { value, tone: 'chosen' } : value)),
        ...pair(psnem, estimates[row]),
      ]),
      ...(recoveries > 0
        ? [['Recoveries', ...blanks, recoveries, null, estimate === null ? null : recoveries]]
        : []),
    ],
    footer: [['Total', ...blanks, ...pair(total, estimate)]],
  };
}

export function regulatoryChart(compared: Compared, context: Context): ChartExhibit {
  const { years } = compared.regulatory;
  const estimates = years.map(({ year }) => estimateIn(compared, year, context));
  return {
    type: 'chart',
    title: 'Scale against best estimate',
    ...describedBy(compared, context),
    x: openingAxis(years.map(({ year }) => String(year))),
    y: { label: 'PSNEM', format: 'amount' },
    series: [
      { name: 'Regulatory scale', type: 'bar', colour: GREY, values: years.map(({ psnem }) => psnem) },
      { name: 'Best estimate', type: 'bar', colour: PSNEM_COLOUR, values: estimates },
    ],
  };
}

export const SCALE_ROWS = [
  ['claims', 'On claims'],
  ['premiums', 'On premiums'],
] as const;

export function scaleTable(scale: Scale, context: Context): TableExhibit {
  return {
    type: 'table',
    title: isLegal(scale) ? 'Scale' : 'Scale (edited)',
    note: `${isLegal(scale) ? 'These match' : 'These differ from'} former article A. 331-21 of the Code des assurances. To be confirmed against ANC regulation 2015-11, which has not been checked. One scale serves all lines.`,
    context,
    assumptions: [],
    columns: [text('Age'), ...scale.map((_, age) => number(String(age)))],
    rows: SCALE_ROWS.map(([key, label]) => [label, ...scale.map((each) => each[key])]),
  };
}
