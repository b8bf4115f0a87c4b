import type { MethodInput } from '../methods/method';
import { paidMeasureOf } from '../methods/study';
import { assumptionsOf } from './project';
import type { Project, Segment } from './schema';
import type { InflationInput } from '../inflation/preparation';
import { DEFAULT_INFLATION, type InflationSettings, type PriceIndex } from '../inflation/schema';

export function settingsOf({ inflation }: Pick<Segment, 'inflation'>): InflationSettings {
  return inflation ?? DEFAULT_INFLATION;
}

export function indexOf(project: Pick<Project, 'priceIndices'>, segment: Segment): PriceIndex | undefined {
  const { index } = settingsOf(segment);
  return index === undefined
    ? project.priceIndices?.[0]
    : project.priceIndices?.find(({ name }) => name === index);
}

export function inflationInputOf(project: Project, segment: Segment, input: MethodInput): InflationInput {
  return {
    ...input,
    paidChoices: assumptionsOf(segment, paidMeasureOf(input.data, input.measure)).choices,
    index: indexOf(project, segment),
    settings: settingsOf(segment),
  };
}

/** Puts one index in place of others, in the first one's position. Segments that had chosen them follow. */
export function replaceIndices(project: Project, names: readonly string[], replacement: PriceIndex): Project {
  const all = project.priceIndices ?? [];
  const first = all.findIndex(({ name }) => names.includes(name));
  return {
    ...project,
    priceIndices: all.flatMap((index, at) =>
      at === first ? replacement : names.includes(index.name) ? [] : index,
    ),
    segments: project.segments.map((segment) => {
      const { inflation } = segment;
      const follows = inflation?.index !== undefined && names.includes(inflation.index);
      return follows ? { ...segment, inflation: { ...inflation, index: replacement.name } } : segment;
    }),
  };
}

/** A segment in as-if keeps the name, so that it asks for an index rather than move to another unnoticed. */
export function removeIndex(project: Project, name: string): Project {
  return {
    ...project,
    priceIndices: project.priceIndices?.filter((index) => index.name !== name),
    segments: project.segments.map((segment) => {
      const { inflation } = segment;
      if (!inflation || indexOf(project, segment)?.name !== name) return segment;
      return { ...segment, inflation: { ...inflation, index: inflation.asIf ? name : undefined } };
    }),
  };
}
