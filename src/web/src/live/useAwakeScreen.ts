import { useEffect } from "preact/hooks";
import { onWake } from "./onWake";

/** Keeps the screen on where the browser allows it, which it does not over plain HTTP. */
export function useAwakeScreen(): void {
  useEffect(() => {
    if (!("wakeLock" in navigator)) return;
    let lock: Promise<WakeLockSentinel | undefined> | undefined;
    const release = () => lock?.then((held) => held?.release());
    const hold = () => {
      release();
      lock = navigator.wakeLock.request().catch(() => undefined);
    };
    const stopWaking = onWake(hold);
    hold();
    return () => {
      stopWaking();
      release();
    };
  }, []);
}
