import type { Axis, ChartExhibit } from '../../exhibits/exhibit';
import { inUnits } from '../../exhibits/format';
import { yScale, axisTitle, type Scale } from '../../exhibits/ticks';
import { legendOf, widenedScale } from '../layout/chart';
import { isDrawn, isKnown } from '../layout/marks';
import { officeWidth } from '../layout/office';
import { PRINT } from '../layout/shapes';
import { fixedFormat } from '../workbook/grid';
import { byCategory } from './by-category';
import { byNumber } from './by-number';
import { fill, richText, set, Sheet, SIZE, stroke, tag, textStyle } from './drawing-ml';
import type { NativeChart, NativeSeries } from './native';

/** A chart part of a presentation, and the columns of the sheet that "Edit data" opens, each with its heading first. */
export interface ChartPart {
  xml: string;
  columns: Sheet['columns'];
}

/** PowerPoint's limit. */
const MOST_SERIES = 255;
const KINDS = ['area', 'bar', 'line', 'scatter'] as const;

/** PowerPoint counts its ticks from the end of the axis, so the ends go out to round figures. */
function rounded({ domain, ticks }: Scale, { log }: Axis): { ends: [number, number]; step?: number } {
  if (log)
    return {
      ends: [10 ** Math.floor(Math.log10(domain[0]) + 1e-9), 10 ** Math.ceil(Math.log10(domain[1]) - 1e-9)],
    };
  if (ticks.length < 2) return { ends: domain };
  const step = ticks[1] - ticks[0];
  return {
    ends: [step * Math.floor(domain[0] / step + 1e-6), step * Math.ceil(domain[1] / step - 1e-6)],
    step,
  };
}

/** Null for a chart with more series than PowerPoint can hold. The size is in points. */
export function chartPart(chart: ChartExhibit, size: { width: number; height: number }): ChartPart | null {
  const numeric = widenedScale(chart);
  const [x, y] = [numeric && rounded(numeric, chart.x), rounded(yScale(chart), chart.y)];
  // The plot is placed by hand when x is numeric, since the widths of its bars are worked out from it.
  const plot = {
    left: 84,
    top: 10,
    width: size.width - 84 - 30,
    height: size.height - 10 - legendHeight(chart, size.width) - 48,
  };
  const native = x ? byNumber(chart, { width: plot.width, x: x.ends, y: y.ends }) : byCategory(chart, y.ends);
  if (native.series.length > MOST_SERIES) return null;

  const series = KINDS.flatMap((kind) => native.series.filter((each) => each.kind === kind));
  const sheet = new Sheet();
  const categories = native.categories && sheet.texts(axisTitle(chart.x, chart.context), native.categories);
  const groups = KINDS.map((kind) => {
    const members = series.flatMap((each, order) =>
      each.kind === kind ? [seriesXml(named(each, chart), order, chart, sheet, categories)] : [],
    );
    return members.length === 0 ? '' : groupXml(kind, members, native, Boolean(chart.horizontal));
  });
  const layout = [
    set('layoutTarget', 'inner'),
    set('xMode', 'edge'),
    set('yMode', 'edge'),
    set('x', plot.left / size.width),
    set('y', plot.top / size.height),
    set('w', plot.width / size.width),
    set('h', plot.height / size.height),
  ];
  const plotArea = tag(
    'plotArea',
    tag('layout', x ? tag('manualLayout', ...layout) : ''),
    ...groups,
    axisXml(chart, 'x', x, native),
    axisXml(chart, 'y', y, native),
  );
  const xml = [
    '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n',
    '<c:chartSpace xmlns:c="http://schemas.openxmlformats.org/drawingml/2006/chart" xmlns:a="http://schemas.openxmlformats.org/drawingml/2006/main" xmlns:r="http://schemas.openxmlformats.org/officeDocument/2006/relationships">',
    set('roundedCorners', 0),
    tag(
      'chart',
      set('autoTitleDeleted', 1),
      plotArea,
      chart.horizontal ? '' : legendXml(series, chart),
      set('plotVisOnly', 1),
      set('dispBlanksAs', native.spansGaps ? 'span' : 'gap'),
    ),
    tag('spPr', fill(undefined), stroke(undefined)),
    `<c:externalData r:id="rId1">${set('autoUpdate', 0)}</c:externalData></c:chartSpace>`,
  ];
  return { xml: xml.join(''), columns: sheet.columns };
}

const legendHeight = (chart: ChartExhibit, width: number) =>
  22 *
  Math.ceil(
    [...legendOf(chart).keys()].reduce((total, name) => total + SIZE * (officeWidth(name) + 5), 0) / width,
  );

/** The series that stands for its group in the legend takes the group's name, and keeps its own after it. */
function named(series: NativeSeries, chart: ChartExhibit): NativeSeries {
  const [group] = [...legendOf(chart)].find(([, each]) => each.group && each.name === series.name) ?? [];
  return group && series.inLegend ? { ...series, name: `${group} (such as ${series.name})` } : series;
}

function legendXml(series: readonly NativeSeries[], chart: ChartExhibit): string {
  const listed = new Set([...legendOf(chart).values()].map(({ name }) => name));
  const hidden = series.flatMap(({ name, inLegend }, order) =>
    inLegend && listed.has(name) ? [] : [tag('legendEntry', set('idx', order), set('delete', 1))],
  );
  return tag('legend', set('legendPos', 'b'), ...hidden, set('overlay', 0), textStyle(PRINT.ink));
}

function seriesXml(
  series: NativeSeries,
  order: number,
  chart: ChartExhibit,
  sheet: Sheet,
  categories?: string,
): string {
  const { kind, name, dot, reach, labels, fills = [] } = series;
  const shown = (values: readonly (number | null)[], { format }: Axis) =>
    values.map((value) => (isKnown(value) ? inUnits(value, format, chart.context) : null));
  const x = categories
    ? tag('cat', categories)
    : tag('xVal', sheet.numbers(`${name}: ${chart.x.label}`, shown(series.x!, chart.x)));
  const drawn = series.values.map((value) => (isDrawn(value, chart.y) ? value : null));
  const y = tag(categories ? 'val' : 'yVal', sheet.numbers(name, shown(drawn, chart.y)));
  const heading = tag('tx', sheet.name());
  const isCurve = kind === 'line' || kind === 'scatter';
  const look = tag(
    'spPr',
    isCurve ? '' : fill(series.fill, series.opacity),
    stroke(series.stroke, series.width, series.dashed, isCurve ? series.opacity : undefined),
  );
  const marker = tag(
    'marker',
    dot
      ? set('symbol', 'circle') + set('size', dot.size) + tag('spPr', fill(dot.colour), stroke(undefined))
      : set('symbol', 'none'),
  );
  const points = fills.map((colour, index) =>
    tag('dPt', set('idx', index), set('invertIfNegative', 0), set('bubble3D', 0), tag('spPr', fill(colour))),
  );
  const shows = (value: number) =>
    ['LegendKey', 'Val', 'CatName', 'SerName', 'Percent', 'BubbleSize']
      .map((part) => set(`show${part}`, part === 'Val' ? value : 0))
      .join('');
  const texts =
    labels &&
    tag(
      'dLbls',
      ...labels.map(({ index, text, side }) =>
        tag('dLbl', set('idx', index), richText(text, PRINT.ink), set('dLblPos', side), shows(1)),
      ),
      shows(0),
    );
  const errors =
    reach &&
    tag(
      'errBars',
      kind === 'bar' ? '' : set('errDir', 'y'),
      set('errBarType', 'both'),
      set('errValType', 'cust'),
      set('noEndCap', reach.hasCaps ? 0 : 1),
      tag('plus', sheet.numbers(`${name}, reach up`, shown(reach.plus, chart.y))),
      tag('minus', sheet.numbers(`${name}, reach down`, shown(reach.minus, chart.y))),
      tag('spPr', stroke(reach.colour, reach.width)),
    );
  const own = isCurve ? marker : kind === 'bar' ? set('invertIfNegative', 0) + points.join('') : '';
  return tag(
    'ser',
    set('idx', order),
    set('order', order),
    heading,
    look,
    own,
    texts ?? '',
    errors ?? '',
    x,
    y,
    isCurve ? set('smooth', 0) : '',
  );
}

const AXIS_IDS = { x: 1, y: 2 };

function groupXml(
  kind: NativeSeries['kind'],
  members: string[],
  { isStacked, areAreasStacked, gap = 45 }: NativeChart,
  isHorizontal: boolean,
): string {
  const [before, after] = {
    area: [set('grouping', areAreasStacked ? 'stacked' : 'standard'), ''],
    bar: [
      set('barDir', isHorizontal ? 'bar' : 'col') + set('grouping', isStacked ? 'stacked' : 'clustered'),
      set('gapWidth', gap) + set('overlap', isStacked ? 100 : 0),
    ],
    line: [set('grouping', 'standard'), set('marker', 1)],
    scatter: [set('scatterStyle', 'lineMarker'), ''],
  }[kind];
  return tag(
    `${kind}Chart`,
    before,
    set('varyColors', 0),
    ...members,
    after,
    set('axId', AXIS_IDS.x),
    set('axId', AXIS_IDS.y),
  );
}

function tickFormat({ format, log }: Axis, step: number | undefined): string {
  if (log || step === undefined) return 'General';
  const decimals = Math.max(0, -Math.floor(Math.log10(format === 'percent' ? 100 * step : step) + 1e-9));
  return fixedFormat(Math.min(12, decimals)) + (format === 'percent' ? '%' : '');
}

/** Without a scale, the axis of the categories. */
function axisXml(
  chart: ChartExhibit,
  which: 'x' | 'y',
  scale: ReturnType<typeof rounded> | undefined,
  { categories, spansGaps }: NativeChart,
): string {
  const axis = chart[which];
  const shown = (value: number) => Number(inUnits(value, axis.format, chart.context).toPrecision(12));
  const step = scale?.step && shown(scale.step);
  const isUpright = (which === 'y') !== Boolean(chart.horizontal);
  const isListed = chart.horizontal && which === 'x';
  const limits = scale ? set('max', shown(scale.ends[1])) + set('min', shown(scale.ends[0])) : '';
  const common = [
    set('axId', AXIS_IDS[which]),
    tag(
      'scaling',
      scale && axis.log ? set('logBase', 10) : '',
      set('orientation', isListed ? 'maxMin' : 'minMax'),
      limits,
    ),
    set('delete', 0),
    set('axPos', isUpright ? 'l' : 'b'),
    which === 'y' ? tag('majorGridlines', tag('spPr', stroke(PRINT.faint))) : '',
    isListed
      ? ''
      : tag('title', richText(axisTitle(axis, chart.context), PRINT.muted, isUpright), set('overlay', 0)),
    `<c:numFmt formatCode="${tickFormat(axis, step)}" sourceLinked="0"/>`,
    set('majorTickMark', 'none'),
    set('minorTickMark', 'none'),
    set('tickLblPos', chart.horizontal && which === 'y' ? 'nextTo' : 'low'),
    tag('spPr', stroke(which === 'x' ? PRINT.rule : undefined)),
    textStyle(isListed ? PRINT.ink : PRINT.muted),
    set('crossAx', AXIS_IDS[which === 'x' ? 'y' : 'x']),
    // The categories of a horizontal chart run downwards, which would put its figures along the top.
    set(
      'crosses',
      which === 'x'
        ? chart.y.log
          ? 'min'
          : 'autoZero'
        : chart.horizontal
          ? 'max'
          : categories
            ? 'autoZero'
            : 'min',
    ),
  ];
  if (!scale)
    return tag(
      'catAx',
      ...common,
      set('auto', 0),
      set('lblAlgn', 'ctr'),
      set('lblOffset', 100),
      isListed || spansGaps ? set('tickLblSkip', 1) : '',
      set('noMultiLvlLbl', 1),
    );
  return tag(
    'valAx',
    ...common,
    set('crossBetween', categories ? 'between' : 'midCat'),
    step ? set('majorUnit', step) : '',
  );
}
