import { useEffect, useEffectEvent, type RefObject } from 'react';

/** As in slider.css. */
const THUMB_WIDTH = 20;

/** Over half a frame, so that a fast mouse moves the slider about once a frame. */
const REST_MS = 10;

/** Chromium reports a movement at once. Other browsers wait for the next frame. */
const MOVEMENT = 'onpointerrawupdate' in window ? 'pointerrawupdate' : 'pointermove';

/**
 * Drags a range input in the browser's place, which hears of the mouse only as a frame begins: too late for a
 * worker's answer to make that frame. Calls `onDrag` with the thumb's position from 0 to 1.
 */
export function useMouseDrag(
  input: RefObject<HTMLInputElement | null>,
  onDrag: (share: number) => void,
): void {
  const drag = useEffectEvent(onDrag);
  useEffect(() => {
    const element = input.current!;
    let end: (() => void) | undefined;

    const onPress = (press: PointerEvent) => {
      if (press.pointerType !== 'mouse' || press.button !== 0) return;
      end?.();
      press.preventDefault();
      element.focus({ preventScroll: true, focusVisible: false });
      element.setPointerCapture(press.pointerId);

      const { left, width } = element.getBoundingClientRect();
      const travel = width - THUMB_WIDTH;
      const [least, most] = [Number(element.min), Number(element.max)];
      const start = left + THUMB_WIDTH / 2;
      const grip = press.clientX - start - (travel * (element.valueAsNumber - least)) / (most - least);
      const isOnThumb = Math.abs(grip) <= THUMB_WIDTH / 2;

      let pointerX = press.clientX;
      let movedAt = -Infinity;
      let resting: ReturnType<typeof setTimeout> | undefined;
      const move = () => {
        resting = undefined;
        movedAt = performance.now();
        drag((pointerX - start - (isOnThumb ? grip : 0)) / travel);
      };
      const onMovement = (event: Event) => {
        pointerX = (event as PointerEvent).clientX;
        const rest = movedAt + REST_MS - performance.now();
        if (resting !== undefined) return;
        if (rest > 0) resting = setTimeout(move, rest);
        else move();
      };
      // Only during a drag, since merely listening makes every mouse movement wake the page.
      const held = new AbortController();
      end = () => {
        held.abort();
        clearTimeout(resting);
      };
      const onRelease = () => {
        end!();
        if (resting !== undefined) move();
      };
      element.addEventListener(MOVEMENT, onMovement, held);
      for (const release of ['pointerup', 'lostpointercapture'])
        element.addEventListener(release, onRelease, held);
      if (!isOnThumb) move();
    };
    element.addEventListener('pointerdown', onPress);
    return () => {
      end?.();
      element.removeEventListener('pointerdown', onPress);
    };
  }, [input]);
}
