/** Calls back when a device may have missed something: its tab is shown or hidden, or its network is back. */
export function onWake(act: () => void): () => void {
  const sources = [
    [document, "visibilitychange"],
    [window, "pageshow"],
    [window, "online"],
  ] as const;
  for (const [source, type] of sources) source.addEventListener(type, act);
  return () => {
    for (const [source, type] of sources) source.removeEventListener(type, act);
  };
}
