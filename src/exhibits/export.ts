import { writeCsv, type CsvDialect, type CsvField } from './csv';
import {
  styled,
  type ChartExhibit,
  type Column,
  type ExhibitContext,
  type Exhibit,
  type Series,
  type TableExhibit,
} from './exhibit';
import { amountFormatOf, inUnits, LOCALES, provenance } from './format';

/**
 * The table comes first, so that a program finds its headings on line 1, and what it rests on follows.
 * Figures are unrounded and percentages are fractions. The byte-order mark makes Excel read UTF-8.
 */
export function exhibitCsv(exhibit: Exhibit): string {
  const {
    title,
    note,
    columns,
    rows,
    footer = [],
    facts = [],
    context,
    assumptions,
    warnings = [],
  } = exhibit.type === 'table' ? exhibit : tableOf(exhibit);
  const body = [...rows, ...footer].map((row) =>
    columns.map((column, index): CsvField => {
      const { value, format = column.format } = styled(row[index]);
      return typeof value === 'number' ? inUnits(value, format, context) : value;
    }),
  );
  const notes = [
    ['Exhibit', title],
    ...(note ? [['Note', note]] : []),
    ...provenance(context, amountFormatOf(exhibit)),
    ...facts,
    ...warnings.map((line) => ['Warning', line]),
    ...assumptions.map((line) => ['Assumption', line]),
  ];

  return `\uFEFF${writeCsv([columns.map((column) => column.heading), ...body, [], ...notes], dialectOf(context))}`;
}

/** What Excel expects in the analyst's locale. */
export function dialectOf({ units: { locale } }: ExhibitContext): CsvDialect {
  return { decimal: LOCALES[locale].decimal, separator: locale === 'en-GB' ? ',' : ';', lineEnd: '\r\n' };
}

/** The figures behind a chart: a row for each x, then a row for each point that has an x of its own. */
export function tableOf(chart: ChartExhibit): TableExhibit {
  const fields = chart.series.flatMap((series) => fieldsOf(series).map((field) => ({ ...field, series })));
  const columns: Column[] = [
    { heading: chart.x.label, format: chart.x.format },
    ...fields.map(({ heading }) => ({ heading, format: chart.y.format })),
  ];
  const shared = chart.x.values.map((x, row) => [
    x,
    ...fields.map(({ series, values }) => (series.x ? null : (values[row] ?? null))),
  ]);
  const scattered = chart.series.flatMap((own) =>
    (own.x ?? []).map((x, row) => [
      chart.x.format === 'text' ? chart.x.values[x] : x,
      ...fields.map(({ series, values }) => (series === own ? values[row] : null)),
    ]),
  );
  return { ...chart, type: 'table', columns, rows: [...shared, ...scattered] };
}

function fieldsOf({ name, type, values, low, high, quartiles }: Series) {
  const fields = [
    { heading: type === 'box' ? `${name}, median` : name, values: type === 'band' ? undefined : values },
    { heading: `${name}, low`, values: low },
    { heading: `${name}, first quartile`, values: quartiles?.map((ends) => ends[0]) },
    { heading: `${name}, third quartile`, values: quartiles?.map((ends) => ends[1]) },
    { heading: `${name}, high`, values: high },
  ];
  return fields.flatMap(({ heading, values }) => (values ? [{ heading, values }] : []));
}

/** Letters and digits of any script, joined by hyphens: safe on every file system. */
export function fileStem(...parts: string[]): string {
  return (
    parts
      .join(' ')
      .toLowerCase()
      .match(/[\p{L}\p{N}]+/gu)
      ?.join('-')
      .slice(0, 100) ?? 'runoff'
  );
}

export function exhibitStem({ title, context }: Exhibit): string {
  return fileStem(context.segment, context.measure === 'paid' ? '' : context.measure, title);
}
