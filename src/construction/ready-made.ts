import { InputError } from '../input-error';
import { indices } from '../numerics/statistics';
import { monthOfYear, yearOf } from '../triangle/calendar';
import { agesToDate, cellName, frameToDate, valuationLabel } from '../triangle/frame';
import { triangleOf, type SegmentData } from '../triangle/segment';
import { rowOf } from '../triangle/triangle';
import type { Opening, ReadyMade, Triangles } from './schema';

export interface Sources {
  byOccurrence: SegmentData;
  byDelay: SegmentData;
  byDevelopment?: SegmentData;
}

/** A copy of segments that hold the views, for an analyst who has no records. */
export function readyMadeFrom({ byOccurrence, byDelay, byDevelopment }: Sources): ReadyMade {
  if (byOccurrence.name === byDelay.name)
    throw new InputError(
      'The two views cannot be the same segment. Import the other triangles, then choose them.',
    );
  const copies = {
    byOccurrence: copyOf(byOccurrence, false),
    byDelay: copyOf(byDelay, true),
    ...(byDevelopment && { byDevelopment: copyOf(byDevelopment, false) }),
  };
  const apart = [byDelay, byDevelopment].find(
    (other) => other && other.frame.valuation !== byOccurrence.frame.valuation,
  );
  if (apart) {
    throw new InputError(
      `${byOccurrence.name} is valued at ${valuationLabel(byOccurrence.frame)} and ${apart.name} at ${valuationLabel(apart.frame)}. The views must be of one closing.`,
    );
  }
  return copies;
}

const firstYearOf = ({ frame }: SegmentData) => yearOf(frame.start);

/** Delays after the last column had no claims, but development after it cannot be made up. */
function copyOf(data: SegmentData, isByDelay: boolean): Triangles {
  const frame = frameToDate(data.frame);
  const size = frame.origins.length;
  const isYearly = [frame.originMonths, frame.developmentMonths, frame.firstAge].every((each) => each === 12);
  if (!frame.dated || !isYearly || frame.valuation + 1 - frame.start !== 12 * size) {
    throw new InputError(
      `${data.name} must have whole, dated years for origins and ages, with an origin for each year to the valuation date. Set its dates, regroup it or add origins on the Data page.`,
    );
  }
  if (monthOfYear(frame.valuation) !== 12) {
    throw new InputError(
      `${data.name} is valued at ${valuationLabel(frame)}, and construction reserves go by calendar year. Regroup it with a December year end.`,
    );
  }
  if (!isByDelay && frame.ages < size) {
    throw new InputError(
      `${data.name} has ${size} origins and ${frame.ages} ages, so its oldest origins are not valued at the closing. Add the later ages, or remove those origins.`,
    );
  }
  const rowsOf = (measure: string) =>
    indices(size).map((origin) => {
      const row = rowOf(triangleOf(data, measure), origin, 'cumulative', agesToDate(frame, origin));
      const unknown = row.findIndex((value, age) => value === null && (isByDelay || age === row.length - 1));
      if (unknown >= 0) {
        throw new InputError(
          `In ${data.name}, ${measure} is unknown at ${cellName(frame, origin, unknown)}. Fill it in on the Data page.`,
        );
      }
      return indices(size - origin).map((age) => row[Math.min(age, row.length - 1)]);
    });
  return { first: firstYearOf(data), paid: rowsOf('paid'), incurred: rowsOf('incurred') };
}

/** The premiums that a segment by opening year holds. */
export function premiumsFrom(data: SegmentData): Opening[] {
  const premiums = data.series.find(({ name }) => name === 'premium')?.values ?? [];
  return premiums.flatMap((premium, origin) =>
    premium === null ? [] : { year: firstYearOf(data) + origin, premium },
  );
}
