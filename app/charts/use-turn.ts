import { useEffect, useState } from 'react';

const waiting = new Set<() => void>();
let isServing = false;

/** One at once, then one after each frame. */
function serve(): void {
  const [next] = waiting;
  isServing = next !== undefined;
  if (!next) return;
  waiting.delete(next);
  next();
  requestAnimationFrame(() => setTimeout(serve));
}

/**
 * `value`, once it is this caller's turn; nothing before the first. A Recharts pass costs most of a frame,
 * so the charts of a page take turns rather than freeze it together.
 */
export function useTurn<Value>(value: Value): Value | undefined {
  const [shown, setShown] = useState<Value>();
  useEffect(() => {
    const show = () => setShown(value);
    waiting.add(show);
    if (!isServing) serve();
    return () => void waiting.delete(show);
  }, [value]);
  return shown;
}
