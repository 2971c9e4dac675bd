import { type PlotOptions, plot } from "@observablehq/plot";
import { useLayoutEffect, useRef, useState } from "preact/hooks";

/** A plot as wide as its place. `label` says what it shows to those who cannot see it. */
export function Chart({ label, options }: { label: string; options: PlotOptions }) {
  const frame = useRef<HTMLDivElement>(null);
  const [width, setWidth] = useState(0);

  useLayoutEffect(() => {
    const observer = new ResizeObserver(([entry]) => setWidth(Math.floor(entry?.contentRect.width ?? 0)));
    if (frame.current) observer.observe(frame.current);
    return () => observer.disconnect();
  }, []);

  useLayoutEffect(() => {
    if (width === 0) return;
    const figure = plot({ width, marginTop: 28, marginBottom: 42, ...options });

    // Plot's own <style> would break the Content-Security-Policy once attached. figures.css has its rules.
    for (const style of figure.querySelectorAll("style")) style.remove();
    figure.setAttribute("aria-hidden", "true");
    frame.current?.replaceChildren(figure);
  }, [width, options]);

  return <div ref={frame} class="chart" role="img" aria-label={label} />;
}
