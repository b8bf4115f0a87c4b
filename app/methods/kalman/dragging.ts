import { create } from 'zustand';

/** Whether the thumb of a slider is held. What is costly to draw waits for its release. */
export const useDragging = create(() => false);

addEventListener('pointerdown', ({ target }) =>
  useDragging.setState(target instanceof HTMLInputElement && target.type === 'range'),
);
for (const end of ['pointerup', 'pointercancel', 'blur'])
  addEventListener(end, () => useDragging.setState(false));
