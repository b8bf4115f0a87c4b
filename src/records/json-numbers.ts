const [COMMA, MINUS, ZERO] = [44, 45, 48];

/** The longest that JSON writes a number, with its comma. */
const LONGEST = 26;

/** What `JSON.stringify` gives for these numbers, several times faster where most are whole. */
export function numbersAsJson(values: ArrayLike<number>): string {
  const bytes = new Uint8Array(1 << 16);
  const decoder = new TextDecoder();
  const pieces: string[] = [];
  let end = 0;
  for (let index = 0; index < values.length; index++) {
    if (end > bytes.length - LONGEST) {
      pieces.push(decoder.decode(bytes.subarray(0, end)));
      end = 0;
    }
    if (index > 0) bytes[end++] = COMMA;
    const value = values[index];
    if ((value | 0) === value) {
      if (value < 0) bytes[end++] = MINUS;
      let rest = Math.abs(value);
      for (let shorter = rest; shorter >= 10; shorter = (shorter / 10) | 0) end++;
      for (let at = end++; at === end - 1 || rest > 0; rest = (rest / 10) | 0)
        bytes[at--] = ZERO + (rest % 10);
    } else {
      const text = Number.isFinite(value) ? String(value) : 'null';
      for (let at = 0; at < text.length; at++) bytes[end++] = text.charCodeAt(at);
    }
  }
  return `[${pieces.join('')}${decoder.decode(bytes.subarray(0, end))}]`;
}
