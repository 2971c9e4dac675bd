import * as v from "valibot";
import { tabMemory } from "../../lib/tabMemory";
import { type Day, statusOf } from "../day/day";
import type { Plan } from "./askPlan";

/** The times on show that nobody has confirmed yet, by client id. */
export type Offers = ReadonlyMap<string, string>;

export const noOffers: Offers = new Map();

export function timeToTell(plan: Plan | undefined, id: string): string | undefined {
  return plan?.clients.find((client) => client.id === id && client.tellNow)?.appointment ?? undefined;
}

/**
 * The offers to clients who still have no time. One on show may be being read out over the phone, so a newer plan adds
 * offers but never moves or withdraws one.
 */
export function openOffers(day: Day, held: Offers, plan?: Plan): Offers {
  const offers = new Map<string, string>();
  for (const { id } of day.clients.filter((client) => statusOf(client) === "unscheduled")) {
    const time = held.get(id) ?? timeToTell(plan, id);
    if (time) offers.set(id, time);
  }
  return offers;
}

// A phone may reload the page while its user is ringing the client.
const memory = tabMemory("offers");
const remembered = v.pipe(v.string(), v.parseJson(), v.array(v.tuple([v.string(), v.pipe(v.string(), v.isoTimestamp())])));

export const keepOffers = (offers: Offers): void => memory.keep(JSON.stringify([...offers]));

export function recallOffers(): Offers {
  const result = v.safeParse(remembered, memory.recall());
  return result.success ? new Map(result.output) : noOffers;
}
