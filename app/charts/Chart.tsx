import './chart.css';
import { memo, useCallback, useLayoutEffect, useRef, useState, type ReactNode } from 'react';
import {
  CartesianGrid,
  ComposedChart,
  Label,
  Line,
  ReferenceLine,
  Text,
  Tooltip,
  XAxis,
  YAxis,
  type XAxisTickContentProps,
  type YAxisTickContentProps,
} from 'recharts';
import { blankNote } from '../../src/exhibits/blank';
import type { ChartExhibit, Series } from '../../src/exhibits/exhibit';
import { useTheme } from '../shell/theme';
import { chartOnDark } from './chart-colours';
import { ChartTooltip } from './ChartTooltip';
import { HorizontalBars } from './HorizontalBars';
import { LiveLayer, Surveyor, type Geometry } from './LiveLayer';
import { markOf, type Row } from './marks';

import { axisTitle, xScale, yScale, type Scale } from '../../src/exhibits/ticks';
import { useTurn } from './use-turn';

interface Size {
  height: number;
  /** Fills its place if left out. */
  width?: number;
}

type Props = { chart: ChartExhibit } & Size;

export default memo(function Chart({ chart: given, ...size }: Props) {
  // Only a picture for export has a width, and it is always on white.
  const isDark = useTheme((theme) => theme.isDark) && size.width === undefined;
  const chart = isDark ? chartOnDark(given) : given;
  const blank = blankNote(chart);
  if (blank)
    return (
      <p className="muted blank-chart" style={size}>
        {blank}
      </p>
    );
  return chart.horizontal ? <HorizontalBars chart={chart} {...size} /> : <Upright chart={chart} {...size} />;
});

function Upright({ chart, ...size }: Props) {
  const [geometry, setGeometry] = useState<Geometry>();
  // By reference, so that the tooltip has the live figures without the plot being drawn again.
  const latest = useRef(chart);
  useLayoutEffect(() => {
    latest.current = chart;
  });
  const tooltip = useCallback<PlotProps['tooltip']>(
    ({ payload }) => <ChartTooltip chart={latest.current} payload={payload} />,
    [],
  );
  const drawn = (scale: Scale) => ({
    domain: scale.domain,
    ticks: scale.ticks,
    labels: scale.ticks.map(scale.write),
  });
  const numericX = xScale(chart);
  const isLive = chart.markers || chart.series.some((series) => series.live || series.base);
  return (
    <div className="chart">
      <div className="plot" style={{ height: size.height }}>
        <Plot
          {...size}
          title={chart.title}
          onGeometry={setGeometry}
          tooltip={tooltip}
          values={chart.x.values}
          x={{ title: axisTitle(chart.x, chart.context), log: chart.x.log, ...(numericX && drawn(numericX)) }}
          y={{ title: axisTitle(chart.y, chart.context), log: chart.y.log, ...drawn(yScale(chart)) }}
          series={chart.series.filter((series) => !series.live)}
        />
        {geometry && isLive && <LiveLayer chart={chart} geometry={geometry} />}
      </div>
      <Legend
        series={chart.series.map(({ name, group, type, colour, dashed }) => ({
          name: group ?? name,
          type,
          colour,
          dashed,
        }))}
      />
    </div>
  );
}

interface DrawnAxis {
  title: string;
  log?: boolean;
  domain: [number, number];
  ticks: number[];
  labels: string[];
}

interface PlotProps extends Size {
  title: string;
  values: ChartExhibit['x']['values'];
  x: Partial<DrawnAxis>;
  y: DrawnAxis;
  series: Series[];
  onGeometry: (geometry: Geometry) => void;
  tooltip: (hovered: { payload?: readonly { payload?: Row }[] }) => ReactNode;
}

const MOST_NAMES = 14;

const TICK = { fill: 'var(--muted)' };

/** Draws "10^−6" with a raised exponent. */
function PowerTick({
  x,
  y,
  payload,
  tickFormatter,
  index,
  textAnchor,
  visibleTicksCount,
}: XAxisTickContentProps | YAxisTickContentProps) {
  const [base, exponent] = tickFormatter!(payload.value, index).split('^');
  // A long last label would run off the chart.
  const overhangs = textAnchor === 'middle' && index === visibleTicksCount - 1 && base.length > 6;
  return (
    <text
      x={x}
      y={y}
      dy={textAnchor === 'middle' ? '0.8em' : '0.35em'}
      dx={overhangs ? 18 : 0}
      textAnchor={overhangs ? 'end' : textAnchor}
      {...TICK}
    >
      {base}
      <tspan dy="-0.45em" fontSize="0.8em">
        {exponent}
      </tspan>
    </text>
  );
}

function NameTick({ x, y, payload, tickFormatter, index, width, visibleTicksCount }: XAxisTickContentProps) {
  return (
    <Text
      x={x}
      y={y}
      width={Number(width) / visibleTicksCount - 4}
      maxLines={2}
      textAnchor="middle"
      verticalAnchor="start"
      style={{ fontSize: 11 }}
      {...TICK}
    >
      {tickFormatter!(payload.value, index)}
    </Text>
  );
}

/** A Recharts pass costs most of a frame, so it is made only when something that it draws has changed. */
const Plot = memo(function Plot(props: PlotProps) {
  // With no series of its own it has only axes to change, and the live layer has the news.
  const shown = useTurn(props, props.series.length === 0);
  // A picture for export has no page to freeze.
  const drawn = props.width === undefined ? shown : props;
  return drawn && <RechartsPlot {...drawn} />;
}, isSame);

const RechartsPlot = memo(function RechartsPlot({
  title,
  values,
  x,
  y,
  series,
  width,
  height,
  onGeometry,
  tooltip,
}: PlotProps) {
  const rows = (values.length > 0 ? values : (x.domain ?? [])).map((value, index): Row => ({
    index,
    x: x.ticks ? (value as number) : index,
  }));
  const numeric = ({ log, domain, ticks, labels }: Partial<DrawnAxis>) =>
    ({
      type: 'number',
      scale: log ? 'log' : 'linear',
      domain,
      ticks,
      allowDataOverflow: log,
      tickFormatter: (tick: number) => labels![ticks!.indexOf(tick)] ?? '',
    }) as const;
  // Periods can be told from their neighbours. Names cannot, so each is shown, on two lines if need be.
  const isNamed =
    !x.ticks && values.length <= MOST_NAMES && values.some((value) => /^\D{3}/.test(String(value)));
  const categories = {
    type: 'category',
    scale: 'band',
    tickFormatter: (index: number) => String(values[index]),
    interval: isNamed ? 0 : 'equidistantPreserveStart',
  } as const;
  return (
    <ComposedChart
      data={rows}
      responsive={width === undefined}
      width={width ?? '100%'}
      height={height}
      margin={{ top: 8, right: 20, bottom: 0, left: 0 }}
      stackOffset="sign"
      barCategoryGap="14%"
      barGap={1}
      aria-label={title}
    >
      <CartesianGrid vertical={false} stroke="var(--faint-rule)" />
      <XAxis
        dataKey="x"
        {...(x.ticks ? { ...numeric(x), interval: x.log ? 0 : 'equidistantPreserveStart' } : categories)}
        height={isNamed ? 54 : 40}
        minTickGap={10}
        tick={x.log ? PowerTick : isNamed ? NameTick : TICK}
        tickSize={4}
        stroke="var(--field-rule)"
      >
        <Label value={x.title} position="insideBottom" offset={3} fill="var(--muted)" />
      </XAxis>
      <YAxis
        {...numeric(y)}
        width={30 + 6.8 * Math.max(...y.labels.map((label) => label.length))}
        interval={0}
        tick={y.log ? PowerTick : TICK}
        tickLine={false}
        tickSize={2}
        axisLine={false}
      >
        <Label
          value={y.title}
          angle={-90}
          position="insideLeft"
          offset={7}
          fill="var(--muted)"
          style={{ textAnchor: 'middle' }}
        />
      </YAxis>
      {y.domain[0] < 0 && y.domain[1] > 0 && <ReferenceLine y={0} stroke="var(--field-rule)" />}
      {/* Recharts makes no y axis without a mark of its own, and points and live series are ours. */}
      <Line
        dataKey={() => y.domain[0]}
        stroke="none"
        dot={false}
        activeDot={false}
        isAnimationActive={false}
      />
      {series.map((each, key) => markOf(each, key, rows))}
      <Tooltip
        content={tooltip}
        wrapperStyle={{ zIndex: 1 }}
        cursor={{ stroke: 'var(--rule)' }}
        isAnimationActive={false}
        filterNull={false}
      />
      <Surveyor onGeometry={onGeometry} />
    </ComposedChart>
  );
});

function isSame(a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true;
  if (typeof a !== 'object' || typeof b !== 'object' || a === null || b === null) return false;
  const keys = Object.keys(a) as (keyof typeof a)[];
  return keys.length === Object.keys(b).length && keys.every((key) => isSame(a[key], b[key]));
}

const Legend = memo(function Legend({
  series,
}: {
  series: Pick<Series, 'name' | 'type' | 'colour' | 'dashed'>[];
}) {
  const entries = new Map(series.map((each) => [each.name, each]));
  return (
    <ul className="legend">
      {Array.from(entries, ([name, { type, colour, dashed }]) => (
        <li key={name}>
          <i className={dashed ? 'dashed' : type} style={{ color: colour }} />
          {name}
        </li>
      ))}
    </ul>
  );
}, isSame);
