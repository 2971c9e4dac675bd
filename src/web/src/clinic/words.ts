import { millis, minutesBetween, span } from "../live/time";
import { type Board, type Lane, laneOf, type Person, personOf, type Status } from "./board";
import type { DeskEvent } from "./contract";

export const statusNames: Record<Status, string> = {
  unscheduled: "No time yet",
  promised: "Expected",
  waiting: "Waiting",
  inService: "In visit",
  done: "Done",
  absent: "Not coming",
};

// The day plan's own, for a desk that sets none.
const usualGraceMinutes = 10;

/** How far from their time a client came, if by more than the grace, and what that does to their turn. */
function punctuality({ appointment, notBefore, arrivedAt, priority }: Person, { day }: Board): string | undefined {
  if (!appointment || !arrivedAt) return undefined;
  const grace = day.graceMinutes ?? usualGraceMinutes;
  const late = minutesBetween(appointment, arrivedAt);
  if (Math.abs(late) <= grace || Math.abs(late) < 1) return undefined;
  if (late < 0) return `came ${span(-late)} early`;
  const dueAt = Math.max(millis(appointment), millis(notBefore ?? appointment));
  const hasLostTurn = day.queueOrder === "appointment" && !priority && minutesBetween(dueAt, arrivedAt) > grace;
  return `came ${span(late)} late${hasLostTurn ? ", so goes after those on time" : ""}`;
}

/** What there is to say about a client beside their status. */
export function details(person: Person, board: Board): string[] {
  const { place, now } = board;
  const { appointment, bookedFor, arrivedAt, startedAt, finishedAt, forecast, ticket } = person;
  const since = (time: string) => span(minutesBetween(time, now));
  const window = forecast?.startWindow;
  const starts = window && `starts ${place.range(window.from, window.to)}`;
  const likely = forecast?.likelyAppointment ?? forecast?.appointment;
  const due = appointment && `due ${place.clock(appointment)}`;
  const parts = {
    unscheduled: [likely && `to come at about ${place.clock(likely)}`],
    promised: [
      bookedFor && appointment && minutesBetween(bookedFor, appointment) !== 0 && `moved from ${place.clock(bookedFor)}`,
      ticket.lateUntil && `says: here by ${place.clock(ticket.lateUntil)}`,
      appointment && minutesBetween(appointment, now) >= 1 ? `${since(appointment)} late` : starts,
      likely && appointment && minutesBetween(appointment, likely) >= 1 && `may move to ${place.clock(likely)}`,
    ],
    waiting: [due, arrivedAt && `here ${since(arrivedAt)}`, starts, punctuality(person, board)],
    inService: [due, startedAt && `since ${place.clock(startedAt)}`, startedAt && `${since(startedAt)} so far`],
    done: [
      due,
      startedAt && finishedAt && place.range(startedAt, finishedAt),
      arrivedAt && startedAt && `waited ${span(minutesBetween(arrivedAt, startedAt))}`,
    ],
    absent: [],
  };
  return parts[person.status].flatMap((part) => part || []);
}

export function laneState({ current, awayUntil, record }: Lane, { place, now, day }: Board): string {
  const opensAt = record.opensAt ?? day.opensAt;
  if (awayUntil) return `${current ? "Then away" : "Away"} until ${place.clock(awayUntil)}`;
  if (current) return "In a visit";
  if (opensAt && minutesBetween(now, opensAt) > 0) return `Begins at ${place.clock(opensAt)}`;
  return record.closesAt && minutesBetween(record.closesAt, now) >= 0 ? "Off duty" : "Free";
}

/** An event in a few words. */
export function describeEvent(event: Omit<DeskEvent, "id">, board: Board): string {
  const client = event.client?.label || personOf(board, event.clientId)?.name || "A client";
  const server = (laneOf(board, event.server) ?? board.lanes[0])?.name;
  const sentences: Record<DeskEvent["type"], string> = {
    added: `${client} added`,
    changed: `${client} changed`,
    removed: `${client} removed`,
    arrived: `${client} arrived`,
    started: `${client} started`,
    finished: `${client} finished`,
    absent: `${client} not coming`,
    late: `${client} will be late`,
    told: `${client} given ${event.appointment ? board.place.clock(event.appointment) : "a time"}`,
    calledAway: `${server} away`,
    back: `${server} back`,
    dayChanged: "The day's hours changed",
    undone: "An undo",
  };
  return sentences[event.type];
}
