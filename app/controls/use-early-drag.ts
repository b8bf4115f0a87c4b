import { useEffect, useEffectEvent, useRef, type RefObject } from 'react';

/** As in slider.css. */
const THUMB_WIDTH = 20;

/** Over half a frame, so that a fast mouse moves the slider about once a frame. */
const REST_MS = 10;

/**
 * A range input hears of the mouse only as a frame begins, so a worker's answer misses that frame. Chromium can
 * report it at once, and the answer is then ready for the very next one. Calls `onDrag` with the
 * thumb's position from 0 to 1. While the flag it returns is set, ignore the input's own changes.
 */
export function useEarlyDrag(
  input: RefObject<HTMLInputElement | null>,
  onDrag: (share: number) => void,
): RefObject<boolean> {
  const isDriving = useRef(false);
  const drag = useEffectEvent(onDrag);
  useEffect(() => {
    const element = input.current!;
    let track: DOMRect | undefined;
    let pointerX = 0;
    let movedAt = -Infinity;
    let resting: ReturnType<typeof setTimeout> | undefined;

    const move = () => {
      clearTimeout(resting);
      movedAt = performance.now();
      drag((pointerX - track!.left - THUMB_WIDTH / 2) / (track!.width - THUMB_WIDTH));
    };
    const onReport = (event: Event) => {
      if (!track) return;
      isDriving.current = true;
      pointerX = (event as PointerEvent).clientX;
      clearTimeout(resting);
      if (performance.now() - movedAt < REST_MS) resting = setTimeout(move, REST_MS);
      else move();
    };
    const onRelease = () => {
      if (isDriving.current) move();
      track = undefined;
      isDriving.current = false;
      // Only during a drag, since merely listening makes every mouse movement wake the page.
      window.removeEventListener('pointerrawupdate', onReport);
    };
    const onPress = ({ pointerType, button }: PointerEvent) => {
      if (pointerType !== 'mouse' || button !== 0) return;
      track = element.getBoundingClientRect();
      window.addEventListener('pointerrawupdate', onReport);
    };
    const listening = new AbortController();
    element.addEventListener('pointerdown', onPress, listening);
    for (const end of ['pointerup', 'pointercancel', 'blur'])
      window.addEventListener(end, onRelease, listening);
    return () => {
      listening.abort();
      clearTimeout(resting);
      window.removeEventListener('pointerrawupdate', onReport);
    };
  }, [input]);
  return isDriving;
}
