/**
 * Numbers the different texts in the order in which they first come. A `Map` does the same, but needs a string
 * cut for each, which is most of the cost of reading a long file.
 */
export class TextCodes {
  readonly texts: string[] = [];
  private readonly hashes: number[] = [];
  /** Open addressing: a text's number plus one, or 0 for a free slot. */
  private slots = new Int32Array(1024);

  codeOf(text: string, from: number, to: number): number {
    let hash = 0;
    for (let at = from; at < to; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x9e3779b1);
    hash = (hash ^ (hash >>> 15)) & 0x3fffffff;
    const { slots, hashes, texts } = this;
    let slot = hash & (slots.length - 1);
    for (; slots[slot] > 0; slot = (slot + 1) & (slots.length - 1)) {
      const code = slots[slot] - 1;
      if (hashes[code] === hash && standsAt(texts[code], text, from, to)) return code;
    }
    hashes.push(hash);
    slots[slot] = texts.push(text.slice(from, to));
    if (2 * texts.length > slots.length) this.grow();
    return texts.length - 1;
  }

  private grow(): void {
    const slots = (this.slots = new Int32Array(4 * this.slots.length));
    this.hashes.forEach((hash, code) => {
      let slot = hash & (slots.length - 1);
      while (slots[slot] > 0) slot = (slot + 1) & (slots.length - 1);
      slots[slot] = code + 1;
    });
  }
}

function standsAt(known: string, text: string, from: number, to: number): boolean {
  if (known.length !== to - from) return false;
  for (let at = from; at < to; at++) if (text.charCodeAt(at) !== known.charCodeAt(at - from)) return false;
  return true;
}
