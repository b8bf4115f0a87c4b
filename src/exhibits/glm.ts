import type { MethodResult } from '../methods/method';
import type { EffectsDetail } from '../methods/regression/effects-model';
import { indices } from '../numerics/statistics';
import { capitalised } from '../phrases';
import { ageLabel } from '../triangle/frame';
import { ageColumns, factor, number, ORIGIN, text } from './columns';
import type { Cell, Context, TableExhibit } from './exhibit';
import { errorColumns } from './regression';
import { reserveTable, type Badge } from './reserves';

type Result = MethodResult<unknown, EffectsDetail>;

export function effectsReserveTable(method: Badge, result: Result, context: Context): TableExhibit {
  const { variances } = result.detail;
  const table = reserveTable(method, result, context, { afterReserve: errorColumns(variances) });
  return variances ? { ...table, note: 'The total error includes the covariance between origins.' } : table;
}

export function validationTable(
  method: Badge,
  { detail, assumptions }: Result,
  context: Context,
): TableExhibit {
  const { observations, parameters, dispersion, analysis, aic, residualKind, fiveNumbers } = detail;
  const degrees = observations - parameters;
  const isLog = residualKind === 'log';
  const measure = isLog ? 'Sum of squares' : 'Deviance';
  const rows: Cell[][] = [[isLog ? 'Variance of the logarithms s²' : 'Dispersion φ', dispersion, degrees]];
  if (analysis) {
    rows.push(
      [`${measure} of a constant`, analysis.nullDeviance, observations - 1],
      [`${measure} of the model`, analysis.deviance, degrees],
      ['F, model against constant', analysis.f, parameters - 1, analysis.p],
    );
  }
  if (analysis && aic !== null) {
    const fall = analysis.nullDeviance - analysis.deviance;
    rows.push(
      ['χ², not divided by φ (not a valid test)', fall, parameters - 1, analysis.unscaledP],
      ['AIC', aic],
    );
  }
  const names = ['minimum', 'first quartile', 'median', 'third quartile', 'maximum'];
  rows.push(
    ...names.map((name, index) => [`${capitalised(residualKind)} residuals: ${name}`, fiveNumbers[index]]),
  );
  return {
    type: 'table',
    title: `${method.name} validation`,
    note: analysis
      ? 'In the unit of the data. A p-value under 0.05 shows that the model beats a constant, not that it fits: for that, read the residuals.'
      : 'In the unit of the data. A negative increment has no deviance, so there is no test and the residuals are Pearson’s.',
    context,
    assumptions,
    columns: [
      text('Statistic'),
      number('Value'),
      { heading: 'Degrees of freedom', format: 'whole' },
      number('p-value'),
    ],
    rows: rows.map((row) => indices(4).map((column) => row[column] ?? null)),
  };
}

export function coefficientTable(
  method: Badge,
  { detail, assumptions }: Result,
  context: Context,
): TableExhibit {
  const { frame } = context;
  return {
    type: 'table',
    title: `${method.name} coefficients`,
    note: 'On the log scale, in the unit of the data. Each effect is measured from the first origin or age in the fit.',
    context,
    assumptions,
    columns: [
      text('Term'),
      factor('Estimate'),
      factor('Its error'),
      { heading: 't', format: 'factor', decimals: 2 },
      number('p-value'),
    ],
    rows: detail.coefficients.map(({ kind, index, estimate, se, t, p }) => [
      kind === 'intercept'
        ? 'Intercept'
        : kind === 'origin'
          ? `Origin ${frame.origins[index]}`
          : `Age ${ageLabel(frame, index)}`,
      estimate,
      se,
      t,
      p,
    ]),
  };
}

export function fittedSquare(method: Badge, { detail, assumptions }: Result, context: Context): TableExhibit {
  const { frame } = context;
  return {
    type: 'table',
    title: `${method.name} fitted increments`,
    note: 'The tinted cells add up to the development to come. Past cells in grey are outside the fit.',
    context,
    assumptions,
    matrix: true,
    columns: [ORIGIN, ...ageColumns(frame, 'amount')],
    rows: frame.origins.map((label, origin) => [
      label,
      ...indices(frame.ages).map((age): Cell => {
        const cell = origin * frame.ages + age;
        const value = detail.expected[cell];
        if (age > detail.latestAge[origin]) return { value, tone: 'projected' };
        return Number.isNaN(detail.observed[cell]) ? { value, tone: 'muted' } : value;
      }),
    ]),
  };
}
