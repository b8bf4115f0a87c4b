import { useEffect, useEffectEvent, useState, type RefObject } from 'react';

const QUIET_MS = 150;

/**
 * What a card should draw. In view, that is `value`. Out of view it is nothing at first, so that the top of
 * a page draws sooner, and later it catches up only once `value` rests, so that a drag pays for what is seen.
 */
export function useDrawn<Value>(
  body: RefObject<Element | null>,
  value: Value,
): { drawn: Value; isSeen: boolean } {
  const [visibility, setVisibility] = useState<'unseen' | 'in' | 'out'>('unseen');
  const [rested, setRested] = useState(value);
  const onCrossing = useEffectEvent((isInView: boolean) => {
    setVisibility((before) => (isInView ? 'in' : before === 'unseen' ? before : 'out'));
    if (!isInView) setRested(value);
  });
  useEffect(() => {
    const observer = new IntersectionObserver((entries) => onCrossing(entries.at(-1)!.isIntersecting));
    observer.observe(body.current!);
    return () => observer.disconnect();
  }, [body]);
  const isInView = visibility === 'in';
  useEffect(() => {
    if (isInView) return undefined;
    const timer = setTimeout(() => setRested(value), QUIET_MS);
    return () => clearTimeout(timer);
  }, [value, isInView]);
  return { drawn: isInView ? value : rested, isSeen: visibility !== 'unseen' };
}
