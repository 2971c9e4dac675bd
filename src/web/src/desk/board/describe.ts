import type { Schemas } from "../../api/problem";
import { clock, fixed } from "../../lib/format";
import { type Client, statusOf } from "../day/day";
import { minutesBetween } from "../day/localTime";

export const statusNames: Record<Schemas["ClientStatus"], string> = {
  unscheduled: "Not told",
  promised: "Told",
  waiting: "Waiting",
  inService: "In visit",
  done: "Done",
  absent: "Absent",
};

const span = (from: string, to: string | number) => `${fixed(Math.max(0, Math.floor(minutesBetween(from, to))))} min`;

/** What there is to say about a client beside their status. */
export function describe(client: Client, now: number, forecast?: Schemas["PlannedClient"], offer?: string): string[] {
  const { appointment, arrivedAt, startedAt, finishedAt } = client;
  const window = forecast?.startWindow;
  const [from, to] = window ? [clock(window.from), clock(window.to)] : [];
  const starts = window && (from === to ? `starts ${from}` : `starts ${from}–${to}`);
  const time = offer ?? forecast?.appointment;
  const parts = {
    unscheduled: [time && `${offer ? "For" : "About"} ${clock(time)}`, starts],
    promised: [
      appointment && `For ${clock(appointment)}`,
      appointment && minutesBetween(appointment, now) >= 1 ? `${span(appointment, now)} late` : starts,
    ],
    waiting: [arrivedAt && `Here ${span(arrivedAt, now)}`, starts],
    inService: [startedAt && `Since ${clock(startedAt)}`, startedAt && `${span(startedAt, now)} so far`],
    done: [
      finishedAt && (startedAt ? `Took ${span(startedAt, finishedAt)}` : `At ${clock(finishedAt)}`),
      arrivedAt && startedAt && `waited ${span(arrivedAt, startedAt)}`,
    ],
    absent: [appointment && `Was due at ${clock(appointment)}`],
  };
  return parts[statusOf(client)].flatMap((part) => part || []);
}
