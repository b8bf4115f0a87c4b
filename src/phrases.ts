/** "a, b and c", cut short past `most` items so that a message stays readable on a large triangle. */
export function listOf(items: readonly (string | number)[], most = 6): string {
  if (items.length > most)
    return `${items.slice(0, most - 1).join(', ')} and ${items.length - most + 1} more`;
  return items.length < 2 ? items.join('') : `${items.slice(0, -1).join(', ')} and ${items.at(-1)}`;
}

/** "1 origin", "1,200 origins". */
export function countOf(count: number, noun: string, plural = `${noun}s`): string {
  return `${figure(count, 15)} ${count === 1 ? noun : plural}`;
}

/** "origin 2021", "origins 2021 and 2022". */
export function named(noun: string, items: readonly (string | number)[]): string {
  return `${noun}${items.length === 1 ? '' : 's'} ${listOf(items)}`;
}

export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

const writers: Intl.NumberFormat[] = [];

/** A number in running text. */
export function figure(value: number, digits = 6): string {
  return (writers[digits] ??= new Intl.NumberFormat('en-GB', { maximumSignificantDigits: digits })).format(
    value,
  );
}

/** "80%" for 0.8. */
export function percentage(share: number, digits = 12): string {
  return `${figure(100 * share, digits)}%`;
}
