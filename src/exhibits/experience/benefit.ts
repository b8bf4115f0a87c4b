import { dailyBenefit, FORMULA_NAMES, type Entitlement } from '../../experience/benefit';
import type { Benefit } from '../../experience/schema';
import { indices, sum } from '../../numerics/statistics';
import { ACCENT, WARM } from '../colours';
import { text } from '../columns';
import type { ChartExhibit, Column, TableExhibit } from '../exhibit';
import { whole, type About } from './about';

const money = (heading: string, decimals = 0): Column => ({ heading, format: 'entered', decimals });

export function benefitTable(entitlements: readonly Entitlement[], about: About): TableExhibit {
  const total = (field: 'income' | 'uncapped' | 'daily' | 'cost') =>
    sum(entitlements.map((each) => each[field]));
  const isCapped = total('daily') < total('uncapped');
  return {
    ...about,
    type: 'table',
    title: 'Benefit by band',
    note: isCapped
      ? 'Together they are capped at Formula 70 on the summed incomes, and reduced pro rata.'
      : undefined,
    columns: [
      text('Membership'),
      money('Income'),
      money('Band A'),
      money('Band B'),
      money('Band C'),
      money('Daily by formula', 2),
      money('Daily benefit', 2),
      whole('Months'),
      money('Cost of a claim'),
    ],
    rows: entitlements.map(({ formula, income, bands, uncapped, daily, months, cost }, at) => [
      `${at + 1}. ${FORMULA_NAMES[formula]}`,
      income,
      ...bands,
      uncapped,
      daily,
      months,
      cost,
    ]),
    footer:
      entitlements.length > 1
        ? [
            [
              'Total',
              total('income'),
              null,
              null,
              null,
              total('uncapped'),
              total('daily'),
              null,
              total('cost'),
            ],
          ]
        : [],
  };
}

export function benefitChart(benefit: Benefit, about: About): ChartExhibit {
  const { ceiling, middleTop, upperTop } = benefit;
  const steps = indices(21).map((step) => (step * 1.25 * upperTop) / 20);
  const incomes = [...new Set([...steps, 1, middleTop, upperTop])]
    .sort((a, b) => a - b)
    .map((each) => each * ceiling);
  return {
    ...about,
    type: 'chart',
    title: 'Daily benefit by income',
    x: { label: 'Yearly income', format: 'entered', values: incomes },
    y: { label: 'Daily benefit', format: 'entered' },
    series: (['70', '55'] as const).map((formula) => ({
      name: FORMULA_NAMES[formula],
      type: 'line',
      colour: formula === '70' ? ACCENT : WARM,
      values: incomes.map((income) => dailyBenefit(income, formula, benefit)),
    })),
  };
}
