import { plainText, wholeNumberOf } from './period';
import type { Cell } from './sheet';

export interface Age {
  value: number;
  /** The months in one unit, where the cell names its unit. */
  unit?: number;
}

/** In months: a hundred years. */
export const OLDEST = 1200;

const UNITS: [RegExp, number][] = [
  [/^(?:m|mo|mos|mths?|months?|mois|monate?n?|mon)$/, 1],
  [/^(?:q|qtrs?|quarters?|t|trim|trimestres?|quartale?|dq)$/, 3],
  [/^(?:h|half ?years?|semestres?|halbjahre?|hj)$/, 6],
  [/^(?:y|yrs?|years?|ans?|annees?|jahre?n?)$/, 12],
];
/** Words that say only that the number is an age.  */
const LEAD =
  /^(?:(?:dev(?:elopment|eloppement)?|dvp?t?|lag|age|delay|delai|period|periode|abwicklungs?|entwicklungs?|dy|dp|aj|ej|d|j|k|n ?\+|x|v|\+)(?![a-z])|abwicklungs|entwicklungs|dev(?:elopment)?)[ _.-]*/;

/** "12", "12m", "24 months", "Dev 3", "lag_0", "N+1", "Year 2" or "120+". */
export function readAge(cell: Cell): Age | undefined {
  const whole = wholeNumberOf(cell);
  if (whole !== undefined) return whole >= 0 && whole <= OLDEST ? { value: whole } : undefined;
  if (typeof cell === 'number' || cell.length > 40) return undefined;
  const text = plainText(cell);
  if (text === 'n') return { value: 0 };
  const found = /^([a-z ]*?)[ _.-]*(\d{1,4})(?:st|nd|rd|th|ere?|e|eme|\.)?[ _]*([a-z ]*)\.?\+?$/.exec(
    text.replace(LEAD, '').replace(LEAD, ''),
  );
  if (!found || +found[2] > OLDEST || (found[1] && found[3]) || text.startsWith('-')) return undefined;
  const word = found[1] || found[3];
  const unit = UNITS.find(([pattern]) => pattern.test(word))?.[1];
  return word && !unit ? undefined : { value: +found[2], unit };
}

/** The unit that a heading such as "Age (months)" or "development_quarter" gives to the ages beneath it. */
export function unitIn(heading: string): number | undefined {
  const text = plainText(heading);
  if (/month|mois|monat|mths/.test(text)) return 1;
  if (/quarter|trimestre|quartal|qtr/.test(text)) return 3;
  return undefined;
}
