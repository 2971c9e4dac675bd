import { useEffect, useState } from "preact/hooks";
import { api, call } from "../../api/client";
import { asProblem, type Problem } from "../../api/problem";
import type { DeskDay, Plan } from "../../clinic/contract";
import { iso, millis, minute } from "../../live/time";
import type { Call } from "../calls/offers";
import { advance, bookedMorning, opening, withMoves } from "./morning";

// A minute of the morning, and the time to read a move.
const [minuteMs, moveMs] = [130, 1100];

interface Scene {
  day: DeskDay["day"];
  now: number;
  plan?: Plan;
  /** The moves of this minute, which `day` has yet to take in. */
  calls: Call[];
}

/** The next minute. As a booking system would, it asks when something has happened or the plan said to. */
async function after({ day: before, now: then, plan, calls }: Scene, signal: AbortSignal): Promise<Scene> {
  const now = plan ? then + minute : then;
  const day = advance(plan && calls.length > 0 ? withMoves(before, plan) : before, now);
  const isDue = plan?.askAgainAt && millis(plan.askAgainAt) < now + minute;
  if (plan && day === before && !isDue) return { day, now, plan, calls: [] };

  const fresh = await call(signal, (common) => api.POST("/v1/day-plan", { ...common, body: { ...day, now: iso(now) } }));
  const moves = fresh.clients.flatMap(({ id: clientId, tellNow, appointment, movedFrom }) =>
    tellNow && appointment ? { clientId, appointment, movedFrom } : [],
  );
  return { day, now, plan: fresh, calls: moves };
}

/** Plays the morning against the stateless day plan, so that nothing is stored. */
export function useDemo(isPaused: boolean) {
  const [scene, setScene] = useState<Scene>({ day: bookedMorning, now: opening, calls: [] });
  const [problem, setProblem] = useState<Problem>();
  const isOver = scene.day.clients.every((client) => client.finishedAt);

  useEffect(() => {
    if (isPaused || isOver || problem) return;
    const stop = new AbortController();
    const pause = new Promise((resolve) => setTimeout(resolve, scene.calls.length > 0 ? moveMs : minuteMs));
    Promise.all([after(scene, stop.signal), pause]).then(
      ([next]) => stop.signal.aborted || setScene(next),
      (error) => stop.signal.aborted || setProblem(asProblem(error)),
    );
    return () => stop.abort();
  }, [scene, isPaused, problem]);

  return { scene, isOver, problem, retry: () => setProblem(undefined) };
}
