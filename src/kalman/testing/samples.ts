import { runMethod } from '../../methods/run';
import { inputOf, rowsOf, segmentOf } from '../../testing/triangles';
import { kalman } from '../kalman';

export const run = (source, options, choices) => runMethod(kalman, inputOf(source, choices), options);

export const incremental = (rows) => segmentOf(rows, { basis: 'incremental' });

export const SMALL = rowsOf('100 80 20 10 / 110 80 25 / 120 110 / 130');

export const withSeries = (data, series) => ({
  ...data,
  series: Object.entries(series).map(([name, values]) => ({ name, values })),
});

/** Half of each ultimate at each of two ages, so that the pilots are these ultimates. */
export const withPilots = (ultimates, series = {}) =>
  withSeries(
    incremental(
      ultimates.map((ultimate, origin) =>
        origin < ultimates.length - 1 ? [ultimate / 2, ultimate / 2] : [ultimate / 2],
      ),
    ),
    series,
  );
