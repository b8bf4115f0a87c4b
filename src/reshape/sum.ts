import { InputError } from '../input-error';
import { indices } from '../numerics/statistics';
import { listOf } from '../phrases';
import { checkFrame, regularFrame, valuationLabel, type Frame } from '../triangle/frame';
import type { SegmentData } from '../triangle/segment';
import { gather, type Derived } from './gather';

export function sumSegments(name: string, segments: readonly SegmentData[]): Derived {
  if (segments.length < 2) throw new InputError('Choose at least two segments to add up.');
  const first = segments.reduce((oldest, segment) =>
    segment.frame.start < oldest.frame.start ? segment : oldest,
  );
  segments.forEach((segment) => checkAlike(first, segment));

  const offsetOf = ({ frame }: SegmentData) => (frame.start - first.frame.start) / frame.originMonths;
  const count = Math.max(...segments.map((segment) => offsetOf(segment) + segment.frame.origins.length));
  const members = indices(count).map((origin) =>
    segments
      .map((data) => ({ data, origin: origin - offsetOf(data) }))
      .filter((part) => part.origin >= 0 && part.origin < part.data.frame.origins.length),
  );
  const generated = regularFrame(first.frame.start, count, first.frame.originMonths, {
    yearEnd: first.frame.yearEnd,
  }).origins;
  const origins = members.map(([part], origin) => part?.data.frame.origins[part.origin] ?? generated[origin]);
  const frame = { ...first.frame, origins, ages: Math.max(...segments.map((segment) => segment.frame.ages)) };
  checkFrame(frame);

  const { data, notes } = gather(name, frame, members);
  const fewer = segments
    .filter((segment) => segment.frame.origins.length < count)
    .map((segment) => segment.name);
  if (fewer.length > 0)
    notes.push(`Origins that ${listOf(fewer)} lack${fewer.length === 1 ? 's' : ''} count as zero there.`);
  return { data, notes };
}

function checkAlike(a: SegmentData, b: SegmentData): void {
  const [one, other] = [a.frame, b.frame];
  const differs = (...fields: (keyof Frame)[]) => fields.some((field) => one[field] !== other[field]);
  if (
    differs('dated') ||
    (!one.dated && differs('start')) ||
    (!one.dated && one.origins.some((label, origin) => label !== (other.origins[origin] ?? label)))
  ) {
    throw new InputError(
      `The origins of ${a.name} and ${b.name} cannot be matched. Give both their dates first.`,
    );
  }
  if (
    differs('originMonths', 'developmentMonths', 'firstAge') ||
    (other.start - one.start) % one.originMonths !== 0
  ) {
    throw new InputError(
      `${a.name} and ${b.name} have different periods. Change the grain of one to match the other.`,
    );
  }
  if (differs('valuation')) {
    throw new InputError(
      `${a.name} is valued at ${valuationLabel(one)} and ${b.name} at ${valuationLabel(other)}. Move the later valuation date back.`,
    );
  }
}
