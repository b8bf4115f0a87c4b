/** Remembers the last few values made, so that a worker does not build again what a page keeps asking about. */
export function recent<Value>(most: number): (key: string, make: () => Value) => Value {
  const kept = new Map<string, Value>();
  return (key, make) => {
    // The oldest goes first, so that its memory can serve the new one.
    if (!kept.has(key) && kept.size === most) kept.delete(kept.keys().next().value!);
    const value = kept.get(key) ?? make();
    kept.delete(key);
    kept.set(key, value);
    return value;
  };
}
