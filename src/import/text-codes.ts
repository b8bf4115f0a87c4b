/**
 * Numbers the different texts in the order in which they first come. A `Map` does the same, but hashes each
 * freshly cut string in the runtime, which is most of the cost of reading a long file.
 */
export class TextCodes {
  readonly texts: string[] = [];
  private readonly hashes: number[] = [];
  /** Open addressing: a text's number plus one, or 0 for a free slot. */
  private slots = new Int32Array(1024);

  codeOf(text: string): number {
    let hash = 0;
    for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x9e3779b1);
    hash = (hash ^ (hash >>> 15)) & 0x3fffffff;
    const { slots, hashes, texts } = this;
    let slot = hash & (slots.length - 1);
    for (; slots[slot] > 0; slot = (slot + 1) & (slots.length - 1)) {
      const code = slots[slot] - 1;
      if (hashes[code] === hash && texts[code] === text) return code;
    }
    hashes.push(hash);
    slots[slot] = texts.push(text);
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
