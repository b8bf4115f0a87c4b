import { Workers } from '../../../workers/workers.ts';
import { projectOf, syntheticProject } from '../../projects.ts';

const SIZES = [
  [10, 1_000_000],
  [40, 100_000],
  [120, 10_000],
];

export function jobOf(size, simulations, method = 'bootstrap') {
  const { rows } = syntheticProject(size).segments[0].triangles[0];
  const [data] = projectOf(rows, { months: size === 10 ? 12 : 1 }).segments;
  return {
    method,
    input: { data, measure: 'paid', choices: data.assumptions[0].choices },
    options: { simulations },
  };
}

/** The best of three, in ms. The actions take turns, so that a busy spell hits them alike. */
async function bestTimes(...actions) {
  const best = actions.map(() => Infinity);
  for (let round = 0; round < 3; round++) {
    for (const [at, action] of actions.entries()) {
      const start = performance.now();
      await action();
      best[at] = Math.min(best[at], performance.now() - start);
    }
  }
  return best;
}

/** The gamma shapes of a triangle's future cells: Chain-Ladder's increments over the dispersion. */
async function shapesOf(workers, size) {
  const job = jobOf(size, 100);
  const { dispersion } = (await workers.method(job)).detail;
  const { completed } = (await workers.method({ ...job, method: 'chain-ladder', options: {} })).detail;
  const shapes = completed.map((amount, cell) => (amount - completed[cell - 1]) / dispersion);
  return shapes.filter((_, cell) => Math.floor(cell / size) + (cell % size) >= size);
}

/** The same measurements in Chromium and in Node, as rows for `report`. `floors` holds one thread a core. */
export async function measure(spawn, floors) {
  const rows = [];
  const workers = new Workers(spawn, floors.length);
  const cold = performance.now();
  await workers.method(jobOf(10, 1e6));
  rows.push(['a million runs on 10×10, starting the workers and compiling', performance.now() - cold, 'ms']);
  for (const [size, runs] of SIZES) {
    const job = jobOf(size, runs);
    const share = {
      runs: runs / floors.length,
      observed: (size * (size + 1)) / 2,
      shapes: await shapesOf(workers, size),
    };
    const [ours, floor] = await bestTimes(
      () => workers.method(job),
      () => Promise.all(floors.map((thread) => thread(share))),
    );
    const name = `${runs.toLocaleString('en-GB')} runs on ${size}×${size}`;
    rows.push(
      [name, ours, 'ms'],
      [`${name}, floor`, floor, 'ms'],
      [`${name}, against the floor`, ours / floor, '×', { atMost: 1.5 }],
    );
  }

  const [one, two] = [new Workers(spawn, 1), new Workers(spawn, 2)];
  const [million, twoMillion] = [jobOf(10, 1e6), jobOf(10, 2e6)];
  const floorShare = { observed: 55, shapes: await shapesOf(workers, 10) };
  const onFloor = (threads) =>
    Promise.all(threads.map((thread) => thread({ ...floorShare, runs: 1e6 / threads.length })));
  const [alone, paired, doubled, floorAlone, floorPaired] = await bestTimes(
    () => one.method(million),
    () => two.method(million),
    () => two.method(twoMillion),
    () => onFloor(floors.slice(0, 1)),
    () => onFloor(floors.slice(0, 2)),
  );
  rows.push(
    ['two workers against one, a million runs', alone / paired, '×', { atLeast: 1.7 }],
    ['the same for the floor, which is what the machine allows', floorAlone / floorPaired, '×'],
    ['two million runs against one million', doubled / paired, '×', { atMost: 2.2 }],
  );
  for (const method of ['one-year-bootstrap', 'odp-one-year', 'mack-bootstrap']) {
    const start = performance.now();
    await workers.method(jobOf(10, 1e6, method));
    rows.push([`${method}, a million runs on 10×10`, performance.now() - start, 'ms']);
  }
  rows.push(['cancel to idle workers, worst of six', await slowestCancel(workers), 'ms', { atMost: 100 }]);
  for (const each of [workers, one, two]) each.close();
  return rows;
}

async function slowestCancel(workers) {
  let slowest = 0;
  for (const [size] of [...SIZES, ...SIZES]) {
    const controller = new AbortController();
    const cancelled = workers.method(jobOf(size, 5e6), { signal: controller.signal }).catch(() => {});
    await new Promise((resolve) => setTimeout(resolve, 200));
    const start = performance.now();
    controller.abort();
    await cancelled;
    slowest = Math.max(slowest, performance.now() - start);
  }
  return slowest;
}
