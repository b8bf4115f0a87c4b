/** Sixteen hex digits that tell one text from another. It finds accidents, not forgeries. */
export function digestOf(text: string): string {
  let low = 0x811c9dc5;
  let high = text.length;
  for (let index = 0; index < text.length; index += 2) {
    const next = index + 1 < text.length ? text.charCodeAt(index + 1) : 0;
    low = Math.imul(low ^ text.charCodeAt(index) ^ (next << 16), 0x85ebca6b);
    low ^= low >>> 15;
    high = Math.imul(high + low, 0x9e3779b1);
    high ^= high >>> 13;
  }
  return [high, low].map((half) => (half >>> 0).toString(16).padStart(8, '0')).join('');
}
