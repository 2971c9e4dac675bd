import { millis, minutesBetween, span } from "../live/time";
import { assumedSeen, type Board, type Lane, laneOf, type Person, personOf } from "./board";
import type { DeskEvent } from "./contract";
import { detail, happened, t } from "./texts";

export const statusName = ({ status, ticket }: Person): string =>
  t(status === "waiting" && ticket.steppedOut ? "steppedOut" : status === "absent" && ticket.cancelled ? "cancelled" : status);

/** What a screen reader calls one of many like buttons. */
export const about = (action: string, { name }: { name: string }): string => t("about", { action, name });

// The day plan's own, for a desk that sets none.
const usualGraceMinutes = 10;

/** How far from their time a client came, if by more than the grace, and what that does to their turn. */
function punctuality({ appointment, notBefore, arrivedAt, priority }: Person, { day }: Board): string | undefined {
  if (!appointment || !arrivedAt) return undefined;
  const grace = day.graceMinutes ?? usualGraceMinutes;
  const late = minutesBetween(appointment, arrivedAt);
  if (Math.abs(late) <= grace || Math.abs(late) < 1) return undefined;
  if (late < 0) return detail("cameEarly", { span: span(-late) });
  const dueAt = Math.max(millis(appointment), millis(notBefore ?? appointment));
  const hasLostTurn = day.queueOrder === "appointment" && !priority && minutesBetween(dueAt, arrivedAt) > grace;
  return detail(hasLostTurn ? "cameLateAndLostTurn" : "cameLate", { span: span(late) });
}

/** When a client said that they will be here, unless a move to a later time has overtaken that. */
export const lateUntil = ({ ticket, appointment }: Person): string | undefined =>
  ticket.lateUntil && millis(ticket.lateUntil) > millis(appointment ?? 0) ? ticket.lateUntil : undefined;

type Part = string | false | null | undefined;

function starts(person: Person, { place }: Board): Part {
  const window = !assumedSeen(person) && person.forecast?.startWindow;
  return window && detail("starts", { range: place.range(window.from, window.to) });
}

function ofPromised(person: Person, board: Board): Part[] {
  const { clock } = board.place;
  const { appointment, bookedFor, forecast, ticket } = person;
  if (!appointment) return [];
  const [likely, hereBy, late] = [forecast?.likelyAppointment, lateUntil(person), minutesBetween(appointment, board.now)];
  return [
    bookedFor && minutesBetween(bookedFor, appointment) !== 0 && detail("movedFrom", { time: clock(bookedFor) }),
    hereBy && detail("hereBy", { time: clock(hereBy) }),
    late >= 1 ? detail("late", { span: span(late) }) : starts(person, board),
    likely && minutesBetween(appointment, likely) >= 1 && detail("mayMove", { time: clock(likely) }),
    ticket.warnedOf && (ticket.confirmed || ticket.delivery) && detail("warned", { time: clock(ticket.warnedOf) }),
    ticket.declined && detail("declined"),
  ];
}

/** What there is to say about a client beside their status. */
export function details(person: Person, board: Board): string[] {
  const { clock, range } = board.place;
  const { appointment, arrivedAt, startedAt, finishedAt, forecast, ticket } = person;
  const since = (time: string) => span(minutesBetween(time, board.now));
  const likely = forecast?.likelyAppointment ?? forecast?.appointment;
  const due = appointment && detail("due", { time: clock(appointment) });
  const host = ticket.sharesWith && personOf(board, ticket.sharesWith);
  const together = host && detail("together", { name: host.name });
  const backBy = ticket.steppedOut && ticket.lateUntil && detail("backBy", { time: clock(ticket.lateUntil) });
  const parts: Record<Person["status"], () => Part[]> = {
    unscheduled: () => [likely && detail("toComeAt", { time: clock(likely) })],
    promised: () => ofPromised(person, board),
    waiting: () => [
      due,
      backBy || (arrivedAt && detail("here", { span: since(arrivedAt) })),
      starts(person, board),
      punctuality(person, board),
    ],
    inService: () => [
      due,
      startedAt && detail("since", { time: clock(startedAt) }),
      startedAt && detail("soFar", { span: since(startedAt) }),
      together,
    ],
    done: () => [
      due,
      startedAt ? finishedAt && range(startedAt, finishedAt) : detail("untimed"),
      arrivedAt && startedAt && detail("waited", { span: span(minutesBetween(arrivedAt, startedAt)) }),
      together,
    ],
    absent: () => [],
  };
  return parts[person.status]().flatMap((part) => part || []);
}

export function laneState({ current, awayUntil, record, isFormer }: Lane, { place, now, day }: Board): string {
  const opensAt = record.opensAt ?? day.opensAt;
  if (awayUntil) return t(current ? "thenAwayUntil" : "awayUntil", { time: place.clock(awayUntil) });
  if (current) return t("inAVisit");
  if (isFormer) return t("offDuty");
  if (opensAt && minutesBetween(now, opensAt) > 0) return t("beginsAt", { time: place.clock(opensAt) });
  return t(record.closesAt && minutesBetween(record.closesAt, now) >= 0 ? "offDuty" : "free");
}

/** An event in a few words. */
export function describeEvent(event: Omit<DeskEvent, "id">, board: Board): string {
  const time = event.appointment ?? event.until;
  return happened(happened.has(event.type) ? event.type : "other", {
    client: event.client?.label || personOf(board, event.clientId)?.name || t("aClient"),
    server: (laneOf(board, event.server) ?? board.lanes[0])?.name ?? "",
    time: time ? board.place.clock(time) : "…",
  });
}
