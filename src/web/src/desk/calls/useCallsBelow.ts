import type { RefObject } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";

/** The calls whose button is out of sight at the foot of the panel. */
function callsBelow(panel: HTMLElement | null): Element[] {
  const edge = panel?.querySelector(".call-count")?.getBoundingClientRect().top ?? Number.POSITIVE_INFINITY;
  const isBelow = (call: Element) => (call.querySelector(".told")?.getBoundingClientRect().bottom ?? 0) > edge;
  return [...(panel?.querySelectorAll(".call") ?? [])].filter(isBelow);
}

/** How many calls the panel has no room for, and a way to the first of them. */
export function useCallsBelow(panel: RefObject<HTMLElement | null>): { below: number; showNext: () => void } {
  const [below, setBelow] = useState(0);
  const measure = () => setBelow(callsBelow(panel.current).length);
  useLayoutEffect(measure);
  useLayoutEffect(() => {
    const element = panel.current;
    element?.addEventListener("scroll", measure);
    addEventListener("resize", measure);
    return () => {
      element?.removeEventListener("scroll", measure);
      removeEventListener("resize", measure);
    };
  }, []);

  function showNext() {
    const [next] = callsBelow(panel.current);
    if (next) panel.current?.scrollBy(0, next.getBoundingClientRect().top - panel.current.getBoundingClientRect().top);
  }
  return { below, showNext };
}
