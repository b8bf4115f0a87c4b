import type { Axis, ChartExhibit, ExhibitContext } from './exhibit';
import { formatNumber, inUnits, unitLabel } from './format';
import { indices } from '../numerics/statistics';

export interface Scale {
  domain: [number, number];
  ticks: number[];
  write: (tick: number) => string;
}

export function axisTitle({ label, format }: Axis, context: ExhibitContext): string {
  const unit = format === 'amount' || format === 'entered' ? unitLabel(context, format) : '';
  return unit ? `${label} (${unit})` : label;
}

/** A log axis has no place for zero or less. */
function extent(values: readonly (number | null | undefined)[], { log }: Axis): [number, number] | [] {
  let [low, high] = [Infinity, -Infinity];
  for (const value of values) {
    if (typeof value !== 'number' || !Number.isFinite(value) || (log && value <= 0)) continue;
    low = Math.min(low, value);
    high = Math.max(high, value);
  }
  return low > high ? [] : [low, high];
}

function rangeOf(values: Parameters<typeof extent>[0], axis: Axis): [number, number] {
  const ends = extent(values, axis);
  return ends.length === 2 ? ends : axis.log ? [1, 10] : [0, 1];
}

/** The least of 1, 2 or 5 times a power of ten that reaches `rough`, or of other `multiples`. */
export function roundStep(rough: number, multiples: readonly number[] = [1, 2, 5]): number {
  const power = 10 ** Math.floor(Math.log10(rough));
  return power * (multiples.find((multiple) => multiple * power >= rough) ?? 10);
}

/** Round ticks at steps of 1, 2 or 5. `widen` takes the range out to the nearest ones. */
function linearScale(
  [from, to]: [number, number],
  axis: Axis,
  context: ExhibitContext,
  widen: boolean,
): Scale {
  const margin = to - from > 1e-9 * Math.abs(to) ? 0 : Math.abs(to) / 10 || 1;
  const [low, high] = [from - margin, to + margin];
  const step = roundStep((high - low) / 6);
  // A dip just below zero is not worth a whole step of the axis.
  const dips = low < 0 && low > -step / 3 && high > 0;
  const first = widen && !dips ? Math.floor(low / step + 1e-9) : Math.ceil(low / step);
  const last = widen ? Math.ceil(high / step - 1e-9) : Math.floor(high / step);
  const ticks = indices(last - first + 1).map((tick) => (first + tick) * step);

  const isPercent = axis.format === 'percent';
  const digits = Math.min(
    12,
    Math.max(0, -Math.floor(Math.log10(inUnits(step, axis.format, context) * (isPercent ? 100 : 1)) + 1e-9)),
  );
  const options = {
    style: isPercent ? 'percent' : 'decimal',
    minimumFractionDigits: digits,
    maximumFractionDigits: digits,
  } as const;
  const write = (tick: number) =>
    formatNumber(inUnits(tick, axis.format, context), context.units.locale, options);
  return { domain: widen ? [Math.min(low, first * step), last * step] : [low, high], ticks, write };
}

function logScale([low, high]: [number, number], axis: Axis, context: ExhibitContext): Scale {
  const [first, last] = [Math.ceil(Math.log10(low) - 1e-9), Math.floor(Math.log10(high) + 1e-9)];
  const stride = Math.max(1, Math.ceil((last - first) / 6));
  const powers = indices(last - first + 1)
    .map((index) => first + index)
    .filter((power) => power % stride === 0);
  const { locale } = context.units;
  // A display unit is a power of ten, so it moves the labels and not the ticks.
  const shift = Math.round(Math.log10(inUnits(1, axis.format, context)));
  const write = (tick: number) => {
    const power = Math.round(Math.log10(tick)) + shift;
    if (power === 0 || (first + shift >= -3 && last + shift <= 7))
      return formatNumber(10 ** power, locale, { maximumSignificantDigits: 3 });
    return `10^${formatNumber(power, locale, {})}`;
  };
  return { domain: [low, high], ticks: powers.map((power) => 10 ** power), write };
}

/** Nothing for categories. A marker that moves must stay within the data, or the axis would move with it. */
export function xScale({ x, series, markers = [], context }: ChartExhibit): Scale | undefined {
  if (x.format === 'text') return undefined;
  const range = rangeOf(
    [
      ...(x.values as number[]),
      ...(x.domain ?? []),
      ...series.flatMap((each) => each.x ?? []),
      ...markers.map((marker) => marker.x),
    ],
    x,
  );
  return x.log
    ? logScale(range, x, context)
    : linearScale(
        range,
        x,
        context,
        series.some((each) => each.x),
      );
}

export function yScale({ y, series, markers = [], context }: ChartExhibit): Scale {
  const stacks = new Map<string, number>();
  const reached = series.flatMap(({ values, low = [], high = [], base, stack }) => {
    if (stack === undefined && !base) return [values, low, high].flatMap((list) => extent(list, y));
    const tops = values.map((value, index) => {
      if (value === null) return null;
      if (base) return value + (base[index] ?? 0);
      const key = `${stack} ${index} ${value < 0}`;
      return stacks.set(key, (stacks.get(key) ?? 0) + value).get(key);
    });
    return [...tops, ...low, ...high, ...(base ?? [])];
  });
  const rules = markers.filter((marker) => marker.x === undefined).map((marker) => marker.y);
  const range = rangeOf([...reached, ...rules, ...(y.domain ?? (y.log ? [] : [0]))], y);
  return y.log ? logScale(range, y, context) : linearScale(range, y, context, true);
}
