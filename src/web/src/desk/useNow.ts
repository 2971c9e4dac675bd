import { useEffect, useState } from "preact/hooks";

/** The time, for a component that must show it moving. */
export function useNow(): number {
  const [, tick] = useState(0);
  useEffect(() => {
    const timer = setInterval(() => tick(Date.now()), 5000);
    return () => clearInterval(timer);
  }, []);
  return Date.now();
}
