import { InputError } from '../input-error';
import { indices, sum } from '../numerics/statistics';
import { fittedLaw } from '../simulation/distribution';
import { isoMonthEnd } from '../triangle/calendar';
import type { Frame } from '../triangle/frame';
import type { Discounting } from './curve';
import { filledRows, given, inPercent, rowError } from './line';
import { AUTHORITIES, CAPITAL, COST_OF_CAPITAL, parameterOf, RESERVE_RISK, type Parameter } from './rules';
import type { Inputs } from './schema';

export interface RiskMargin {
  /** From the valuation date, year 0. */
  years: { bestEstimate: number; capital: number; weight: number; price: number; cost: number }[];
  amount: number;
  isReserveRiskOnly: boolean;
  parameters: Parameter[];
  assumptions: string[];
  warnings: string[];
}

export interface RiskMarginBasis {
  frame: Pick<Frame, 'dated' | 'valuation'>;
  /** The present value of each year's claims flows, net of reinsurance. */
  netValues: readonly number[];
  discounting: Discounting;
  /** The one-year error over the reserve. */
  oneYearVariation: () => number;
}

export function regimeAt({ dated, valuation }: RiskMarginBasis['frame']): keyof typeof COST_OF_CAPITAL {
  return dated && isoMonthEnd(valuation) >= AUTHORITIES.costOfCapital2027.dated ? '2027' : '2016';
}

/** The cost of holding each year's capital requirement, paid at the end of that year. */
export function riskMarginOf(
  inputs: Inputs<'riskMargin'>,
  terms: Inputs<'costOfCapital'>,
  basis: RiskMarginBasis,
): RiskMargin {
  const { netValues, discounting } = basis;
  const regime = terms.regime ?? regimeAt(basis.frame);
  const preset = COST_OF_CAPITAL[regime];
  const rate = parameterOf('Cost of capital', `costOfCapital${regime}`, preset.rate, terms.rate);
  const decay = parameterOf('Yearly weight of future capital', 'decay', preset.decay, terms.decay);
  const floor = parameterOf('Least weight of future capital', 'decay', preset.floor, terms.floor);

  const estimateAt = (year: number) => sum(netValues.slice(year)) / discounting.price(year);
  const capital =
    inputs.basis === 'path'
      ? { path: typedPath(inputs), basis: 'typed for each year', parameters: [] }
      : proportionalPath(inputs, indices(netValues.length).map(estimateAt), basis);
  const years = capital.path.map((required, year) => {
    const weight = Math.max(decay.value ** year, floor.value);
    const price = discounting.price(year + 1);
    return {
      bestEstimate: estimateAt(year),
      capital: required,
      weight,
      price,
      cost: rate.value * weight * required * price,
    };
  });
  const weights = decay.value < 1 ? `, weights max(${decay.value}^t, ${floor.value})` : '';
  const lastFlow = netValues.findLastIndex((value) => value !== 0);
  return {
    years,
    amount: sum(years.map(({ cost }) => cost)),
    isReserveRiskOnly: isReserveRiskOnly(inputs),
    parameters: [rate, ...(decay.value < 1 ? [decay, floor] : []), ...capital.parameters],
    assumptions: [
      `Risk margin: cost of capital ${inPercent(rate.value)}${weights}; capital ${capital.basis}`,
    ],
    warnings:
      years.length <= lastFlow
        ? [
            `The typed capital stops after year ${years.length}, and claims are paid until year ${lastFlow + 1}.`,
          ]
        : [],
  };
}

const isReserveRiskOnly = ({ basis = 'standard', addOn }: Inputs<'riskMargin'>) =>
  (basis === 'standard' || basis === 'one-year') && !addOn;

function typedPath({ path }: Inputs<'riskMargin'>): number[] {
  const table = 'the capital by year';
  const rows = filledRows(path, table, { capital: 'amount' });
  if (rows.length === 0) throw new InputError('Type the capital requirement of each year.');
  return rows.map(({ capital, row }, index) => {
    if (row !== index + 1) throw rowError(index + 1, table, 'it is empty. Type 0 if no capital is held.');
    if (capital < 0) throw rowError(row, table, 'capital cannot be negative.');
    return capital;
  });
}

function proportionalPath(inputs: Inputs<'riskMargin'>, estimates: number[], basis: RiskMarginBasis) {
  const [opening = 0] = estimates;
  const negative = estimates.findIndex((estimate) => estimate < -1e-9 * Math.abs(opening));
  if (!(opening > 0) || negative >= 0)
    throw new InputError(
      `The net best estimate of claims is ${negative > 0 ? `negative after year ${negative}` : 'not positive'}, so capital cannot run off in proportion to it. Type the capital for each year.`,
    );
  const { capital, name, parameters } = openingCapital(inputs, opening, basis);
  const addOn = inputs.basis === 'typed' ? 0 : (inputs.addOn ?? 0);
  const scope = isReserveRiskOnly(inputs) ? ' (reserve risk only)' : addOn > 0 ? ', plus a typed add-on' : '';
  return {
    path: estimates.map((estimate) => ((capital + addOn) * estimate) / opening),
    basis: `${name}${scope}, running off with the net best estimate of claims`,
    parameters,
  };
}

function openingCapital(
  inputs: Inputs<'riskMargin'>,
  estimate: number,
  { oneYearVariation }: RiskMarginBasis,
) {
  if (inputs.basis === 'typed')
    return { capital: given(inputs.capital, 'Type the capital requirement.'), name: 'typed', parameters: [] };
  if (inputs.basis === 'one-year') {
    const level = parameterOf('Confidence level of capital', 'level', CAPITAL.level, inputs.level);
    const variation = oneYearVariation();
    const quantile = fittedLaw('log-normal', estimate, variation * estimate).quantile(level.value);
    if (quantile < estimate)
      throw new InputError(`The ${inPercent(level.value)} quantile is below the mean. Raise the level.`);
    const name = `at the log-normal ${inPercent(level.value)} quantile, with a one-year CV of ${inPercent(variation)}`;
    return { capital: quantile - estimate, name, parameters: [level] };
  }
  const line = inputs.line && RESERVE_RISK[inputs.line];
  const preset = given(
    line?.deviation ?? inputs.deviation,
    'Choose the line of business, which sets the reserve risk.',
  );
  const deviation = parameterOf(
    `Reserve risk σ${line ? `, ${line.name.toLowerCase()}` : ''}`,
    'deviation',
    preset,
    inputs.deviation,
  );
  const multiple = parameterOf('Multiple of σ', 'multiple', CAPITAL.multiple, inputs.multiple, 'number');
  return {
    capital: multiple.value * deviation.value * estimate,
    name: `${multiple.value} × ${inPercent(deviation.value)}`,
    parameters: [{ ...deviation, isTyped: deviation.isTyped || !line }, multiple],
  };
}
