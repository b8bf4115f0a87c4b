import * as v from 'valibot';
import { between, choice, flag, parseOptions, seedOption, wholeBetween } from '../../methods/options';

export const LAW_KINDS = ['moments', 'lognormal', 'mixture', 'log-beta', 'empirical'] as const;
export type LawKind = (typeof LAW_KINDS)[number];

/** A claim goes to the first rule that it meets, and to a last cluster if it meets none. */
const ruleSchema = v.strictObject({
  feature: v.string('the name of a feature'),
  below: v.optional(v.pipe(v.number('a number'), v.finite('a number'))),
  levels: v.optional(v.array(v.string(), 'a list of levels')),
});

const described = <Schema extends v.GenericSchema>(schema: Schema, description: string) =>
  v.pipe(schema, v.description(description));

export const STATE_OPTIONS = v.strictObject({
  clusters: choice(['tree', 'single', 'column', 'rules'], 'How claims are grouped'),
  maxLeaves: v.optional(wholeBetween(1, 8, 'Most clusters that the tree may make'), 3),
  minClaims: v.optional(wholeBetween(1, 1e6, 'Fewest closed claims in a cluster of the tree'), 50),
  splitOnAipp: flag(false, 'Let the tree use the impairment, which is seldom known at report'),
  column: v.optional(described(v.string('a column heading'), 'The column that names each claim’s cluster')),
  rules: v.optional(described(v.array(ruleSchema, 'a list of rules'), 'Rules that define the clusters'), []),
  mergeUnclosed: flag(false, 'Merge a cluster with no closure into the largest, instead of stopping'),
  clock: choice(['annual', 'continuous'], 'Yearly totals, or dated movements'),
  intensities: choice(['piecewise', 'constant'], 'Whether rates change with age'),
  bands: v.optional(
    described(
      v.array(wholeBetween(0, 200, 'Age'), 'a list of ages'),
      'The ages at which bands start; by default every year',
    ),
    [],
  ),
  exposureFrom: choice(['crossing', 'report'], 'When a claim starts to be observed'),
  position: choice(['none', 'paid', 'incurred'], 'Rates depend on this amount being above the threshold'),
  paymentLaw: choice(LAW_KINDS, 'The law of payments'),
  poolPayments: flag(false, 'One law for final and other payments'),
  minPayments: v.optional(wholeBetween(1, 1e6, 'With fewer of either kind, payments share one law'), 30),
  shift: v.optional(between(1.000001, 10, 'Payments are shifted by this times the largest recovery'), 1.01),
  tailLevel: v.optional(between(0.5, 0.999, 'The quantile at which the mixture’s tail starts'), 0.95),
  estimation: choice(['parameters', 'claims'], 'Draw parameters, or bootstrap whole claims'),
  draws: v.optional(wholeBetween(100, 100_000, 'Draws behind the estimation error'), 1_000),
  simulations: v.optional(wholeBetween(100, 1_000_000, 'Number of runs'), 10_000),
  seed: seedOption,
});

export type StateOptions = v.InferOutput<typeof STATE_OPTIONS>;
export type ClusterRule = StateOptions['rules'][number];

export function stateOptionsOf(given?: unknown): StateOptions {
  return parseOptions<StateOptions>({ name: 'The state model', options: STATE_OPTIONS }, given);
}

export const STATE_PRESETS = {
  byAge: {
    name: 'Rates by age, observed from crossing',
    options: {
      intensities: 'piecewise',
      exposureFrom: 'crossing',
      paymentLaw: 'moments',
      poolPayments: false,
    },
  },
  constant: {
    name: 'Constant rates, observed from report',
    options: { intensities: 'constant', exposureFrom: 'report', paymentLaw: 'lognormal', poolPayments: true },
  },
} satisfies Record<string, { name: string; options: Partial<StateOptions> }>;

/** How the error for a cluster with no closure starts, so that a page can offer to merge it. */
export const NO_CLOSURE = 'There is no closure';

/** Each draw of the parameters is then a new fit, which takes about a millisecond. */
export function refitsEachDraw({ estimation, paymentLaw }: StateOptions): boolean {
  return estimation === 'claims' || paymentLaw === 'mixture' || paymentLaw === 'log-beta';
}

export const RUNS_A_BLOCK = 250;

export const blockCount = ({ simulations }: StateOptions) => Math.ceil(simulations / RUNS_A_BLOCK);
