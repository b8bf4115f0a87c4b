import { chainLadder } from '../methods/chain-ladder';
import type { MethodResult } from '../methods/method';
import type { PriorDetail } from '../methods/prior/bornhuetter-ferguson';
import type { Premiums } from '../methods/prior/premiums';
import type { ResolvedPrior } from '../methods/prior/priors';
import type { ResultOf } from '../methods/registry';
import { sum } from '../numerics/statistics';
import { capitalised } from '../phrases';
import type { Entry } from '../triangle/triangle';
import { GREY, tint } from './colours';
import { amount, factor, number, ORIGIN, originAxis, percent } from './columns';
import { ratio, type Cell, type ChartExhibit, type Column, type Context, type TableExhibit } from './exhibit';
import { reserveTable, type Badge } from './reserves';

export type PriorResult = MethodResult<unknown, PriorDetail>;

/** A loss ratio, or a cost or count per unit where the base is not a premium for amounts. */
export function rateColumn({ name, isPercent }: Premiums, qualifier = ''): Column {
  const heading = (noun: string) => capitalised(`${qualifier} ${noun}`.trim());
  return isPercent ? percent(heading('loss ratio')) : number(heading(`rate on ${name}`));
}

/** Only money follows the display unit, and only beside other money. */
function baseColumn({ name, isPercent }: Premiums, heading = capitalised(name)): Column {
  return isPercent ? amount(heading) : number(heading);
}

/** Null unless every value is known. */
export const totalOf = (values: readonly Entry[]): Entry =>
  values.includes(null) ? null : sum(values as number[]);

export const over = (top: Entry, bottom: Entry): Entry =>
  top === null || bottom === null ? null : ratio(top, bottom);

/** The inputs as entered. Without priors, the premiums alone. */
export function priorInputs(
  premiums: Premiums,
  priors: readonly ResolvedPrior[] | null,
  context: Context,
): TableExhibit {
  return {
    type: 'table',
    title: priors ? 'Priors by origin' : `${capitalised(premiums.name)} by origin`,
    note: priors ? 'Type over a ratio or an ultimate to give an origin its own prior.' : undefined,
    context,
    assumptions: [],
    columns: [
      ORIGIN,
      { heading: capitalised(premiums.name), format: premiums.isPercent ? 'entered' : 'number' },
      ...(priors
        ? [rateColumn(premiums, 'prior'), { heading: 'Prior ultimate', format: 'entered' } as const]
        : []),
    ],
    rows: context.frame.origins.map((label, origin) => [
      label,
      premiums.values[origin],
      ...(priors ? [priors[origin].lossRatio, priors[origin].ultimate] : []),
    ]),
  };
}

export function priorTable(method: Badge, result: PriorResult, context: Context): TableExhibit {
  const { premiums, priors, developed } = result.detail;
  const expected = priors.map(({ ultimate }) => ultimate);
  const rates = result.origins.map(({ ultimate }, origin) => over(ultimate, premiums.values[origin]));
  return reserveTable(method, result, context, {
    beforeUltimate: [
      { ...amount('Prior ultimate'), values: expected, total: totalOf(expected) },
      ...(developed ? [{ ...percent('Developed'), values: developed }] : []),
    ],
    afterReserve: rates.some((rate) => rate !== null)
      ? [
          {
            ...rateColumn(premiums),
            values: rates,
            total: over(result.total.ultimate, totalOf(premiums.values)),
          },
        ]
      : [],
  });
}

/**
 * Chain-Ladder's loss ratios, then the prior's and the method's. `result` may be Chain-Ladder's own, to help
 * in choosing a prior. In amounts where there are no premiums.
 */
export function lossRatioChart(
  result: MethodResult,
  premiums: Premiums,
  context: Context,
  own?: { method: Badge; priors: readonly ResolvedPrior[] },
): ChartExhibit {
  const isRated = premiums.values.some(Boolean);
  const scaled = (ultimates: Entry[]) =>
    ultimates.map((value, origin) => (isRated ? over(value, premiums.values[origin]) : value));
  const { heading, format } = isRated ? rateColumn(premiums) : amount('Ultimate');
  const series: ChartExhibit['series'] = [];
  if (result.chainLadder) {
    series.push({
      name: chainLadder.name,
      type: 'line',
      colour: tint(chainLadder.colour, 0.2),
      values: scaled(
        result.origins.map(
          ({ ultimate, reserve }, origin) => ultimate - reserve + result.chainLadder![origin],
        ),
      ),
    });
  }
  if (own) {
    const { name, colour } = own.method;
    series.push(
      {
        name: 'Prior',
        type: 'line',
        dashed: true,
        colour: GREY,
        values: scaled(own.priors.map(({ ultimate }) => ultimate)),
      },
      { name, type: 'line', colour, values: scaled(result.origins.map(({ ultimate }) => ultimate)) },
    );
  }
  const drawn = series.flatMap(({ values }) => values.filter((value) => value !== null));
  return {
    type: 'chart',
    title: own ? 'Prior against experience' : 'Experience so far',
    context,
    assumptions: result.assumptions,
    x: originAxis(context.frame),
    y: { label: heading, format, domain: [Math.min(...drawn), Math.max(...drawn)] },
    series,
  };
}

export function capeCodWorking(
  { origins, detail, assumptions, options }: ResultOf<'cape-cod'>,
  context: Context,
): TableExhibit {
  const { premiums, developed, inGroup, trendFactors, priors } = detail;
  const usedUp = premiums.values.map((premium, origin) =>
    premium === null ? null : premium * developed[origin],
  );
  const trended = origins.map(({ latest }, origin) => latest * trendFactors[origin]);
  const ofGroup = (values: readonly Entry[]) => totalOf(values.filter((_, origin) => inGroup[origin]));
  const ifTrended = <Item>(...items: Item[]) => (options.trend === 0 ? [] : items);
  const isPooled = options.form === 'standard' && options.decay === 1;
  return {
    type: 'table',
    title: 'Cape Cod loss ratio',
    note: `Used-up ${premiums.name} is the ${premiums.name} times the share developed. Struck figures stay out of the ratio.`,
    context,
    assumptions,
    columns: [
      ORIGIN,
      baseColumn(premiums),
      percent('Developed'),
      baseColumn(premiums, 'Used up'),
      amount('Latest'),
      ...ifTrended(factor('Trend'), amount('Trended')),
      rateColumn(premiums, 'own'),
      rateColumn(premiums, 'applied'),
    ],
    rows: origins.map(({ origin: label, latest }, origin) => {
      const counted = (value: Entry): Cell => (inGroup[origin] ? value : { value, tone: 'struck' });
      return [
        label,
        premiums.values[origin],
        developed[origin],
        counted(usedUp[origin]),
        counted(latest),
        ...ifTrended(trendFactors[origin], counted(trended[origin])),
        counted(over(trended[origin], usedUp[origin])),
        priors[origin].lossRatio,
      ];
    }),
    footer: [
      [
        'Group',
        ofGroup(premiums.values),
        null,
        ofGroup(usedUp),
        ofGroup(origins.map(({ latest }) => latest)),
        ...ifTrended(null, ofGroup(trended)),
        isPooled ? over(ofGroup(trended), ofGroup(usedUp)) : null,
        null,
      ],
    ],
  };
}
