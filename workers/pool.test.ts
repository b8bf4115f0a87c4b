import { describe, expect, it } from 'vitest';
import { Pool } from './pool';

/** A pool of stand-in workers, each of which is its own engine. */
function standIns(size, manners) {
  const threads = [];
  const pool = new Pool(
    (crash) => {
      const engine = { crash, terminated: false };
      threads.push(engine);
      return { engine, terminate: () => (engine.terminated = true) };
    },
    size,
    manners,
  );
  return { pool, threads };
}

const never = () => new Promise(() => {});

describe('the pool', () => {
  it('starts no more workers than its size, and serves in turn', async () => {
    const { pool, threads } = standIns(2);
    const order = [];
    await Promise.all([1, 2, 3, 4, 5].map((item) => pool.run(async () => order.push(item))));
    expect([threads.length, order]).toEqual([2, [1, 2, 3, 4, 5]]);
  });

  it('replaces a crashed worker and does the work again', async () => {
    const { pool, threads } = standIns(1);
    const work = (engine) =>
      engine === threads[0] ? (engine.crash('out of memory'), never()) : Promise.resolve('done');
    expect(await pool.run(work)).toBe('done');
    expect(threads.map((thread) => thread.terminated)).toEqual([true, false]);
  });

  it('gives up on work that crashes twice, and stays usable', async () => {
    const { pool } = standIns(1);
    await expect(pool.run((engine) => (engine.crash('out of memory'), never()))).rejects.toThrow(
      /out of memory/,
    );
    expect(await pool.run(async () => 1)).toBe(1);
  });

  it('stops the worker of cancelled work that does not end, and skips work still waiting', async () => {
    const { pool, threads } = standIns(1);
    const controller = new AbortController();
    const runs = [pool.run(never, controller.signal), pool.run(never, controller.signal)];
    controller.abort();
    expect((await Promise.allSettled(runs)).map((run) => run.reason.name)).toEqual([
      'AbortError',
      'AbortError',
    ]);
    expect(threads.map((thread) => thread.terminated)).toEqual([true]);
  });
});

describe('a lane for quick work', () => {
  const manners = { graceMs: 30, finishesCancelled: true, patienceMs: 10 };

  it('keeps to one worker, until work waits behind something slow', async () => {
    const { pool, threads } = standIns(3, manners);
    await Promise.all([1, 2, 3].map((item) => pool.run(async () => item)));
    expect(threads).toHaveLength(1);
    void pool.run(never);
    expect(await pool.run(async () => 'overtook')).toBe('overtook');
    expect(threads).toHaveLength(2);
  });

  it('lets cancelled work end if it is quick, and stops it if not', async () => {
    const { pool, threads } = standIns(1, manners);
    expect(await pool.run(async () => 'shown', AbortSignal.abort())).toBe('shown');
    await expect(pool.run(never, AbortSignal.abort())).rejects.toMatchObject({ name: 'AbortError' });
    expect(threads.map((thread) => thread.terminated)).toEqual([true]);
  });
});
