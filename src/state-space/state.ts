import { indices, sum } from '../numerics/statistics';
import { blockOf, type Block, type Source } from './blocks';
import { isJoint, type Evidence } from './evidence';
import type { FactorKey } from './options';
import { patternYear, type Pilot } from './pilot';
import { PRIORS } from './priors';
import { INCURRED, PAID } from './sides';
import { between } from './smooth';

/** An effect that moves with time. The state holds it at knots, and it runs straight between them. */
export interface Path {
  start: number;
  /** By time, the entry of the state before it and the weight of the next. */
  places: [number, number][];
}

/** Where each effect lies in the state, and its prior. */
export interface State {
  size: number;
  blocks: Block[];
  priorMean: Float64Array;
  /** The first entry of the log ultimates, and of the three couplings. */
  levels: number;
  couplings: number;
  /** By side, over ages: the expected movement as a multiple of the usual. It has a knot a band. */
  patterns: Path[];
  /** By side, over calendar periods: settlement speed for paid, case strength for incurred. */
  drifts: Path[];
  /** Over origins, where there is an incurred side. */
  strength?: Path;
  calendar: Path;
  /** Calendar periods from one origin to the next, and the latest observed. Periods count from 0. */
  stride: number;
  now: number;
}

const MOST_KNOTS = 21;

function knotsOver(first: number, last: number, most = MOST_KNOTS): number[] {
  const count = Math.min(most, last - first + 1);
  return indices(count).map((knot) => first + (count > 1 ? ((last - first) * knot) / (count - 1) : 0));
}

function pathOf(start: number, knots: readonly number[], last: number): Path {
  const places = indices(last + 1).map((time) => between(knots, time));
  return { start, places: places.map(([before, weight]) => [start + before, weight]) };
}

const own = (row: number, column: number) => Number(row === column);

/** A random walk and a straight line through zero at the middle of the observed time, in years. */
function motions(times: readonly number[], last: number, months: number) {
  const years = times.map((time) => ((time - last / 2) * months) / 12);
  return {
    walk: (row: number, column: number) =>
      (Math.abs(years[row]) + Math.abs(years[column]) - Math.abs(years[row] - years[column])) / 2,
    trend: (row: number, column: number) => years[row] * years[column],
  };
}

export function stateOf(evidence: Evidence, pilot: Pilot): State {
  const { frame, origins, ages, latestAge, volumes } = evidence;
  const { speed, strength, calendar, coupling } = PRIORS;
  const stride = frame.originMonths / frame.developmentMonths;
  const now = Math.max(...latestAge.map((age, origin) => origin * stride + age));
  const end = (origins - 1) * stride + ages - 1;

  const blocks: Block[] = [];
  const means: number[] = [];
  const add = (priorMean: number[], sources: Source[], factor?: FactorKey) => {
    blocks.push(blockOf(means.length, priorMean.length, sources, factor));
    return means.push(...priorMean) - priorMean.length;
  };
  const path = (knots: number[], last: number, sources: Source[], factor: FactorKey) =>
    pathOf(add(Array<number>(knots.length).fill(0), sources, factor), knots, last);

  const shift = Math.log(
    sum(pilot.sizes) / sum(volumes.logs.map((log, at) => (pilot.sizes[at] ? Math.exp(log) : 0))),
  );
  const levels = add(
    volumes.logs.map((log) => log + shift),
    levelSources(evidence),
    'levelFactor',
  );
  const patterns = pilot.multiples.map((multiples, side) => {
    const priorMean = multiples.map((multiple, band) => (band === 0 ? multiple : 0));
    return pathOf(add(priorMean, patternSources(evidence, side)), pilot.bandMiddles, ages - 1);
  });
  const past = knotsOver(0, now);
  const overPast = motions(past, now, frame.developmentMonths);
  const drifts = [
    path(
      past,
      end,
      [
        { name: 'Settlement speed: walk', sd: speed.walk, covariance: overPast.walk },
        { name: 'Settlement speed: trend', sd: speed.trend, covariance: overPast.trend },
      ],
      'speedFactor',
    ),
  ];
  const always = [...past, ...knotsOver(now + 1, end, 10)];
  const calendarPath = path(
    always,
    end,
    [
      { name: 'Calendar: shock', sd: calendar.shock, covariance: own },
      {
        name: 'Calendar: walk',
        sd: calendar.walk,
        covariance: motions(always, now, frame.developmentMonths).walk,
      },
    ],
    'calendarFactor',
  );

  let strengthPath;
  let couplings = -1;
  if (isJoint(evidence)) {
    const byPeriod = {
      name: 'Case strength: walk by period',
      sd: strength.calendarWalk,
      covariance: overPast.walk,
    };
    drifts.push(path(past, end, [byPeriod], 'strengthFactor'));
    const knots = knotsOver(0, origins - 1);
    const { walk, trend } = motions(knots, origins - 1, frame.originMonths);
    const byOrigin = [
      { name: 'Case strength: walk by origin', sd: strength.originWalk, covariance: walk },
      { name: 'Case strength: trend', sd: strength.trend, covariance: trend },
    ];
    strengthPath = path(knots, origins - 1, byOrigin, 'strengthFactor');
    const three = [coupling.toPaid, coupling.toIncurred, coupling.atOnce];
    couplings = add(
      three.map(({ mean }) => mean),
      [{ sd: 1, covariance: (row, column) => own(row, column) * three[row].sd ** 2 }],
    );
  }
  return {
    size: means.length,
    blocks,
    priorMean: Float64Array.from(means),
    levels,
    patterns,
    couplings,
    drifts,
    strength: strengthPath,
    calendar: calendarPath,
    stride,
    now,
  };
}

function levelSources({ frame, origins, volumes }: Evidence): Source[] {
  const { level } = PRIORS;
  const { hasPremium, trusted, logs } = volumes;
  const { walk, trend } = motions(indices(origins), origins - 1, frame.originMonths);
  const subject = hasPremium ? 'Loss ratio' : 'Ultimate';
  return [
    { sd: 1, covariance: () => 1 },
    { name: `${subject}: own origin`, sd: level.ownYear, covariance: own },
    { name: `${subject}: walk`, sd: hasPremium ? level.walk : level.walkWithoutPremium, covariance: walk },
    { sd: hasPremium ? level.trend : level.trendWithoutPremium, covariance: trend },
    { sd: level.elasticity, covariance: (row, column) => logs[row] * logs[column] },
    {
      sd: level.unknownPremium,
      covariance: (row, column) => (hasPremium && !trusted[row] ? own(row, column) : 0),
    },
  ];
}

/** Nearby ages move alike. Incurred is drawn towards no further development, and more so at late ages. */
function patternSources(evidence: Evidence, side: number): Source[] {
  const { frame, bandEnds } = evidence;
  const { pattern } = PRIORS;
  const later = (covariance: Source['covariance']) => (row: number, column: number) =>
    row > 0 && column > 0 ? covariance(row, column) : 0;
  const nearness = (row: number, column: number) =>
    Math.sqrt(Math.min(bandEnds[row], bandEnds[column]) / Math.max(bandEnds[row], bandEnds[column]));
  const fading = (band: number) =>
    1 / Math.sqrt(Math.max(1, (bandEnds[band] * frame.developmentMonths) / patternYear(evidence)));
  const subject = side === INCURRED ? 'Incurred pattern' : 'Pattern';
  const shared = [
    { sd: 1, covariance: (row: number, column: number) => Number(row === 0 && column === 0) },
    { name: `${subject}: own age`, sd: pattern.ownAge, covariance: own },
  ];
  const name = `${subject}: nearby ages`;
  if (side === PAID) {
    return [
      ...shared,
      { sd: pattern.paidCommon, covariance: later(() => 1) },
      { name, sd: pattern.paidSmooth, covariance: later(nearness) },
    ];
  }
  const covariance = later((row, column) => nearness(row, column) * fading(row) * fading(column));
  return [...shared, { name, sd: pattern.incurredSmooth, covariance }];
}
