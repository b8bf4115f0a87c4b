import type { ActualAndExpected } from '../closing/actual-and-expected';
import type { Change, Movement } from '../closing/movement';
import type { Closing } from '../closing/schema';
import { sum } from '../numerics/statistics';
import { capitalised } from '../phrases';
import { ageLabel, valuationLabel } from '../triangle/frame';
import { ACCENT, COOL, GREY, PALE, WARM } from './colours';
import { amount, change, ORIGIN, percent, text } from './columns';
import { ratio, type Cell, type ChartExhibit, type Context, type TableExhibit } from './exhibit';

/** A movement with the closing that it starts from. */
export interface Since {
  closing: Closing;
  movement: Movement;
  /** Of the later date. */
  context: Context;
}

export const assumptionsChange = ({ factors, judgement, selection }: Change) =>
  factors + judgement + selection;

function described({ closing, movement, context }: Since) {
  const date = valuationLabel(closing.frame);
  return {
    context,
    assumptions: [
      `Since the closing ${closing.name === date ? '' : `${closing.name}, `}at ${date}`,
      ...movement.warnings,
    ],
  };
}

/** From the opening reserve to the closing one. Steps that seldom occur are left out when no origin has them. */
export function waterfallSteps({ origins, total, measure }: Movement): { label: string; value: number }[] {
  const rare = (label: string, field: keyof Change, sign = 1) =>
    origins.some((origin) => origin[field] !== 0) ? [{ label, value: sign * total[field] }] : [];
  return [
    { label: `${capitalised(measure)} since`, value: 0 - total.paid },
    ...rare(`Restated ${measure}`, 'restatedPaid', -1),
    { label: 'Restated history', value: total.restated },
    { label: 'Experience', value: total.experience },
    { label: 'Assumptions', value: assumptionsChange(total) },
    ...rare('Not split', 'unsplit'),
    ...rare('Origins removed', 'removed'),
    { label: 'New exposure', value: total.newExposure },
  ];
}

export function waterfallChart(since: Since): ChartExhibit {
  const { opening, closing } = since.movement.total;
  const steps = waterfallSteps(since.movement);
  const base = [
    0,
    ...steps.map((_, step) => opening + sum(steps.slice(0, step).map(({ value }) => value))),
    0,
  ];
  const moves = (test: (value: number) => boolean) => [
    null,
    ...steps.map(({ value }) => (test(value) ? value : null)),
    null,
  ];
  const bar = { type: 'bar', stack: 'waterfall', base } as const;
  return {
    type: 'chart',
    title: 'Waterfall of the reserve',
    ...described(since),
    x: {
      label: `From ${since.closing.name} to ${valuationLabel(since.movement.frame)}`,
      format: 'text',
      values: ['Opening', ...steps.map(({ label }) => label), 'Closing'],
    },
    y: { label: 'Reserve', format: 'amount' },
    series: [
      { ...bar, name: 'Reserve', colour: GREY, values: [opening, ...steps.map(() => null), closing] },
      { ...bar, name: 'Increase', colour: WARM, values: moves((value) => value > 0) },
      { ...bar, name: 'Decrease', colour: COOL, values: moves((value) => value <= 0) },
    ],
  };
}

export function waterfallTable(since: Since): TableExhibit {
  const { total } = since.movement;
  const balance = (value: number): Cell => ({ value, format: 'amount', tone: 'strong' });
  const part = (label: string, value: number): Cell[] => [
    { value: label, tone: 'muted' },
    null,
    { value, tone: 'muted' },
  ];
  return {
    type: 'table',
    title: 'Change in the reserve',
    ...described(since),
    columns: [text('Step'), change('Amount'), change('Of which')],
    rows: [
      [{ value: 'Opening reserve', tone: 'strong' }, balance(total.opening)],
      ...waterfallSteps(since.movement).flatMap(({ label, value }) => [
        [label, value],
        ...(label === 'Assumptions'
          ? [
              part('Factors re-estimated', total.factors),
              part('Factors and options changed', total.judgement),
              part('Selection changed', total.selection),
            ]
          : []),
      ]),
    ],
    footer: [['Closing reserve', balance(total.closing)]],
  };
}

export function movementTable(since: Since): TableExhibit {
  const { origins, total } = since.movement;
  const hasUnsplit = origins.some(({ unsplit }) => unsplit !== 0);
  const kept = origins.filter(({ status }) => status === 'kept');
  const figures = (each: Change, opening: number): Cell[] => [
    each.restated,
    each.experience,
    assumptionsChange(each),
    ...(hasUnsplit ? [each.unsplit] : []),
    each.closingUltimate,
    { value: each.boniMali, tone: 'strong' },
    opening > 1e-9 * Math.abs(each.openingUltimate) ? each.boniMali / opening : null,
    each.closing,
  ];
  const over = (field: keyof Change) => sum(kept.map((each) => each[field]));
  const prior = {
    ...total,
    openingUltimate: over('openingUltimate'),
    closingUltimate: over('closingUltimate'),
    closing: over('closing'),
  };
  const blanks = Array.from({ length: hasUnsplit ? 4 : 3 }, () => null);
  const apart = (label: string, each: Change, before: boolean, after: boolean): Cell[] => [
    label,
    before ? each.openingUltimate : null,
    ...blanks,
    after ? each.closingUltimate : null,
    null,
    null,
    after ? each.closing : null,
  ];
  return {
    type: 'table',
    title: 'Change in ultimates by origin',
    note: 'Boni/mali is the fall in the ultimate: positive is a gain (boni), negative a loss (mali).',
    ...described(since),
    columns: [
      ORIGIN,
      amount('Opening ultimate'),
      change('Restated history'),
      change('Experience'),
      change('Assumptions'),
      ...(hasUnsplit ? [change('Not split')] : []),
      amount('Closing ultimate'),
      change('Boni/mali'),
      { ...percent('Of opening reserve'), signed: true },
      amount('Closing reserve'),
    ],
    rows: origins.map((each) =>
      each.status === 'kept'
        ? [each.origin, each.openingUltimate, ...figures(each, each.opening)]
        : apart(`${each.origin} (${each.status})`, each, each.status === 'removed', each.status === 'new'),
    ),
    footer: [
      [
        kept.length < origins.length ? 'Prior origins' : 'Total',
        prior.openingUltimate,
        ...figures(prior, over('opening')),
      ],
      ...(kept.length < origins.length ? [apart('All origins', total, true, true)] : []),
    ],
  };
}

/** Over the origins that have both figures. */
export function experienceTotal({ origins }: ActualAndExpected): { expected: number; actual: number } {
  const known = origins.filter(({ expected, actual }) => expected !== null && actual !== null);
  return {
    expected: sum(known.map(({ expected }) => expected!)),
    actual: sum(known.map(({ actual }) => actual!)),
  };
}

export function experienceTable(since: Since, experience: ActualAndExpected): TableExhibit {
  const row = (
    label: string,
    { expected, actual }: { expected: number | null; actual: number | null },
  ): Cell[] =>
    expected === null || actual === null
      ? [label, expected, actual]
      : [label, expected, actual, actual - expected, expected > 0 ? ratio(actual, expected) : null];
  const isWhole = experience.origins.every(({ expected }) => expected !== null);
  return {
    type: 'table',
    title: `Actual against expected ${experience.measure}`,
    note: isWhole ? undefined : 'The total leaves out origins that lack either figure.',
    ...described(since),
    columns: [
      ORIGIN,
      amount('Expected'),
      amount('Actual'),
      change('Difference'),
      percent('Actual / expected'),
    ],
    rows: experience.origins.map((each) => row(each.origin, each)),
    footer: [row('Total', experienceTotal(experience))],
  };
}

export function experienceBars(since: Since, { measure, origins }: ActualAndExpected): ChartExhibit {
  return {
    type: 'chart',
    title: `${capitalised(measure)} since the closing`,
    ...described(since),
    x: { label: 'Origin', format: 'text', values: origins.map(({ origin }) => origin) },
    y: { label: capitalised(measure), format: 'amount' },
    series: [
      { name: 'Expected', type: 'bar', colour: PALE, values: origins.map(({ expected }) => expected) },
      { name: 'Actual', type: 'bar', colour: ACCENT, values: origins.map(({ actual }) => actual) },
    ],
  };
}

export function restatedTable(since: Since): TableExhibit | null {
  const { restated, frame } = since.movement;
  if (restated.length === 0) return null;
  return {
    type: 'table',
    title: 'Restated history',
    note: `Figures that ${since.closing.name} was locked on and that have changed since.`,
    ...described(since),
    columns: [
      text('Data'),
      text('Origin'),
      text('Age'),
      amount('At the closing'),
      amount('Now'),
      change('Change'),
    ],
    rows: restated.map(({ measure, kind, origin, age, from, to }) => {
      const cell = (value: number | null): Cell =>
        value === null
          ? { value: 'unknown', tone: 'muted' }
          : kind === since.context.kind
            ? value
            : { value, format: 'number' };
      return [
        capitalised(measure),
        frame.origins[origin],
        age === undefined ? null : ageLabel(frame, age),
        cell(from),
        cell(to),
        from === null || to === null ? null : cell(to - from),
      ];
    }),
  };
}
