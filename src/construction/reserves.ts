import { ordinaryRateIn } from '../inflation/counting';
import { datingWarnings } from '../inflation/dating';
import { layerAssumptions } from '../inflation/notes';
import { modeOf } from '../inflation/paths';
import { DEFAULT_LAYERS, type Layers } from '../inflation/schema';
import { InputError, isInputError } from '../input-error';
import { indices, sum } from '../numerics/statistics';
import { named } from '../phrases';
import { Indexation } from './indexation';
import {
  aboutOccurred,
  lineModelOf,
  modelAssumptions,
  modelWarnings,
  type LineInput,
  type Model,
} from './model';
import { expectedYear } from './next-year';
import { METHOD_NAMES, psnemBy, type Projector } from './psnem';
import type { PsnemMethod } from './schema';
import { NOT_SEPARABLE, separationAssumption, separationWarnings } from './separation';

/** Claims that have occurred. */
export interface Occurred {
  paid: number;
  incurred: number;
  ibnr: number;
  inflation: number;
  /** Case reserves, IBNR and inflation. */
  psap: number;
}

export interface Provisions extends Occurred {
  /** With inflation, and without. */
  psnem: number;
  plainPsnem: number;
}

export interface Reserves {
  openings: Provisions[];
  /** The claims of older and unknown opening years, which have a PSAP and no PSNEM. */
  others: Occurred;
  total: Provisions;
  occurrences: Occurred[];
  /** Increments by opening year and delay, with their share of IBNR. */
  allocated: number[][];
  /** The PSNEM by each method, or why it has none. */
  methods: Record<PsnemMethod, number | string>;
  /** By future year: the rate, the price index, and the index of a claim that appears then. */
  rates: number[];
  index: number[];
  emergence: number[];
  pattern: number[];
  warnings: string[];
  assumptions: string[];
}

/** Both provisions on the deterministic path of `layers`, with next year's diagonal at its expected value. */
export function projectionOf(model: Model, method: Projector, layers: Layers) {
  const indexation = new Indexation(model, layers);
  const psnem = psnemBy(method, model);
  const year = expectedYear(model.allocation, model.allocated.development, model.lossRatio);
  if (Number.isNaN(psnem.project(year, indexation.emergence)))
    throw new InputError(`${NOT_SEPARABLE} Choose another method.`);
  const inflation = model.owed.map((owed, origin) => owed * indexation.loadings[origin]);
  return { indexation, psnem: [...psnem.byOpening], inflation };
}

function occurred(paid: number, incurred: number, ibnr: number, inflation: number): Occurred {
  return { paid, incurred, ibnr, inflation, psap: incurred - paid + ibnr + inflation };
}

export function reservesOf(input: LineInput): Reserves {
  const model = lineModelOf(input);
  const { views, judgement, allocation, ultimates } = model;
  const { method, layers } = judgement;
  const { indexation, psnem, inflation } = projectionOf(model, method, layers);
  const plain = projectionOf(model, method, DEFAULT_LAYERS).psnem;
  const { latest } = model.occurred.development.cells;
  const ibnr = ultimates.map((ultimate, year) => ultimate - latest[year]);
  const occurrences = ibnr.map((_, year) =>
    occurred(model.paid[year], latest[year], ibnr[year], inflation[year]),
  );
  const openings = indices(allocation.size).map((opening) => ({
    ...occurred(
      sum(views.byDelay.paid[opening]),
      sum(views.byDelay.incurred[opening]),
      allocation.shareOf(opening, ibnr),
      allocation.shareOf(opening, inflation),
    ),
    psnem: psnem[opening],
    plainPsnem: plain[opening],
  }));
  const whole = (field: keyof Occurred) => sum(occurrences.map((each) => each[field]));
  const rest = (field: keyof Occurred) => {
    const left = whole(field) - sum(openings.map((each) => each[field]));
    return Math.abs(left) <= 1e-12 * Math.abs(whole('incurred')) ? 0 : left;
  };
  const total = {
    ...occurred(whole('paid'), whole('incurred'), whole('ibnr'), whole('inflation')),
    psnem: sum(psnem),
    plainPsnem: sum(plain),
  };
  if (!Number.isFinite(total.psap + total.psnem))
    throw new InputError('The projection overflows. Look for an extreme amount, factor or rate.');
  const by = (other: PsnemMethod) => {
    try {
      return sum(projectionOf(model, other, layers).psnem);
    } catch (error) {
      if (isInputError(error)) return error.message;
      throw error;
    }
  };
  const negative = views.frame.origins.filter(
    (_, row) => psnem[row] < -1e-9 * Math.abs(allocation.latest[row]),
  );
  const notes = notesOf(model, indexation);
  return {
    openings,
    others: occurred(rest('paid'), rest('incurred'), rest('ibnr'), rest('inflation')),
    total,
    occurrences,
    allocated: allocation.rows(),
    methods: { incremental: by('incremental'), central: by('central'), verbeek: by('verbeek') },
    rates: [...indexation.paths.rates],
    index: [...indexation.paths.index],
    emergence: [...indexation.emergence],
    pattern: model.pattern,
    warnings: [
      ...notes.warnings,
      ...(negative.length > 0
        ? [`The PSNEM is negative for ${named('opening year', negative)}. It is not floored at zero.`]
        : []),
    ],
    assumptions: notes.assumptions,
  };
}

const COUNTED_TWICE =
  'The factors already carry past inflation, and the scenarios come on top as given. Unless their rates are an excess, inflation is counted twice: apply them in excess of the embedded rate.';

/** What every figure of the line should be read with. `runs` is for a simulation. */
export function notesOf(model: Model, { paths }: Indexation, runs = 0) {
  const { method, layers } = model.judgement;
  const isInflated = paths.isRandom || paths.rates.some((rate) => rate !== 0);
  const countsTwice = modeOf(layers, 'nominal') === 'as-given' && ordinaryRateIn(paths) !== undefined;
  return {
    warnings: [
      ...datingWarnings(layers, model.views.frame),
      ...modelWarnings(model),
      ...paths.warnings(runs),
      ...(countsTwice ? [COUNTED_TWICE] : []),
      ...(isInflated ? model.spreading.warnings(model.owed).map(aboutOccurred) : []),
      ...(method === 'verbeek' ? separationWarnings(model) : []),
    ],
    assumptions: [
      ...modelAssumptions(model),
      `PSNEM method: ${METHOD_NAMES[method].toLowerCase()}`,
      ...(method === 'verbeek' ? [separationAssumption(model)] : []),
      ...layerAssumptions(layers, 'nominal'),
    ],
  };
}
