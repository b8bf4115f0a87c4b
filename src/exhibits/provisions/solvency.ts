import { sum } from '../../numerics/statistics';
import type { ClaimsEstimate } from '../../provisions/claims-estimate';
import type { PremiumEstimate } from '../../provisions/premium-estimate';
import { afterDefault, type Recoverable, type Reinsurance } from '../../provisions/reinsurance';
import type { RiskMargin } from '../../provisions/risk-margin';
import { ACCENT, COOL } from '../colours';
import { amount, factor, percent, text } from '../columns';
import type { Cell, ChartExhibit, TableExhibit } from '../exhibit';
import { amountCell, negatives, tableOf, yearAxis, yearLabels, yearlyTable, type About } from './about';

export function premiumFlowsTable(estimate: PremiumEstimate, about: About): TableExhibit {
  return yearlyTable(
    'Cash flows of unexpired cover',
    about,
    [
      ['Claims', estimate.claims.flows],
      estimate.handling.flows.some(Boolean) && ['Handling', estimate.handling.flows],
      ['Administration', estimate.administration.flows],
      ['Acquisition', estimate.acquisition.flows],
      ['Premiums', negatives(estimate.premiums.flows)],
      ['Cash flow', estimate.total.flows],
      ['Present value', estimate.total.values],
    ],
    'Money going out is positive. The estimate is negative where the premiums to come exceed what they must pay for.',
  );
}

export function reinsuranceTable(
  { claims, premiums }: Reinsurance,
  gross: { claims: ClaimsEstimate; premiums?: PremiumEstimate },
  about: About,
): TableExhibit {
  const figures = (whole: number, ceded: Recoverable) => [
    whole,
    ceded.amount,
    ceded.adjustment,
    whole - afterDefault(ceded),
  ];
  const ofClaims = figures(gross.claims.amount, claims);
  const ofPremiums = premiums && gross.premiums && figures(gross.premiums.amount, premiums);
  return {
    type: 'table',
    title: 'Gross to net',
    note: 'The gross estimate stays a liability. What is ceded, less the adjustment for default, is an asset.',
    ...about,
    columns: [
      text('Best estimate'),
      amount('Gross'),
      amount('Ceded'),
      amount('Default adjustment'),
      amount('Net'),
    ],
    rows: [
      ['Claims', ...ofClaims],
      ['Premiums', ...(ofPremiums ?? ofClaims.map((): Cell => amountCell(undefined)))],
    ],
    footer: ofPremiums && [['Total', ...ofClaims.map((value, column) => value + ofPremiums[column])]],
  };
}

export function cededFlowsTable({ claims, premiums }: Reinsurance, about: About): TableExhibit {
  const columns = (name: string, { ceded, adjustmentByYear }: Recoverable) =>
    [
      [`Ceded, ${name}`, ceded.flows],
      [`Present value, ${name}`, ceded.values],
      [`Adjustment, ${name}`, adjustmentByYear],
    ] as const;
  return yearlyTable(
    'Ceded cash flows',
    about,
    [...columns('claims', claims), ...(premiums ? columns('premiums', premiums) : [])],
    'Less reinsurance premiums still to pay.',
  );
}

export function reinsurersTable({ reinsurers, claims, premiums }: Reinsurance, about: About): TableExhibit {
  return tableOf(
    'Default adjustment by reinsurer',
    about,
    [
      [text('Reinsurer'), ({ row }) => String(row + 1)],
      [percent('Share'), ({ share }) => share],
      [{ ...percent('Probability of default'), decimals: 3 }, ({ probability }) => probability],
      [percent('Loss given default'), ({ loss }) => loss],
      [amount('On claims'), ({ row }) => claims.adjustmentByReinsurer[row]],
      premiums !== undefined && [amount('On premiums'), ({ row }) => premiums.adjustmentByReinsurer[row]],
    ],
    { rows: reinsurers.map((each, row) => ({ ...each, row })) },
  );
}

export function riskMarginTable({ years }: RiskMargin, about: About): TableExhibit {
  const labels = yearLabels(about.context, years.length);
  return {
    type: 'table',
    title: 'Cost of capital by year',
    note: 'Estimate and capital are those at the start of the year. The cost is paid at its end.',
    ...about,
    columns: [
      text('Year'),
      amount('Net best estimate'),
      amount('Capital (SCR)'),
      factor('Weight'),
      factor('Zero-coupon price'),
      amount('Cost'),
    ],
    rows: years.map(({ bestEstimate, capital, weight, price, cost }, year) => [
      labels[year],
      bestEstimate,
      capital,
      weight,
      price,
      cost,
    ]),
    footer: [['Risk margin', null, null, null, null, sum(years.map(({ cost }) => cost))]],
  };
}

export function capitalChart({ years }: RiskMargin, about: About): ChartExhibit {
  return {
    type: 'chart',
    title: 'Run-off of capital',
    ...about,
    x: yearAxis(about.context, years.length),
    y: { label: 'At the start of the year', format: 'amount' },
    series: [
      {
        type: 'bar',
        name: 'Net best estimate',
        colour: COOL,
        values: years.map(({ bestEstimate }) => bestEstimate),
      },
      { type: 'bar', name: 'Capital (SCR)', colour: ACCENT, values: years.map(({ capital }) => capital) },
    ],
  };
}
