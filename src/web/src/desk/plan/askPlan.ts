import { api, call } from "../../api/client";
import type { Problem, Schemas } from "../../api/problem";
import type { FieldErrors } from "../../lib/numbers";
import { type Day, kindOf } from "../day/day";
import { instantIn, instantOn, iso } from "../day/localTime";

export type Plan = Schemas["DayPlanResponse"];

/** Names stay in the browser: the service sees random ids. `now` comes from the clock that stamped the events. */
function toRequest({ settings, clients }: Day, now: number): Schemas["DayPlanRequest"] {
  const { date, opens, closes, idleWeight, noticeMinutes, roundToMinutes, graceMinutes } = settings;
  return {
    now: iso(now),
    timeZone: Intl.DateTimeFormat().resolvedOptions().timeZone,
    opensAt: opens && instantOn(date, opens),
    closesAt: closes && instantIn(settings, closes),
    idleWeight,
    noticeMinutes,
    roundToMinutes,
    graceMinutes,
    clients: clients.map((client) => {
      const { id, appointment, arrivedAt, startedAt, finishedAt, absent, noShowProbability } = client;
      const { mean, spread, family } = kindOf(settings, client);
      const serviceTime = { mean, standardDeviation: spread, family };
      return { id, appointment, arrivedAt, startedAt, finishedAt, absent, noShowProbability, serviceTime };
    }),
  };
}

export const askPlan = (day: Day, now: () => number, signal: AbortSignal): Promise<Plan> =>
  call(signal, (common) => api.POST("/v1/day-plan", { ...common, body: toRequest(day, now()) }));

const plainWords: [RegExp, string][] = [
  [/ There is one server:.*/g, " Mark one of them as finished."],
  [/\. It must be at or after \w+At[^.]*\./g, "."],
  [/Remove absent, or startedAt and finishedAt/g, "Clear one or the other"],
  [/the server is/g, "you are"],
];

/** The service's words, with names for ids and without the names of its fields. */
export function inPlainWords(message: string, day: Day): string {
  const plain = plainWords.reduce((text, [pattern, words]) => text.replace(pattern, words), message);
  return plain.replace(/(?:Client )?'([^']+)'/g, (whole, id) => day.clients.find((each) => each.id === id)?.name ?? whole);
}

/** A 400's messages by path, where a client's path begins with their id rather than their place in the list. */
export function planErrors(problem: Problem, day: Day): FieldErrors {
  const errors = problem.byField((path) => path.replace(/^clients\[(\d+)]/, (_, index) => day.clients[index]?.id ?? ""));
  return Object.fromEntries(Object.entries(errors).map(([path, message = ""]) => [path, inPlainWords(message, day)]));
}
