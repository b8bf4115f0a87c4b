import * as v from 'valibot';
import { InputError } from '../input-error';
import { LIMITS } from '../limits';
import { between } from '../methods/options';
import { indices } from '../numerics/statistics';
import { listOf, named } from '../phrases';
import { addMonths, periodLabel } from '../triangle/calendar';
import { frameToDate, type Frame } from '../triangle/frame';
import type { SegmentData } from '../triangle/segment';

export const seriesName = v.string('the name of a figure by origin');

export const exposureSeriesOption = v.optional(
  v.pipe(seriesName, v.description('The figure by origin that measures exposure')),
  'exposure',
);

export const futureValueSchema = v.strictObject(
  {
    origin: v.string('an origin’s label'),
    series: seriesName,
    value: between(-LIMITS.amount, LIMITS.amount, 'A value'),
  },
  'an entry with an origin, a series and a value',
);

/** The origins to predict after the last one that has begun, and what is typed for them. */
export interface Horizon {
  futureOrigins: number;
  futureValues: readonly v.InferOutput<typeof futureValueSchema>[];
}

export const NO_HORIZON: Horizon = { futureOrigins: 0, futureValues: [] };

/** The labels of the origins that have begun, then of so many more. */
export function originLabels(frame: Frame, future: number): string[] {
  const { origins, start, originMonths, yearEnd } = frame;
  const last = origins.at(-1)!;
  return indices(frameToDate(frame).origins.length + future).map((origin) => {
    const ahead = origin + 1 - origins.length;
    if (ahead <= 0) return origins[origin];
    if (frame.dated) return periodLabel(addMonths(start, origin * originMonths), originMonths, yearEnd);
    return /^\d+$/.test(last) ? String(Number(last) + ahead) : `${last} + ${ahead}`;
  });
}

export interface SeriesValues {
  values: number[];
  /** Future origins without a value, which keep the one before. */
  held: string[];
}

/** A series over the past origins and the horizon, without the last `lag`, which nothing uses. */
export function readSeries(
  data: SegmentData,
  name: string,
  role: 'Exposure' | 'The indicator',
  { futureOrigins, futureValues }: Horizon,
  lag = 0,
): SeriesValues {
  const series = data.series.find((other) => other.name === name);
  if (!series) {
    const others = data.series.map((other) => `"${other.name}"`);
    throw new InputError(
      `${role} "${name}" is not among this segment’s figures by origin. Add it on the Data page${others.length > 0 ? `, or choose from ${listOf(others)}` : ''}.`,
    );
  }
  const labels = originLabels(data.frame, futureOrigins);
  const past = labels.length - futureOrigins;
  const needed = labels.slice(0, Math.max(1, labels.length - lag));
  const gaps = needed.filter((_, origin) => origin < past && (series.values[origin] ?? null) === null);
  if (gaps.length > 0) {
    throw new InputError(
      `${role} "${name}" has no value for ${named('origin', gaps)}. Fill it in on the Data page.`,
    );
  }
  const values: number[] = [];
  const held: string[] = [];
  needed.forEach((label, origin) => {
    const typed = futureValues.find(
      (entry) => origin >= past && entry.series === name && entry.origin === label,
    );
    const value = typed?.value ?? series.values[origin] ?? null;
    if (value === null) held.push(label);
    values.push(value ?? values[origin - 1]);
  });
  return { values, held };
}

export function readExposure(data: SegmentData, name: string, horizon: Horizon): SeriesValues {
  const exposure = readSeries(data, name, 'Exposure', horizon);
  const labels = originLabels(data.frame, horizon.futureOrigins);
  const empty = labels.filter((_, origin) => exposure.values[origin] <= 0);
  if (empty.length > 0) {
    throw new InputError(
      `Exposure must be above zero, and "${name}" is not for ${named('origin', empty)}. Correct it, or leave exposure out.`,
    );
  }
  return exposure;
}
