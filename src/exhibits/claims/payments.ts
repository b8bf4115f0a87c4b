import type { LawFit } from '../../claims/state/law-fit';
import { MEAN_TOLERANCE } from '../../claims/state/notes';
import { ACCENT, GREY, WARM } from '../colours';
import { amount, factor, text } from '../columns';
import type { ChartExhibit, TableExhibit } from '../exhibit';
import { whole, type About } from './common';

export const lawName = ({ cluster, name }: LawFit) => `${cluster}: ${name.toLowerCase()}`;

const paymentLabel = ({ shift }: LawFit) => (shift > 0 ? 'payment plus shift' : 'payment');

export function lawTable(fits: LawFit[], about: About): TableExhibit {
  const isShifted = fits.some(({ shift }) => shift > 0);
  return {
    type: 'table',
    title: 'Payment laws',
    note: 'The Kolmogorov–Smirnov (KS) distance describes the fit and is no test. Parameters are in the unit of the files.',
    ...about,
    columns: [
      text('Law'),
      whole('Payments'),
      amount('Mean'),
      amount('Fitted mean'),
      { heading: 'Fitted over observed', format: 'factor' },
      amount('Deviation'),
      amount('Fitted deviation'),
      factor('KS distance'),
      ...(isShifted ? [amount('Shift')] : []),
      text('Parameters'),
    ],
    rows: fits.map((fit) => [
      lawName(fit),
      fit.count,
      fit.observed.mean,
      fit.fitted.mean,
      {
        value: fit.meanRatio,
        tone: Math.abs((fit.meanRatio ?? 1) - 1) > MEAN_TOLERANCE ? 'flagged' : undefined,
      },
      fit.observed.sd,
      fit.fitted.sd,
      fit.distance,
      ...(isShifted ? [fit.shift] : []),
      fit.parameters,
    ]),
  };
}

export function lawDensity(fit: LawFit, about: About): ChartExhibit {
  return {
    type: 'chart',
    title: 'Law over its payments',
    note: `${lawName(fit)}.`,
    ...about,
    x: { label: `Size of ${paymentLabel(fit)}`, format: 'amount', log: true, values: fit.bins.edges },
    y: { label: 'Share of payments', format: 'percent' },
    series: [
      {
        name: 'Observed',
        type: 'steps',
        colour: ACCENT,
        values: fit.bins.counts.map((count) => count / fit.count),
      },
      { name: 'Fitted', type: 'line', colour: WARM, values: fit.shares },
    ],
  };
}

export function lawQuantiles(fit: LawFit, about: About): ChartExhibit {
  const { observed, fitted } = fit.quantiles;
  const ends = [Math.min(observed[0], fitted[0]) / 2, 2 * Math.max(observed.at(-1)!, fitted.at(-1)!)];
  return {
    type: 'chart',
    title: 'Quantile plot',
    note: `${lawName(fit)}. Above the line, the law is too low.`,
    ...about,
    x: { label: `Fitted ${paymentLabel(fit)}`, format: 'amount', log: true, values: ends },
    y: { label: 'Observed', format: 'amount', log: true },
    series: [
      { name: 'Perfect fit', type: 'line', colour: GREY, dashed: true, values: ends },
      { name: 'Quantiles', type: 'points', colour: ACCENT, x: fitted, values: observed },
    ],
  };
}
