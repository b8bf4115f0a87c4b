import type { Exhibit } from '../exhibits/exhibit';
import { figuresDigest } from './fingerprint';
import type { Content } from './pack';
import type { Address } from './schema';

const withoutNumbers = (title: string) => title.replace(/\d+/g, '#');

/** Among a page's exhibits. A title may name a date or an origin that has moved on since. */
export function findExhibit(
  onPage: readonly Exhibit[],
  { title, type, place }: Address,
): Exhibit | undefined {
  const exhibits = onPage.filter((exhibit) => exhibit.type === type);
  const alike = exhibits.filter((exhibit) => withoutNumbers(exhibit.title) === withoutNumbers(title));
  return (
    exhibits.filter((exhibit) => exhibit.title === title).at(place) ??
    (alike.length === 1 && place === 0 ? alike[0] : undefined)
  );
}

/** An exhibit as its page now shows it, with anything to say about that, or why there is none. */
export type Taken = { exhibit: Exhibit; remarks: string[] } | { reason: string };

/** From what was taken for each segment, by name. A page with data of its own has none. */
export function contentFrom(found: readonly [string | undefined, Taken][]): Content {
  const content: Content = { exhibits: [], remarks: [], omissions: [] };
  const seen = new Set<string>();
  for (const [name, taken] of found) {
    const about = (line: string) => (name === undefined ? line : `${name}: ${line}`);
    if ('reason' in taken) {
      content.omissions.push(about(taken.reason));
      continue;
    }
    // An exhibit on the whole project is the same from every segment.
    const { segment } = taken.exhibit.context;
    const key = `${segment} ${figuresDigest(taken.exhibit)}`;
    if (segment !== name && seen.has(key)) continue;
    seen.add(key);
    content.exhibits.push(taken.exhibit);
    content.remarks.push(...taken.remarks.map(about));
  }
  return content;
}
