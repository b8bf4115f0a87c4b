import { InputError } from '../input-error';
import { listOf } from '../phrases';
import type { Frame } from './frame';
import type { Entry, Triangle } from './triangle';

/** One value an origin: "premium", "exposure" or an economic indicator. */
export interface Series {
  name: string;
  values: Entry[];
}

/** The data of one line of business. Its triangles share a frame. */
export interface SegmentData {
  name: string;
  frame: Frame;
  triangles: Triangle[];
  series: Series[];
}

export function findTriangle(data: SegmentData, measure: string): Triangle | undefined {
  return data.triangles.find((triangle) => triangle.measure === measure);
}

export function triangleOf(data: SegmentData, measure: string): Triangle {
  const triangle = findTriangle(data, measure);
  if (triangle) return triangle;
  const held = listOf(data.triangles.map((other) => other.measure));
  throw new InputError(`${data.name} has no ${measure} triangle. It has ${held}: choose one of those.`);
}

/** Paid where there is one, else the first triangle. */
export function defaultMeasure(data: SegmentData): string {
  return (findTriangle(data, 'paid') ?? data.triangles[0]).measure;
}
