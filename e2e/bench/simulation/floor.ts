import { createStream, resample } from '../../../src/numerics/random.ts';
import { gammasAround } from '../../../src/numerics/samplers.ts';

/** One residual index an observed cell and one gamma a future cell, by the engine's fastest samplers, and nothing else. */
export function floor({ runs, observed, shapes }) {
  const stream = createStream(1);
  const [pool, residuals] = [new Float64Array(observed), new Float64Array(observed)];
  const draws = new Float64Array(shapes.length);
  const run = () => {
    resample(stream, pool, residuals);
    draws.set(shapes);
    gammasAround(stream, draws, 1);
  };
  for (let count = 0; count < runs; count++) run();
}
