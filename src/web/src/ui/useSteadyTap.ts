import { useEffect, useState } from "preact/hooks";

const restMs = 700;

/** For a button whose meaning changes when it is tapped: it rests a moment, so that a double tap counts once. */
export function useSteadyTap(): { isResting: boolean; steady: (act: () => void) => () => void } {
  const [isResting, setResting] = useState(false);
  useEffect(() => {
    if (!isResting) return;
    const timer = setTimeout(() => setResting(false), restMs);
    return () => clearTimeout(timer);
  }, [isResting]);

  const steady = (act: () => void) => () => {
    if (isResting) return;
    setResting(true);
    act();
  };
  return { isResting, steady };
}
