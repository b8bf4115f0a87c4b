import type { Units } from '../project/schema';
import { valuationLabel } from '../triangle/frame';
import {
  styled,
  type Column,
  type ExhibitContext,
  type Exhibit,
  type Format,
  type TableExhibit,
  type Value,
} from './exhibit';

export const LOCALES: Record<Units['locale'], { decimal: '.' | ','; group: string }> = {
  'en-GB': { decimal: '.', group: ',' },
  'fr-FR': { decimal: ',', group: ' ' },
  'de-DE': { decimal: ',', group: '.' },
  'de-CH': { decimal: '.', group: '’' },
};

export const SCALE_NAMES: Record<Units['shown'], string> = { 1: 'units', 1e3: 'thousands', 1e6: 'millions' };

type Scaled = Pick<ExhibitContext, 'units' | 'kind'>;

/** A value as displayed: amounts in the unit shown, anything else as it is. */
export function inUnits(value: number, format: Format, { units, kind }: Scaled): number {
  if (format !== 'amount' || kind !== 'amount' || units.entered === units.shown) return value;
  return units.entered > units.shown
    ? value * (units.entered / units.shown)
    : value / (units.shown / units.entered);
}

/** She types an amount in the unit shown; the project keeps the unit of the data. */
export function inDataUnit(shown: number, { units, kind }: Scaled): number {
  const swapped = { ...units, entered: units.shown, shown: units.entered };
  return Number(inUnits(shown, 'amount', { units: swapped, kind }).toPrecision(15));
}

/** "€ thousands". Empty when there is nothing to say. */
export function unitLabel({ units, kind }: Scaled, format: 'amount' | 'entered' = 'amount'): string {
  if (kind !== 'amount') return kind === 'count' ? 'number of claims' : '';
  const scale = format === 'amount' ? units.shown : units.entered;
  return [units.currency, scale === 1 ? '' : SCALE_NAMES[scale]].filter(Boolean).join(' ');
}

/** What every export states above its assumptions, as name and value. */
export function provenance(
  context: ExhibitContext,
  format: 'amount' | 'entered' = 'amount',
): [string, string][] {
  const lines: [string, string][] = [
    ['Segment', context.segment],
    ['Measure', context.measure],
    ['Valuation date', context.valuation ?? (context.frame ? valuationLabel(context.frame) : '')],
    ['Units', unitLabel(context, format) || 'as entered'],
    ['Scenario', context.scenario],
    ['Source', context.source],
  ];
  return lines.filter(([, value]) => value !== '');
}

/** Enough decimals to show five digits of the largest amount, but whole cents at most until it is under 10. */
export function decimalsFor(largest: number): number {
  const size = Math.abs(largest);
  return size >= 10_000 ? 0 : size >= 1000 ? 1 : size >= 10 || size === 0 ? 2 : 4;
}

const formatters = new Map<string, Intl.NumberFormat>();

export function formatNumber(value: number, locale: string, options: Intl.NumberFormatOptions): string {
  const key = locale + JSON.stringify(options);
  let formatter = formatters.get(key);
  if (!formatter)
    formatters.set(key, (formatter = new Intl.NumberFormat(locale, { signDisplay: 'negative', ...options })));
  return formatter.format(value).replaceAll('-', '−');
}

/** Text for the screen. Nothing is shown for a value that does not exist. */
export function formatValue(
  value: Value,
  { format, signed, decimals }: Omit<Column, 'heading'>,
  context: Scaled,
): string {
  if (typeof value !== 'number') return value ?? '';
  if (!Number.isFinite(value)) return '';
  const shown = inUnits(value, format, context);
  const signDisplay = signed ? 'exceptZero' : 'negative';
  const { locale } = context.units;
  if (format === 'number' && decimals === undefined) {
    const size = Math.abs(shown);
    const notation = size !== 0 && (size < 1e-4 || size >= 1e9) ? 'scientific' : 'standard';
    const digits =
      notation === 'standard' && size >= 1000
        ? { maximumFractionDigits: 0 }
        : { maximumSignificantDigits: 4 };
    return formatNumber(shown, locale, { signDisplay, notation, ...digits }).replace('E', 'e');
  }
  const digits =
    decimals ??
    (format === 'factor' ? 3 : format === 'percent' ? 1 : format === 'whole' ? 0 : decimalsFor(shown));
  const style = format === 'percent' ? 'percent' : 'decimal';
  return formatNumber(shown, locale, {
    signDisplay,
    style,
    minimumFractionDigits: digits,
    maximumFractionDigits: digits,
  });
}

/** Writes amounts that are read together, with the decimals that suit `largest`. */
export function amountWriter(largest: number, context: Scaled): (value: number | null) => string {
  const decimals = decimalsFor(inUnits(largest, 'amount', context));
  return (value) => formatValue(value, { format: 'amount', decimals }, context);
}

/** "CV 12.5%". Empty for a mean of nil. */
export function variationNote(error: number, mean: number, context: Scaled): string {
  return mean === 0 ? '' : `CV ${formatValue(error / Math.abs(mean), { format: 'percent' }, context)}`;
}

/** Writes a table's cells, with the same decimals on all its amounts. */
export function cellWriter({ columns, rows, footer = [], context }: TableExhibit) {
  const formatOf = (format: Format | undefined, column: number) => format ?? columns[column].format;
  let largest = 0;
  for (const row of [...rows, ...footer]) {
    row.forEach((cell, column) => {
      const { value, format: own } = styled(cell);
      const format = formatOf(own, column);
      if (typeof value !== 'number' || (format !== 'amount' && format !== 'entered')) return;
      largest = Math.max(largest, Math.abs(inUnits(value, format, context)) || 0);
    });
  }
  return (value: Value, own: Format | undefined, column: number): string => {
    const format = formatOf(own, column);
    const { signed, decimals }: Partial<Column> = own ? {} : columns[column];
    const isAmount = format === 'amount' || format === 'entered';
    return formatValue(
      value,
      { format, signed, decimals: decimals ?? (isAmount ? decimalsFor(largest) : undefined) },
      context,
    );
  };
}

/** How an exhibit's amounts are scaled, if it has any. */
export function amountFormatOf(exhibit: Exhibit): 'amount' | 'entered' | undefined {
  const formats =
    exhibit.type === 'chart'
      ? [exhibit.x.format, exhibit.y.format]
      : [
          ...exhibit.columns.map((column) => column.format),
          ...exhibit.rows.map((row) => styled(row[1]).format),
        ];
  return formats.find((format) => format === 'amount' || format === 'entered');
}
