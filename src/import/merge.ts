import { InputError } from '../input-error';
import { named } from '../phrases';
import { grainName } from '../triangle/calendar';
import { ageMonths, agesToDate, valuationLabel, type Frame } from '../triangle/frame';
import type { SegmentData } from '../triangle/segment';

export interface Merged<Data> {
  data: Data;
  /** The triangles and series that were there already. */
  replaced: string[];
  /** Origins of a series that the segment does not have. */
  leftOut: string[];
  /** Where the triangles fit cell for cell but may not be of one date. */
  doubt?: string;
}

/**
 * Adds triangles and series to a segment, matching origins by label or by date. The segment keeps its
 * frame, on which the analyst's judgement rests, so a triangle that does not fit it is refused.
 */
export function mergeInto<Data extends SegmentData>(base: Data, added: SegmentData): Merged<Data> {
  const { frame } = base;
  const places = placesOf(frame, added.frame);
  const holds = (origin: number) =>
    [
      ...added.triangles.flatMap(({ rows }) => rows[origin] ?? []),
      ...added.series.map(({ values }) => values[origin] ?? null),
    ].some((value) => value !== null);
  const leftOut = added.frame.origins.filter((_, origin) => places[origin] < 0 && holds(origin));
  if (places.every((place) => place < 0) || (leftOut.length > 0 && added.triangles.length > 0)) {
    throw new InputError(
      `${base.name} has no ${named('origin', leftOut)}: its origins run from ${frame.origins[0]} to ${frame.origins.at(-1)}. Import the data as a new segment.`,
    );
  }
  if (added.triangles.length > 0) checkFit(base, added.frame, places);

  const sources = frame.origins.map((_, origin) => places.indexOf(origin));
  const triangles = added.triangles.map((triangle) => ({
    ...triangle,
    rows: sources.map((source) => triangle.rows[source] ?? []),
  }));
  const series = added.series.map(({ name, values }) => ({
    name,
    values: sources.map((source) => values[source] ?? null),
  }));
  const replaced: string[] = [];
  const put = <Item>(old: readonly Item[], items: readonly Item[], nameOf: (item: Item) => string) => {
    const byName = new Map(old.map((item) => [nameOf(item), item]));
    for (const item of items) {
      if (byName.has(nameOf(item))) replaced.push(nameOf(item));
      byName.set(nameOf(item), item);
    }
    return [...byName.values()];
  };
  const data = {
    ...base,
    triangles: put(base.triangles, triangles, ({ measure }) => measure),
    series: put(base.series, series, ({ name }) => name),
  };
  const doubt = added.triangles.length > 0 ? doubtAbout(base, added.frame) : undefined;
  return { data, replaced, leftOut, doubt };
}

/** Not refused, since a list of payments is dated by its last one, which may come early in the period. */
function doubtAbout({ name, frame }: SegmentData, added: Frame): string | undefined {
  const isComparable = frame.dated && added.dated && frame.firstAge === added.firstAge;
  if (!isComparable || frame.valuation === added.valuation) return undefined;
  return `${name} is valued at ${valuationLabel(frame)} and this data at ${valuationLabel(added)}. Its latest amounts are taken to be as at ${valuationLabel(frame)}.`;
}

/** For each added origin, its row in the base, or −1. */
function placesOf(base: Frame, added: Frame): number[] {
  const byLabel = added.origins.map((label) => base.origins.indexOf(label));
  if (byLabel.some((place) => place >= 0) && (!base.dated || byLabel.every((place) => place >= 0)))
    return byLabel;
  if (!added.dated) return added.origins.length === base.origins.length ? [...byLabel.keys()] : byLabel;
  if (!base.dated || base.originMonths !== added.originMonths) return byLabel;
  return byLabel.map((place, origin) => {
    const row = (added.start - base.start) / base.originMonths + origin;
    return place < 0 && Number.isInteger(row) && row >= 0 && row < base.origins.length ? row : place;
  });
}

function checkFit({ name, frame }: SegmentData, added: Frame, places: readonly number[]): void {
  const refuse = (what: string) =>
    new InputError(`${what}. Import the data as a new segment, or correct how it is read.`);
  if (frame.originMonths / frame.developmentMonths !== added.originMonths / added.developmentMonths) {
    throw refuse(
      `${name} develops by ${grainName(frame.developmentMonths)} and this data by ${grainName(added.developmentMonths)}`,
    );
  }
  if (
    frame.dated &&
    added.dated &&
    added.firstAge !== added.developmentMonths &&
    added.firstAge !== frame.firstAge
  ) {
    throw refuse(
      `${name} starts at an age of ${ageMonths(frame, 0)} months and this data at ${ageMonths(added, 0)}`,
    );
  }
  const unbounded = (one: Frame, origin: number) => agesToDate({ ...one, ages: Infinity }, origin);
  if (places.some((place, origin) => place >= 0 && unbounded(frame, place) !== unbounded(added, origin))) {
    throw refuse(`${name} is valued at ${valuationLabel(frame)} and this data at ${valuationLabel(added)}`);
  }
  if (added.ages > frame.ages) throw refuse(`${name} has ${frame.ages} ages and this data has ${added.ages}`);
}
