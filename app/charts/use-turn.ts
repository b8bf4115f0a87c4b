import { useEffect, useState } from 'react';

const waiting = new Set<() => void>();
let isServing = false;

function serve(): void {
  const [next] = waiting;
  isServing = false;
  if (!next) return;
  waiting.delete(next);
  next();
  serveAfterFrame();
}

function serveAfterFrame(): void {
  isServing = true;
  requestAnimationFrame(() => setTimeout(serve));
}

/**
 * `value`, once it is this caller's turn; nothing before the first. A Recharts pass costs most of a frame,
 * so the charts of a page take turns rather than freeze it together. One that `canWait` lets a frame go first.
 */
export function useTurn<Value>(value: Value, canWait: boolean): Value | undefined {
  const [shown, setShown] = useState<Value>();
  useEffect(() => {
    const show = () => setShown(value);
    waiting.add(show);
    if (!isServing) (canWait ? serveAfterFrame : serve)();
    return () => void waiting.delete(show);
  }, [value, canWait]);
  return shown;
}
