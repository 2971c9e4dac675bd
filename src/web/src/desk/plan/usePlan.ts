import { useEffect, useLayoutEffect, useState } from "preact/hooks";
import { asProblem, type Problem } from "../../api/problem";
import type { Day } from "../day/day";
import { minute } from "../day/localTime";
import { askPlan, type Plan } from "./askPlan";
import { keepOffers, noOffers, type Offers, openOffers, recallOffers } from "./offers";

interface State {
  plan?: Plan;
  problem?: Problem;
  /** The day that the plan, or else the problem, is about. */
  day?: Day;
  offers: Offers;
  replans: number;
}

/** Forecasts age even when the advice stands, so the wait is a minute at most. */
function waitAfter({ askAgainAt }: Plan): number {
  return askAgainAt ? Math.min(minute, Math.max(250, Date.parse(askAgainAt) - Date.now())) : minute;
}

const waitAfterFailures = (failures: number) => Math.min(minute / 2, 500 * 2 ** failures);

/** Keeps a plan for the day: asks at every change and at `askAgainAt`, and keeps trying while the service is away. */
export function usePlan(day: Day, replans: number) {
  const [state, setState] = useState<State>(() => ({ offers: recallOffers(), replans }));
  const [wakings, setWakings] = useState(0);
  const refresh = () => setWakings((count) => count + 1);

  useEffect(() => {
    const request = new AbortController();
    let timer = 0;
    async function ask(failures: number) {
      try {
        const plan = await askPlan(day, Date.now, request.signal);
        if (request.signal.aborted) return;
        setState((old) => ({
          plan,
          day,
          replans,
          offers: openOffers(day, old.replans === replans ? old.offers : noOffers, plan),
        }));
        timer = window.setTimeout(() => ask(0), waitAfter(plan));
      } catch (error) {
        if (request.signal.aborted) return;
        const problem = asProblem(error);
        setState((old) => ({ ...old, problem, day }));
        timer = window.setTimeout(() => ask(failures + 1), problem.isPassing ? waitAfterFailures(failures) : minute);
      }
    }

    if (day.clients.length > 0) ask(0);
    else setState({ day, offers: noOffers, replans });
    return () => {
      clearTimeout(timer);
      request.abort();
    };
  }, [day, replans, wakings]);

  // Timers sleep with the device.
  useEffect(() => {
    const listening = new AbortController();
    addEventListener("online", refresh, listening);
    document.addEventListener("visibilitychange", () => document.hidden || refresh(), listening);
    return () => listening.abort();
  }, []);

  const offers = state.replans === replans ? openOffers(day, state.offers) : noOffers;
  useLayoutEffect(() => keepOffers(offers));

  /** Lets go of one time on show, for whatever the latest plan says. */
  function release(id: string) {
    setState((old) => {
      const others = new Map([...old.offers].filter(([each]) => each !== id));
      return { ...old, offers: openOffers(day, others, old.plan) };
    });
  }

  return {
    plan: state.plan,
    problem: state.problem && { cause: state.problem, day: state.day ?? day },
    isCurrent: state.day === day && !state.problem,
    offers,
    refresh,
    release,
  };
}
