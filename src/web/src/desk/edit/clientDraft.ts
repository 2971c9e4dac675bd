import { type Board, isToCome, type Person } from "../../clinic/board";
import type { ClientChanges } from "../../clinic/contract";
import { timeOnDay } from "../../clinic/timeOnDay";
import type { Step } from "../../clinic/useClinic";
import type { NumberReader } from "../../lib/numbers";
import { millis, minute } from "../../live/time";

export function draftOf(person: Person, { place }: Board) {
  const time = (instant?: string | null) => (instant ? place.timeOfDay(instant) : "");
  return {
    label: person.ticket.label ?? "",
    kind: person.ticket.kind ?? "",
    server: person.server ?? "",
    appointment: time(person.appointment),
    arrivedAt: time(person.arrivedAt),
    startedAt: time(person.startedAt),
    finishedAt: time(person.finishedAt),
    notBefore: time(person.notBefore),
    notAfter: time(person.notAfter),
    noticeMinutes: String(person.noticeMinutes ?? ""),
    noShowProbability: person.noShowProbability ? String(Number((100 * person.noShowProbability).toPrecision(12))) : "",
    priority: (person.priority ?? 0) > 0,
    absent: person.absent === true,
    movable: person.movable !== false,
  };
}

export type ClientDraft = ReturnType<typeof draftOf>;

/** Null stands for a member to remove. */
export function membersOf(
  draft: ClientDraft,
  board: Board,
  read: NumberReader,
): Record<keyof ClientDraft, unknown> & ClientChanges {
  const time = (text: string) => (text ? timeOnDay(board, text) : null);
  const percent = read.optional("noShowProbability", draft.noShowProbability) ?? 0;
  if (percent < 0 || percent > 100) read.errors.noShowProbability = "Enter a percentage from 0 to 100.";
  return {
    label: draft.label.trim() || null,
    kind: draft.kind || null,
    server: draft.server || null,
    appointment: time(draft.appointment),
    arrivedAt: time(draft.arrivedAt),
    startedAt: time(draft.startedAt),
    finishedAt: time(draft.finishedAt),
    notBefore: time(draft.notBefore),
    notAfter: time(draft.notAfter),
    noticeMinutes: read.optional("noticeMinutes", draft.noticeMinutes),
    noShowProbability: percent / 100 || null,
    priority: draft.priority ? 1 : null,
    absent: draft.absent || null,
    movable: draft.movable ? null : false,
  };
}

/**
 * Only what was edited is sent, which keeps the seconds of a time and whatever another device has recorded since.
 * A new time for someone still to come is a promise, which reaches their own page as one. One in the past is a correction.
 */
export function stepsOf(person: Person, edited: ClientChanges, version: number, now: number): Step[] {
  const clientId = person.id;
  const { appointment, ...others } = edited;
  const isPromise = isToCome(person) && millis(appointment ?? 0) > now - minute;
  const members = Object.entries(isPromise ? others : edited);
  const client = Object.fromEntries(members.filter(([, value]) => value !== null));
  const clear = members.filter(([, value]) => value === null).map(([name]) => name);
  if (appointment === null) clear.push("bookedFor", "timesMoved");
  return [
    ...(members.length > 0 ? [{ type: "changed" as const, clientId, client, clear }] : []),
    ...(isPromise ? [{ type: "told" as const, clientId, appointment, version }] : []),
  ];
}
