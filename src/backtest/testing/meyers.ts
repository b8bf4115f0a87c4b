import { referenceRows, scheduleP } from '../../testing/reference';
import { monthOf } from '../../triangle/calendar';
import { regularFrame } from '../../triangle/frame';

/** Every Schedule P segment with paid, reported incurred (without bulk reserves) and net premium. */
export function scheduleSegments() {
  const [paid, incurred, bulk, premium] = ['paid', 'incurred', 'bulk', 'premium_net'].map(scheduleP);
  return Array.from(paid, ([name, { triangles }]) => {
    const rowsOf = (squares) => squares.get(name).triangles[0].rows;
    const reported = rowsOf(incurred).map((row, origin) =>
      row.map((amount, age) => amount - rowsOf(bulk)[origin][age]),
    );
    return {
      name,
      frame: regularFrame(monthOf(1988, 1), 10, 12),
      triangles: [triangles[0], { ...triangles[0], measure: 'incurred', rows: reported }],
      series: [{ name: 'premium', values: rowsOf(premium).map(([amount]) => amount) }],
    };
  });
}

/** The 200 of Meyers' monograph, by the name of their segment, with his paid outcome and Mack percentile. */
export function meyers200() {
  const [header, ...rows] = referenceRows('schedule-p/meyers-200.csv');
  return rows.map((row) => ({
    name: `${row[0]} ${row[1]}`,
    outcome: Number(row[header.indexOf('paid_outcome')]),
    mackPercentile: row[header.indexOf('mack_paid_percentile')] / 100,
  }));
}
