import { useEffect, useState, type RefObject } from 'react';

/** Whether an element has come into view yet. Charts further down a page wait for it, so the top draws first. */
export function useSeen(element: RefObject<Element | null>): boolean {
  const [isSeen, setSeen] = useState(false);
  useEffect(() => {
    if (isSeen) return undefined;
    const observer = new IntersectionObserver((entries) =>
      setSeen(entries.some((entry) => entry.isIntersecting)),
    );
    observer.observe(element.current!);
    return () => observer.disconnect();
  }, [element, isSeen]);
  return isSeen;
}
