import { type Day, statusOf } from "../day/day";
import type { Plan } from "./askPlan";

/** The times on show that nobody has confirmed yet, by client id. */
export type Offers = ReadonlyMap<string, string>;

export const noOffers: Offers = new Map();

/** A time on show may be being read out over the phone, so a newer plan adds offers but never moves or withdraws one. */
export function withOffersOf(plan: Plan, held: Offers, day: Day): Offers {
  const offers = new Map<string, string>();
  for (const { id } of day.clients.filter((client) => statusOf(client) === "unscheduled")) {
    const time = held.get(id) ?? timeToTell(plan, id);
    if (time) offers.set(id, time);
  }
  return offers;
}

export function timeToTell(plan: Plan, id: string): string | undefined {
  return plan.clients.find((client) => client.id === id && client.tellNow)?.appointment ?? undefined;
}
