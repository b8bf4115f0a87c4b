import { addMonths, periodLabel, periodStart } from '../triangle/calendar';
import { cellEnd, diagonalLabel, diagonalOf, type Frame } from '../triangle/frame';

export interface FutureYear {
  label: string;
  /** Its development periods, counted from 0 for the first after the valuation date. */
  periods: number[];
}

/** The first `count` future periods, gathered by the financial year in which they end. */
export function futureYears(frame: Frame, count: number): FutureYear[] {
  const { developmentMonths, yearEnd, dated } = frame;
  const labelOf = (period: number) => {
    if (developmentMonths >= 12) return diagonalLabel(frame, period + 1);
    if (!dated) return `Year ${Math.ceil(((period + 1) * developmentMonths) / 12)}`;
    const end = addMonths(cellEnd(frame, 0, -diagonalOf(frame, 0, 0)), (period + 1) * developmentMonths);
    return periodLabel(periodStart(end, 12, yearEnd), 12, yearEnd);
  };
  const years: FutureYear[] = [];
  for (let period = 0; period < count; period++) {
    const label = labelOf(period);
    if (years.at(-1)?.label !== label) years.push({ label, periods: [] });
    years.at(-1)!.periods.push(period);
  }
  return years;
}
