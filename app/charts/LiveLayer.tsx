import { useLayoutEffect } from 'react';
import { usePlotArea, useXAxisScale, useYAxisScale, type PlotArea, type ScaleFunction } from 'recharts';
import type { ChartExhibit, Marker, Series } from '../../src/exhibits/exhibit';
import { decimalsFor, formatValue, inUnits } from '../../src/exhibits/format';
import { WIDEST_BAR } from './marks';

export interface Geometry {
  xScale: ScaleFunction;
  yScale: ScaleFunction;
  area: PlotArea;
}

/** Placed inside a Recharts chart, it reports where Recharts has put the axes. */
export function Surveyor({ onGeometry }: { onGeometry: (geometry: Geometry) => void }) {
  const [xScale, yScale, area] = [useXAxisScale(), useYAxisScale(), usePlotArea()];
  useLayoutEffect(() => {
    if (xScale && yScale && area) onGeometry({ xScale, yScale, area });
  }, [onGeometry, xScale, yScale, area]);
  return null;
}

/** Room for the width of a line that runs along the edge of the plot. */
const BLEED = 2;

/** Draws live series and markers over the plot, on its scales: a path a series, which takes a fraction of a frame. */
export function LiveLayer({
  chart,
  geometry: { xScale, yScale, area },
}: {
  chart: ChartExhibit;
  geometry: Geometry;
}) {
  const xOf = (x: number) => xScale(x, { position: 'middle' }) ?? 0;
  const yOf = (y: number) => yScale(y) ?? 0;
  const xAt = (index: number) => xOf(chart.x.format === 'text' ? index : (chart.x.values[index] as number));

  const floating = chart.series.filter((series) => series.base);
  const largest = Math.max(
    0,
    ...floating.flatMap(({ values }) => values.map((value) => Math.abs(value ?? 0))),
  );

  const drawSeries = ({ name, type, colour, values, dashed }: Series) => {
    if (type === 'steps') {
      const tops = values.map(
        (value, index) => `V${yOf(value ?? 0).toFixed(1)}H${xAt(index + 1).toFixed(1)}`,
      );
      return (
        <path
          key={name}
          className="live"
          d={`M${xAt(0)} ${yOf(0)}${tops.join('')}V${yOf(0)}`}
          fill={colour}
          fillOpacity={0.55}
          stroke={colour}
        />
      );
    }
    const points = values.flatMap((value, index) =>
      value === null ? [] : [`${xAt(index).toFixed(1)} ${yOf(value).toFixed(1)}`],
    );
    if (type === 'line') {
      return (
        <path
          key={name}
          className="live"
          d={`M${points.join('L')}`}
          fill="none"
          stroke={colour}
          strokeWidth={2}
          strokeDasharray={dashed ? '5 4' : undefined}
        />
      );
    }
    // Narrower than the still bars behind it, so that both show.
    const width = Math.max(1, 0.45 * Math.min(WIDEST_BAR, (0.8 * area.width) / values.length));
    return (
      <path
        key={name}
        className="live"
        d={points.map((point) => `M${point}V${yOf(0)}`).join('')}
        stroke={colour}
        strokeWidth={width}
      />
    );
  };

  const drawMarker = ({ x, y, label, colour }: Marker, order: number) => {
    const [left, top] = [x === undefined ? area.x : xOf(x), y === undefined ? area.y : yOf(y)];
    const flips = left > area.x + area.width - 7 * label.length - 12;
    const labelY = y === undefined ? top + 10 + 14 * order : top + (top < area.y + 20 ? 20 : -8);
    return (
      <g key={order} className="marker" data-x={x}>
        <path
          d={x === undefined ? `M${area.x} ${top}h${area.width}` : `M${left} ${area.y}v${area.height}`}
          stroke={colour}
          strokeDasharray="3 3"
        />
        {x !== undefined && y !== undefined && (
          <circle cx={left} cy={top} r={5.5} fill={colour} stroke="var(--paper)" strokeWidth={2} />
        )}
        <text
          x={left + (flips ? -8 : 8)}
          y={labelY}
          textAnchor={flips ? 'end' : 'start'}
          fill="var(--ink)"
          fontWeight={600}
          stroke="var(--paper)"
          strokeWidth={3}
          paintOrder="stroke"
        >
          {label}
        </text>
      </g>
    );
  };
  const drawValues = ({ name, values, base }: Series) =>
    values.map(
      (value, index) =>
        value !== null && (
          <text
            key={`${name} ${index}`}
            x={xAt(index)}
            y={yOf((base![index] ?? 0) + Math.max(0, value)) - 4}
            textAnchor="middle"
            fill="var(--ink)"
          >
            {formatValue(
              value,
              {
                format: chart.y.format,
                signed: Boolean(base![index]),
                decimals: decimalsFor(inUnits(largest, chart.y.format, chart.context)),
              },
              chart.context,
            )}
          </text>
        ),
    );
  const clip = {
    x: area.x - BLEED,
    y: area.y - BLEED,
    width: area.width + 2 * BLEED,
    height: area.height + 2 * BLEED,
  };
  return (
    <svg className="live-layer" overflow="visible">
      {/* Clipped, since for a moment a new series may be on the axes of the last. */}
      <svg {...clip} viewBox={Object.values(clip).join(' ')}>
        {chart.series.filter((series) => series.live).map(drawSeries)}
      </svg>
      {floating.map(drawValues)}
      {chart.markers?.map(drawMarker)}
    </svg>
  );
}
