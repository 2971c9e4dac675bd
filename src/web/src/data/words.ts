import type { Schemas } from "../api/problem";
import { fixed, minutes } from "../lib/format";
import { policyWords } from "../ui/PolicyTable";

export type Policy = Schemas["SchedulingPolicy"];

/** A policy's name and meaning. Moves start from the log's own bookings where it has them. */
export function wordsOf(policy: Policy, baseline: Policy): [name: string, meaning: string] {
  if (policy !== "runningLate") return policyWords[policy];
  return [`${baseline === "asBooked" ? "Your bookings" : "Slots"}, with moves`, "clients are told when you run late"];
}

export const baselineInWords = (baseline: Policy) => (baseline === "asBooked" ? "your own bookings" : "equal slots");

export function actionOf(policy: Policy): string {
  if (policy === "runningLate") return "Telling clients when you run late";
  if (policy === "callAhead") return "Calling clients in as the day goes";
  return policy === "static" ? "The best fixed schedule" : "Setting each time as the client before arrives";
}

/** Tenths matter only for a short time. */
const briefly = (value: number) => minutes(Math.abs(value), Math.abs(value) < 9.95 ? 1 : 0);

export const waitInWords = (saved: number): [verb: string, amount: string] => [saved <= -0.05 ? "cost" : "saved", briefly(saved)];

export function endInWords(later: number): string {
  if (Math.abs(later) < 0.5) return "at the same time";
  return `${minutes(Math.abs(later))} ${later > 0 ? "later" : "earlier"}`;
}

export function rangeInWords({ low, high }: Schemas["Interval"]): string {
  if (low > -0.5) return `${fixed(low)} to ${fixed(high)}% better`;
  return high <= 0 ? `${fixed(-high)} to ${fixed(-low)}% worse` : `${fixed(-low)}% worse to ${fixed(high)}% better`;
}

export function percentInWords(percent: number | null): string {
  if (percent === null) return "–";
  return Math.abs(percent) < 0.5 ? "same" : `${fixed(Math.abs(percent))}% ${percent > 0 ? "better" : "worse"}`;
}
