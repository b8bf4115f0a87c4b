import { describe, expect, it } from 'vitest';
import { methodOf } from '../src/methods/registry';
import { runMethod } from '../src/methods/run';
import { buffersOf } from '../src/simulation/blocks';
import { inputOf } from '../src/testing/triangles';
import { createEngine } from './engine';
import { Workers } from './workers';

const input = inputOf('100 180 200 214 216 / 110 190 215 222 / 120 230 256 / 130 225 / 140');

/** Workers that are engines in this thread. Each answers after a pause of its own, so blocks arrive out of order. */
function inThisThread(size, pauseMs = 1) {
  const calls = [];
  let hired = 0;
  const workers = new Workers(() => {
    const real = createEngine();
    const pause = pauseMs * ++hired;
    const call =
      (name) =>
      async (...args) => {
        calls.push({ name, order: args[0] });
        const copies = structuredClone(args, {
          transfer: name === 'finish' && args[2] ? buffersOf(args[1]) : [],
        });
        await new Promise((resolve) => setTimeout(resolve, pause));
        return structuredClone(real[name](...copies));
      };
    return {
      engine: Object.fromEntries(Object.keys(real).map((name) => [name, call(name)])),
      terminate() {},
    };
  }, size);
  return { workers, calls };
}

describe('workers', () => {
  it('give one result whatever their number, with simulations side by side', async () => {
    const jobs = ['bootstrap', 'one-year-bootstrap'].map((method) => ({
      method,
      input,
      options: { simulations: 32_100 },
    }));
    const expected = jobs.map(({ method, options }) => runMethod(methodOf(method), input, options));
    for (const size of [1, 3]) {
      const { workers } = inThisThread(size);
      expect(await Promise.all(jobs.map((job) => workers.method(job)))).toEqual(expected);
    }
  });

  it('give that result too when one of them keeps the draws by origin to itself', async () => {
    const job = {
      method: 'bootstrap',
      input: inputOf('100 180 200 / 110 190 / 120'),
      options: { simulations: 600_000 },
    };
    const { workers, calls } = inThisThread(2, 0);
    expect(await workers.method(job)).toEqual(runMethod(methodOf('bootstrap'), job.input, job.options));
    expect(calls.filter(({ name }) => name === 'summariseHeld')).toHaveLength(1);
  });

  it('draw again the blocks that a crashed worker had in hand', async () => {
    const job = { method: 'bootstrap', input, options: { simulations: 32_100 } };
    let draws = 0;
    const workers = new Workers((crash) => {
      const real = createEngine();
      const draw = (...args) =>
        ++draws === 3 ? new Promise(() => crash('out of memory')) : Promise.resolve(real.draw(...args));
      return {
        engine: {
          start: async (order) => real.start(order),
          finish: async (...args) => real.finish(...args),
          draw,
        },
        terminate() {},
      };
    }, 2);
    expect(await workers.method(job)).toEqual(runMethod(methodOf('bootstrap'), input, job.options));
  });

  it('send an input only when it is another', async () => {
    const { workers, calls } = inThisThread(1);
    const other = inputOf('100 150 / 110');
    const reserves = [];
    for (const each of [other, other, input, other])
      reserves.push(
        (await workers.method({ method: 'chain-ladder', input: each, options: {} })).total.reserve,
      );
    expect(reserves.map(Math.round)).toEqual([55, 55, 217, 55]);
    expect(calls.map(({ order }) => order.input !== undefined)).toEqual([true, false, true, true]);
  });

  it('report partial results on more and more of the same runs', async () => {
    const { workers } = inThisThread(1, 12);
    const partials = [];
    const job = { method: 'bootstrap', input, options: { simulations: 150_000 } };
    const whole = await workers.method(job, {}, (partial) => partials.push(partial));
    expect(partials.length).toBeGreaterThan(1);
    expect(partials[0].detail.runs).toBe(1000);
    for (const { total, detail } of partials)
      expect(total).toEqual(runMethod(methodOf('bootstrap'), input, { simulations: detail.runs }).total);
    expect(whole.detail.runs).toBe(150_000);
  });

  it('draw no more once cancelled', async () => {
    const { workers, calls } = inThisThread(2);
    const controller = new AbortController();
    const job = { method: 'bootstrap', input, options: { simulations: 1_000_000 } };
    const run = workers.method(job, { signal: controller.signal, onProgress: () => controller.abort() });
    await expect(run).rejects.toMatchObject({ name: 'AbortError' });
    // Only the two batches that each worker had in hand.
    expect(calls.map(({ name }) => name).filter((name) => name !== 'start')).toEqual([
      'hold',
      'hold',
      'draw',
      'draw',
    ]);
  });
});
