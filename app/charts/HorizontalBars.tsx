import {
  Bar,
  BarChart,
  CartesianGrid,
  ErrorBar,
  Label,
  Rectangle,
  Tooltip,
  XAxis,
  YAxis,
  type BarShapeProps,
} from 'recharts';
import type { ChartExhibit } from '../../src/exhibits/exhibit';
import { ChartTooltip } from './ChartTooltip';
import type { Row } from './marks';
import { axisTitle, yScale } from '../../src/exhibits/ticks';

const ROW_HEIGHT = 22;
const AXIS_HEIGHT = 40;
const CHARACTER_WIDTH = 6.4;
/** The tooltip and the CSV have a longer one in full. */
const LONGEST_NAME = 44;

/** One series of bars across the page, so that each category has room for its name. It grows past `height` to fit them. */
export function HorizontalBars({
  chart,
  height,
  width,
}: {
  chart: ChartExhibit;
  height: number;
  width?: number;
}) {
  const { title, x, y, context } = chart;
  const [{ values, low, high, colour, colours }] = chart.series;
  const names = x.values
    .map(String)
    .map((name) => (name.length > LONGEST_NAME ? `${name.slice(0, LONGEST_NAME - 1)}…` : name));
  const { domain, ticks, write } = yScale(chart);
  const reach = ({ index }: Row) => {
    const [value, from, to] = [values[index], low?.[index] ?? null, high?.[index] ?? null];
    return value === null || from === null || to === null ? null : [value - from, to - value];
  };
  const fitted = Math.max(height, AXIS_HEIGHT + ROW_HEIGHT * names.length);
  return (
    <div className="chart">
      <div className="plot" style={{ height: fitted }}>
        <BarChart
          layout="vertical"
          data={names.map((_, index): Row => ({ index, x: index }))}
          responsive={width === undefined}
          width={width ?? '100%'}
          height={fitted}
          margin={{ top: 4, right: 32, bottom: 0, left: 0 }}
          barCategoryGap="18%"
          aria-label={title}
        >
          <CartesianGrid horizontal={false} stroke="var(--faint-rule)" />
          <XAxis
            type="number"
            domain={domain}
            ticks={ticks}
            tickFormatter={write}
            interval="equidistantPreserveStart"
            height={AXIS_HEIGHT}
            tick={{ fill: 'var(--muted)' }}
            tickSize={4}
            stroke="var(--field-rule)"
          >
            <Label value={axisTitle(y, context)} position="insideBottom" offset={3} fill="var(--muted)" />
          </XAxis>
          <YAxis
            type="category"
            dataKey="x"
            tickFormatter={(index: number) => names[index] ?? ''}
            interval={0}
            width={20 + CHARACTER_WIDTH * Math.max(...names.map((name) => name.length))}
            tick={{ fill: 'var(--ink)', width: Number.MAX_SAFE_INTEGER }}
            tickLine={false}
            axisLine={false}
          />
          <Bar
            dataKey={({ index }: Row) => values[index]}
            maxBarSize={28}
            isAnimationActive={false}
            shape={(bar: BarShapeProps) => (
              <Rectangle {...bar} fill={colours?.[(bar.payload as Row).index] ?? colour} />
            )}
          >
            <ErrorBar
              dataKey={reach}
              direction="x"
              width={4}
              stroke="var(--ink)"
              strokeWidth={1}
              isAnimationActive={false}
            />
          </Bar>
          <Tooltip
            content={({ payload }) => <ChartTooltip chart={chart} payload={payload} />}
            cursor={{ fill: 'var(--faint-rule)', opacity: 0.6 }}
            isAnimationActive={false}
          />
        </BarChart>
      </div>
    </div>
  );
}
