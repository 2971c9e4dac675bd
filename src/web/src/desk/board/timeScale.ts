import type { Day } from "../day/day";
import { minute } from "../day/localTime";
import type { Plan } from "../plan/askPlan";

export interface TimeScale {
  ticks: number[];
  /** A time's place along the track, from 0 to 1. */
  at: (time: string | number) => number;
}

const steps = [15, 30, 60, 120, 180, 360, 720, 1440];
const mostSteps = 7;

/** Spans all that has happened and is forecast. Its ends are round times, so that it holds still as the day goes on. */
export function timeScale({ clients }: Day, plan: Plan | undefined, now: number): TimeScale {
  const times = [
    ...clients.flatMap((client) => [client.appointment, client.arrivedAt, client.startedAt, client.finishedAt]),
    ...(plan?.clients.flatMap((client) => [client.appointment, client.startWindow?.to]) ?? []),
    plan?.expectedEnd,
  ].flatMap((time) => (time ? Date.parse(time) : []));
  const first = Math.min(now, ...times);
  const last = Math.max(now, first + 45 * minute, ...times);
  const least = (last - first) / minute / (mostSteps - 1);
  const step = (steps.find((each) => each >= least) ?? 1440 * Math.ceil(least / 1440)) * minute;
  const offset = new Date(first).getTimezoneOffset() * minute;
  const from = Math.floor((first - offset) / step) * step + offset;
  const count = Math.ceil((last - from) / step);
  return {
    ticks: Array.from({ length: count + 1 }, (_, index) => from + index * step),
    at: (time) => (new Date(time).getTime() - from) / (count * step),
  };
}
