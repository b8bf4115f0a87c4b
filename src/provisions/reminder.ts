import { valuationLabel, type Frame } from '../triangle/frame';
import type { Line } from './line';

/** Says so if typed inputs were given, or last confirmed, at another valuation date. */
export function reminderOf(inputs: string, reviewed: string | undefined, frame: Frame): string | undefined {
  if (reviewed === undefined || reviewed === valuationLabel(frame)) return undefined;
  return `${inputs} date from the valuation at ${reviewed}. Review them, then confirm them on the Summary tab.`;
}

/** Each line carries the reminder, so that it shows on every tab and in every export. */
export function withReminder<Lines extends { [Name in keyof Lines]: Line<object> | undefined }>(
  lines: Lines,
  reminder: string | undefined,
): Lines {
  if (reminder === undefined) return lines;
  const reminded = (line: Line<{ warnings?: string[] }> | undefined) =>
    line?.value ? { value: { ...line.value, warnings: [reminder, ...(line.value.warnings ?? [])] } } : line;
  return Object.fromEntries(
    Object.entries<Line<object> | undefined>(lines).map(([name, line]) => [name, reminded(line)]),
  ) as Lines;
}
