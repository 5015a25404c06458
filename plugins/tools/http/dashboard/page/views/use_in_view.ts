import type { RefObject } from "preact";
import { useEffect, useState } from "preact/hooks";

/** Whether an element is on the screen, or nearly. Unless `isWatched`, it counts as that. */
export function useInView(element: RefObject<Element | null>, isWatched: boolean): boolean {
  const [seen, setSeen] = useState(false);
  useEffect(() => {
    if (!isWatched || !element.current) return;
    const observer = new IntersectionObserver((entries) => setSeen(entries.at(-1)?.isIntersecting === true), {
      rootMargin: "100px",
    });
    observer.observe(element.current);
    return () => observer.disconnect();
  }, [isWatched]);
  return seen || !isWatched;
}
