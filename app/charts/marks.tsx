import type { ReactNode } from 'react';
import {
  Area,
  Bar,
  DefaultZIndexes,
  ErrorBar,
  Line,
  useXAxisScale,
  useYAxisScale,
  ZIndexLayer,
  type BarShapeProps,
} from 'recharts';

import type { Series } from '../../src/exhibits/exhibit';

/** A row of a chart's data: the series look their values up by its index. */
export interface Row {
  index: number;
  x: number;
}

export const WIDEST_BAR = 64;

const STILL = { isAnimationActive: false } as const;

/** The Recharts element that draws a series. */
export function markOf(series: Series, key: number, rows: readonly Row[]): ReactNode {
  const { type, colour, values, low, high, base, group } = series;
  const value = ({ index }: Row) => values[index] ?? null;
  const between = (from: number | null | undefined, to: number | null | undefined) =>
    typeof from === 'number' && typeof to === 'number' ? [from, to] : null;
  const range = ({ index }: Row) => between(low?.[index], high?.[index]);

  switch (type) {
    case 'line': {
      const isLone = values.filter((each) => each !== null).length === 1;
      const dot = isLone && { r: 2.5, fill: colour, strokeWidth: 0 };
      return (
        <Line
          key={key}
          {...STILL}
          dataKey={value}
          stroke={colour}
          strokeWidth={group ? 1.25 : 2}
          strokeDasharray={series.dashed ? '5 4' : undefined}
          dot={dot}
          activeDot={false}
        />
      );
    }
    case 'area':
      return (
        <Area
          key={key}
          {...STILL}
          dataKey={value}
          stroke={colour}
          strokeWidth={2}
          fill={colour}
          fillOpacity={0.15}
          activeDot={false}
        />
      );
    case 'steps': {
      // The last edge closes the last bin.
      const height = ({ index }: Row) => values[Math.min(index, values.length - 1)];
      return (
        <Area
          key={key}
          {...STILL}
          type="stepAfter"
          dataKey={height}
          stroke={colour}
          fill={colour}
          fillOpacity={0.55}
          activeDot={false}
        />
      );
    }
    case 'band':
      return (
        <Area
          key={key}
          {...STILL}
          dataKey={range}
          stroke="none"
          fill={colour}
          fillOpacity={1}
          activeDot={false}
        />
      );
    case 'points':
      return <Points key={key} series={series} rows={rows} />;
    case 'box':
      return (
        <Bar
          key={key}
          {...STILL}
          dataKey={range}
          maxBarSize={WIDEST_BAR / 2}
          shape={(shape: BarShapeProps) => boxOf(series, shape)}
        />
      );
    case 'bar': {
      const floating = ({ index }: Row) =>
        between(base![index], values[index] === null ? null : base![index]! + values[index]);
      const reach = ({ index }: Row) =>
        range({ index, x: 0 }) ? [values[index]! - low![index]!, high![index]! - values[index]!] : null;
      return (
        <Bar
          key={key}
          {...STILL}
          dataKey={(row: Row) => (base ? floating(row) : value(row))}
          stackId={series.stack}
          fill={colour}
          maxBarSize={WIDEST_BAR}
        >
          {low && (
            <ErrorBar
              {...STILL}
              dataKey={reach}
              width={values.length > 40 ? 0 : 4}
              stroke="var(--ink)"
              strokeWidth={1}
            />
          )}
        </Bar>
      );
    }
  }
}

/** The bar spans the whiskers; the box and median are placed within it in proportion. */
function boxOf(
  { colour, values, low, high, quartiles }: Series,
  { x, y, width, height, payload }: BarShapeProps,
) {
  const { index } = payload as Row;
  // Recharts draws its old bars once more before it hears that some have gone.
  if (index >= values.length) return null;
  const [bottom, top] = [low![index]!, high![index]!];
  const at = (value: number) => (top === bottom ? y : y + (height * (top - value)) / (top - bottom));
  const [first, third] = quartiles![index];
  return (
    <g stroke={colour}>
      <path d={`M${x + width / 2} ${y}v${height}`} />
      <rect
        x={x}
        y={at(third)}
        width={width}
        height={at(first) - at(third)}
        fill={`color-mix(in srgb, ${colour} 30%, var(--paper))`}
      />
      <path d={`M${x} ${at(values[index]!)}h${width}`} strokeWidth={2} />
    </g>
  );
}

/** All in one path, because a residual plot can have thousands. A stroke of no length with round caps is a dot. */
function Points({ series: { values, x, colour }, rows }: { series: Series; rows: readonly Row[] }) {
  const [xScale, yScale] = [useXAxisScale(), useYAxisScale()];
  if (!xScale || !yScale) return null;
  const dots = values.map((value, index) => {
    const [left, top] = [
      xScale(x?.[index] ?? rows[index].x, { position: 'middle' }),
      value === null ? undefined : yScale(value),
    ];
    return left === undefined || top === undefined ? '' : `M${left.toFixed(1)} ${top.toFixed(1)}h0`;
  });
  return (
    <ZIndexLayer zIndex={DefaultZIndexes.scatter}>
      <path
        className="points"
        d={dots.join('')}
        stroke={colour}
        strokeOpacity={0.8}
        strokeWidth={values.length > 500 ? 3 : 6}
        strokeLinecap="round"
      />
    </ZIndexLayer>
  );
}
