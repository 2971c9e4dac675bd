import { useEffect, useState } from "preact/hooks";
import { deviceMemory } from "./deviceMemory";

const memoryName = "clockLead";
const tickMs = 5000;

// Remembered, so that a tap after a reload without the service still gets the right time.
let leadMs = Number(deviceMemory.recall(memoryName)) || 0;

/** The time by the service's clock, however wrong this device's is. */
export const serviceNow = (): number => Date.now() + leadMs;

/** Takes the time from an answer that has only just been written. */
export function setServiceClock(now: string): void {
  leadMs = Date.parse(now) - Date.now();
  deviceMemory.keep(memoryName, String(leadMs));
}

/** The service's time, for a component that must show it moving. */
export function useNow(): number {
  const [, tick] = useState(0);
  useEffect(() => {
    const timer = setInterval(() => tick((ticks) => ticks + 1), tickMs);
    return () => clearInterval(timer);
  }, []);
  return serviceNow();
}
