import type { ChartExhibit } from '../../src/exhibits/exhibit';
import { formatValue } from '../../src/exhibits/format';

import type { Row } from './marks';

export function ChartTooltip({
  chart,
  payload,
}: {
  chart: ChartExhibit;
  payload?: readonly { payload?: Row }[];
}) {
  const { x, y, series, context } = chart;
  const index = payload?.[0]?.payload?.index;
  if (index === undefined) return null;
  const write = (value: number | null | undefined) => formatValue(value ?? null, y, context);
  const grouped = series.every((each) => each.group);
  const lines = series
    .filter((each) => (grouped || !each.group) && !each.x)
    .map(({ name, colour, values, low, high }) => {
      const range = typeof low?.[index] === 'number' ? `${write(low[index])} to ${write(high?.[index])}` : '';
      const value = write(values[index]);
      return { name, colour, text: value && range ? `${value} (${range})` : value || range };
    })
    .filter((line) => line.text !== '');
  if (lines.length === 0) return null;
  return (
    <div className="chart-tooltip">
      <strong>
        {x.label}: {formatValue(x.values[index], x, context)}
      </strong>
      {lines.slice(-12).map(({ name, colour, text }) => (
        <p key={name}>
          <i style={{ background: colour }} />
          {name}
          <span>{text}</span>
        </p>
      ))}
    </div>
  );
}
