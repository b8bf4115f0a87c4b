import { chainLadder } from '../../methods/chain-ladder';
import { mack } from '../../methods/mack/mack';
import { runMethod } from '../../methods/run';
import { indices, sum } from '../../numerics/statistics';
import { stateSpace } from '../../state-space/state-space';
import { backtest } from '../backtest';
import { standingsOf } from '../scores';
import { meyers200, scheduleSegments } from './meyers';

/** The mean of a method's ultimates on paid and on incurred, each fitted alone. */
const averageOf = (method, options) => ({
  ...chainLadder,
  estimate({ data, development: { choices } }) {
    const [paid, incurred] = ['paid', 'incurred'].map(
      (measure) => runMethod(method, { data, measure, choices }, options).origins,
    );
    const reserves = paid.map(({ reserve }, origin) => (reserve + incurred[origin].reserve) / 2);
    return { reserves, warnings: [], assumptions: [], detail: null };
  },
});

export const ENTRANTS = {
  'Chain-Ladder, Mack': { method: mack },
  'Mean of two Chain-Ladders': { method: averageOf(chainLadder) },
  'State-space, paid alone': { method: stateSpace, options: { incurred: false, premium: false } },
  'State-space, paid and premium': { method: stateSpace, options: { incurred: false } },
  'Mean of two separate fits': { method: averageOf(stateSpace, { incurred: false }) },
  'State-space, no premium': { method: stateSpace, options: { premium: false } },
  'State-space': { method: stateSpace },
};

/**
 * The 200, and the other segments with at least five origins paid and 250 in all by the end of 1997. Of those, a
 * company code that divides by three was kept out of the model's development.
 */
export function scheduleSets() {
  const listed = new Set(meyers200().map(({ name }) => name));
  const segments = scheduleSegments();
  const others = segments.filter(({ name, triangles: [{ rows }] }) => {
    const latest = indices(10).map((origin) => rows[origin][9 - origin]);
    return !listed.has(name) && latest.filter((amount) => amount > 0).length >= 5 && sum(latest) >= 250;
  });
  const isKeptOut = ({ name }) => name.split(' ')[1] % 3 === 0;
  return {
    meyers: segments.filter(({ name }) => listed.has(name)),
    keptOut: others.filter(isKeptOut),
    development: others.filter((segment) => !isKeptOut(segment)),
  };
}

/** Each entrant's score at one cut, on the segments that all of them fit: in all, and by line. */
export function scoresAt(segments, cut) {
  const cases = segments.flatMap((data) =>
    backtest(data, 'paid', Object.values(ENTRANTS), { cuts: [cut] }).map((each) => ({
      ...each,
      line: data.name.split(' ')[0],
    })),
  );
  const scoresOf = (chosen) => {
    const { common, scores } = standingsOf(chosen, 'relative');
    return {
      count: common.length,
      ...Object.fromEntries(Object.keys(ENTRANTS).map((name, at) => [name, scores[at]])),
    };
  };
  const lines = [...new Set(cases.map(({ line }) => line))];
  return {
    all: scoresOf(cases),
    lines: Object.fromEntries(
      lines.map((name) => [name, scoresOf(cases.filter(({ line }) => line === name))]),
    ),
  };
}
