import { useEffect, useState } from "preact/hooks";
import { asProblem, type Problem } from "../../api/problem";
import type { Scene } from "../board/Timeline";
import { withClient } from "../day/changes";
import { instantOn, localDate, minute } from "../day/localTime";
import { askPlan } from "../plan/askPlan";
import { noOffers, openOffers } from "../plan/offers";
import { advance, demoDay, opens } from "./demoDay";

const [minuteMs, callMs] = [110, 1300];

function firstScene(): Scene {
  const day = demoDay(localDate(Date.now()));
  return { day, offers: noOffers, now: Date.parse(instantOn(day.settings.date, opens)) - 10 * minute };
}

/** Tells those who are due, or else lets a minute pass. It asks the service exactly when a real desk would. */
async function nextScene(scene: Scene, signal: AbortSignal): Promise<Scene> {
  const now = scene.now + (scene.plan && scene.offers.size === 0 ? minute : 0);
  const told = [...scene.offers].reduce((day, [id, appointment]) => withClient(day, id, { appointment }), scene.day);
  const day = advance(told, now);
  if (scene.plan && day === scene.day && !(Date.parse(scene.plan.askAgainAt ?? "") <= now)) return { ...scene, now };
  const plan = await askPlan(day, () => now, signal);
  return { day, plan, now, offers: openOffers(day, noOffers, plan) };
}

/** A day of its own, on a clock of its own. */
export function useDemo(isPaused: boolean) {
  const [scene, setScene] = useState(firstScene);
  const [problem, setProblem] = useState<Problem>();
  const isOver = scene.day.clients.every((client) => client.finishedAt);

  useEffect(() => {
    if (isOver || isPaused || problem) return;
    const step = new AbortController();
    const pause = new Promise((resolve) => setTimeout(resolve, scene.offers.size > 0 ? callMs : minuteMs));
    Promise.all([nextScene(scene, step.signal), pause]).then(
      ([next]) => step.signal.aborted || setScene(next),
      (error) => step.signal.aborted || setProblem(asProblem(error)),
    );
    return () => step.abort();
  }, [scene, isOver, isPaused, problem]);

  return { scene, isOver, problem, retry: () => setProblem(undefined) };
}
