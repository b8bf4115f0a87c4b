import { escapeXml } from '../pack';
import { columnName } from '../workbook/grid';
import type { Values } from './native';

/** Of a chart's type, in points. */
export const SIZE = 11;

export const set = (name: string, value: string | number) => `<c:${name} val="${value}"/>`;
export const tag = (name: string, ...content: string[]) => `<c:${name}>${content.join('')}</c:${name}>`;

export function fill(colour: string | undefined, opacity?: number): string {
  if (!colour) return '<a:noFill/>';
  const alpha = opacity ? `<a:alpha val="${Math.round(1e5 * opacity)}"/>` : '';
  return `<a:solidFill><a:srgbClr val="${escapeXml(colour.slice(1, 7).toUpperCase())}">${alpha}</a:srgbClr></a:solidFill>`;
}

export const stroke = (colour: string | undefined, width = 0.75, dashed = false, opacity?: number) =>
  `<a:ln w="${Math.round(12_700 * width)}" cap="flat">${fill(colour, opacity)}${dashed ? '<a:prstDash val="dash"/>' : ''}<a:round/></a:ln>`;

const font = (element: string, colour: string, size = SIZE) =>
  `<a:${element} sz="${100 * size}" b="0">${fill(colour)}<a:latin typeface="Arial"/></a:${element}>`;
export const textStyle = (colour: string, size?: number) =>
  tag(
    'txPr',
    `<a:bodyPr/><a:lstStyle/><a:p><a:pPr>${font('defRPr', colour, size)}</a:pPr><a:endParaRPr lang="en-GB"/></a:p>`,
  );
export const richText = (text: string, colour: string, isTurned = false) =>
  tag(
    'tx',
    tag(
      'rich',
      `<a:bodyPr${isTurned ? ' rot="-5400000" vert="horz"' : ' wrap="none"'}/><a:lstStyle/><a:p><a:r>${font('rPr', colour)}<a:t>${escapeXml(text)}</a:t></a:r></a:p>`,
    ),
  );

/** Hands out columns, and gives the references to them with the cached values that are drawn. */
export class Sheet {
  readonly columns: (string | number | null)[][] = [];

  private reference(kind: 'str' | 'num', range: string, values: readonly (string | number | null)[]): string {
    const points = values.map((value, index) =>
      value === null ? '' : `<c:pt idx="${index}"><c:v>${escapeXml(String(value))}</c:v></c:pt>`,
    );
    const cache = tag(
      `${kind}Cache`,
      kind === 'num' ? tag('formatCode', 'General') : '',
      set('ptCount', values.length),
      points.join(''),
    );
    return tag(`${kind}Ref`, tag('f', `Sheet1!${range}`), cache);
  }

  private add(kind: 'str' | 'num', heading: string, values: readonly (string | number | null)[]): string {
    const column = columnName(this.columns.push([heading, ...values]) - 1);
    return this.reference(kind, `$${column}$2:$${column}$${Math.max(1, values.length) + 1}`, values);
  }

  texts = (heading: string, values: readonly string[]) => this.add('str', heading, values);
  numbers = (heading: string, values: Values) => this.add('num', heading, values);

  /** The heading of the column added last. */
  name(): string {
    return this.reference(
      'str',
      `$${columnName(this.columns.length - 1)}$1`,
      this.columns.at(-1)!.slice(0, 1),
    );
  }
}
