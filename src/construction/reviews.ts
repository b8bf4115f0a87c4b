import { DEFAULT_CHOICES } from '../development/choices';
import { volumeWeighted } from '../development/development';
import { factorAssumptions } from '../development/notes';
import { project } from '../development/projection';
import { reviewDevelopment } from '../development/review';
import { testAssumptions } from '../inflation/assumption-tests';
import { DEFAULT_LAYERS } from '../inflation/schema';
import { isInputError } from '../input-error';
import { merzWuthrich } from '../methods/mack/merz-wuthrich';
import { runMethod } from '../methods/run';
import { studyOf } from '../methods/study';
import { verbeek } from '../methods/verbeek/verbeek';
import { indices, sum } from '../numerics/statistics';
import { streamOf } from '../simulation/streams';
import { summariseTotals, type Histogram } from '../simulation/totals';
import { Indexation } from './indexation';
import { JointRuns } from './joint-runs';
import { lineModelOf, modelAssumptions, triangleInput, type LineInput, type TriangleName } from './model';
import { notesOf, projectionOf } from './reserves';
import { SeparatedPsnem, separationWarnings, volumesOf } from './separation';
import { segmentFrom } from './views';

export function reviewFactors(input: LineInput, name: TriangleName) {
  return reviewDevelopment(triangleInput(input, name));
}

export function testTriangleOf(input: LineInput, name: TriangleName) {
  const { development } = studyOf(triangleInput(input, name));
  return { tests: testAssumptions(development), assumptions: factorAssumptions(volumeWeighted(development)) };
}

/** The first two years' cost against the premium, and what each model makes of the latest opening year. */
export function reviewLatestYear(input: LineInput) {
  const model = lineModelOf({ ...input, judgement: { ...input.judgement, latestYear: 'loss-ratio' } });
  const { size, cumulative, latest } = model.allocation;
  const { premiums, lossRatio, betaSquared, mean, variance } = model.lossRatio!;
  const { completed, ultimates } = project(model.allocated.development);
  return {
    lossRatios: indices(size - 1).map((opening) => cumulative[opening * size + 1] / premiums[opening]),
    lossRatio,
    betaSquared,
    mean,
    sd: Math.sqrt(variance),
    toDate: latest[size - 1],
    chainLadder: completed[(size - 1) * size + 1],
    psnem: {
      lossRatio: projectionOf(model, 'incremental', DEFAULT_LAYERS).psnem[size - 1],
      chainLadder: ultimates[size - 1] - latest[size - 1],
    },
  };
}

export type LatestYearReview = ReturnType<typeof reviewLatestYear>;

/** Other routes to the provisions of the triangle's own opening years, all without inflation. */
export interface CrossCheck {
  /** By opening year. */
  psap: number[];
  psnem: number[];
  /** Chain-Ladder by opening year and development, which gives the two together. */
  unsplit?: { reserves: number[]; oneYearError?: number };
  assumptions: string[];
}

export function crossCheck(input: LineInput): CrossCheck {
  const model = lineModelOf(input);
  const { frame, byDelay, byDevelopment } = input.views;
  const check = {
    psap: byDelay.paid.map((row, opening) => model.allocation.latest[opening] - sum(row)),
    psnem: projectionOf(model, 'incremental', DEFAULT_LAYERS).psnem,
    assumptions: modelAssumptions(model),
  };
  if (!byDevelopment) return check;
  try {
    const data = segmentFrom('By opening year', frame, byDevelopment);
    const { origins, total } = runMethod(merzWuthrich, {
      data,
      measure: 'incurred',
      choices: DEFAULT_CHOICES,
    });
    return {
      ...check,
      unsplit: { reserves: origins.map(({ reserve }) => reserve), oneYearError: total.oneYearSe },
    };
  } catch (error) {
    if (isInputError(error)) return check;
    throw error;
  }
}

/** Verbeek's separation of the allocated triangle as it stands. Its last level grows with each year's index. */
export function separateAllocated(input: LineInput) {
  const judgement = { ...input.judgement, method: 'verbeek' as const, separatesAllCells: true };
  const model = lineModelOf({ ...input, judgement });
  const indexation = new Indexation(model, judgement.layers);
  const { emergence } = indexation;
  const { volume, values } = volumesOf(input);
  const rates = Array.from(
    emergence,
    (index, year) => ((1 + judgement.levelTrend) * index) / (emergence[year - 1] ?? 1) - 1,
  );
  const data = { ...model.allocated.data, series: [{ name: 'exposure', values: [...values] }] };
  const choices = { ...DEFAULT_CHOICES, tail: judgement.choices.allocated.tail };
  const result = runMethod(verbeek, { data, measure: 'allocated', choices }, { rates, inflation: 0 });
  return {
    ...result,
    // Plain Chain-Ladder has neither the inflation nor the loss-ratio model, so it is no yardstick here.
    chainLadder: null,
    detail: { ...result.detail, volume },
    warnings: [...separationWarnings(model), ...result.warnings],
    assumptions: notesOf(model, indexation).assumptions,
  };
}

const RESIDUAL_RUNS = 1000;

export interface PooledResiduals {
  runs: number;
  /** Per unit of volume, and over the fitted value. A cell fitted as zero is in neither. */
  absolute: Histogram;
  relative: Histogram;
}

/** The residuals of the separation that the bootstrap fits, over a sample of runs. */
export function pooledResiduals(input: LineInput): PooledResiduals {
  const model = lineModelOf(input);
  const { seed, layers } = input.judgement;
  const joint = new JointRuns(model);
  const separation = new SeparatedPsnem(model, false);
  const indexation = new Indexation(model, layers);
  const [claims, unreported, inflation] = (['claims', 'unreported', 'inflation'] as const).map((name) =>
    streamOf(seed, name, 0),
  );
  const [absolute, relative]: number[][] = [[], []];
  let runs = 0;
  for (let run = 0; run < RESIDUAL_RUNS; run++) {
    joint.drawClaims(claims, unreported);
    indexation.draw(inflation, run);
    if (Number.isNaN(separation.project(joint.year, indexation.emergence))) continue;
    runs++;
    separation.eachCell((actual, fitted) => {
      if (fitted === 0) return;
      absolute.push(actual - fitted);
      relative.push(actual / fitted - 1);
    });
  }
  const histogramOf = (values: number[]): Histogram =>
    values.length < 2
      ? { edges: [], counts: [], outside: 0 }
      : summariseTotals([Float64Array.from(values)]).histogram;
  return { runs, absolute: histogramOf(absolute), relative: histogramOf(relative) };
}
