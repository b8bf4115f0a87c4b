import type { Project } from '../../src/project/schema';
import { serialiseProject } from '../../src/project/file';
import type { StoredRecords } from '../../src/records/stored';

// A list of records can be tens of megabytes and seldom changes, so the shelf keeps it apart, by its digest.

const MARK = /"packed":"@(\w+)"/g;

const isStored = (value: object): value is StoredRecords => 'packed' in value && 'digest' in value;

/** The project's text with a mark in the place of each list, and the lists by digest. */
export function detach(project: Project): { text: string; lists: Map<string, string> } {
  const lists = new Map<string, string>();
  const lightened = (value: unknown): unknown => {
    if (typeof value !== 'object' || value === null) return value;
    if (Array.isArray(value)) return typeof value[0] === 'object' ? value.map(lightened) : value;
    if (!isStored(value))
      return Object.fromEntries(
        Object.entries(value).map(([key, part]) => [key, key === 'triangles' ? part : lightened(part)]),
      );
    lists.set(value.digest, value.packed);
    return { ...value, packed: `@${value.digest}` };
  };
  return { text: serialiseProject(lightened(project) as Project), lists };
}

/** The text of the project's file. It works on the text, so that even a damaged project can be downloaded whole. */
export function reattach(text: string, lists: ReadonlyMap<string, string>): string {
  return text.replace(MARK, (mark, digest: string) =>
    lists.has(digest) ? `"packed":${JSON.stringify(lists.get(digest))}` : mark,
  );
}
