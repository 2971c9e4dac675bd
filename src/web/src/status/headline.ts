import type { ClientView } from "../clinic/contract";
import { longDate, type Place } from "../live/Place";
import { millis, minutesBetween } from "../live/time";
import { t } from "./texts";

type Timed = "comeAt" | "comeOn" | "movedTo" | "movedEarlier" | "movedToDate" | "expectedAt" | "missed";
type Untimed = "noTime" | "done" | "absent" | "cancelled" | "dayOver" | "yourTurn" | "checkedIn" | "steppedOut";

export interface Headline {
  sentence: Timed | Untimed;
  /** The time that the sentence names. */
  at?: string;
  detail: string;
  tone: "firm" | "moved" | "quiet";
}

const quiet = (sentence: Untimed, detail: string): Headline => ({ sentence, detail, tone: "quiet" });

/** When they said that they would be here, unless a move has since given them a later time. */
export const lateUntilOf = ({ appointment, lateUntil }: Pick<ClientView, "appointment" | "lateUntil">): string | undefined =>
  lateUntil && (!appointment || millis(lateUntil) > millis(appointment)) ? lateUntil : undefined;

/** Whether the time at which they were expected has gone by without them. */
export const isOverdue = (
  { status, appointment, lateUntil }: Pick<ClientView, "status" | "appointment" | "lateUntil">,
  now: number,
): boolean => status === "promised" && [appointment, lateUntil].every((time) => !time || minutesBetween(time, now) >= 1);

/** The time that they had before this one. A move to an earlier time is a new booking, so `bookedFor` does not show it. */
function timeBefore(appointment: string, { changes, bookedFor }: ClientView): string | undefined {
  const last = changes.at(-1);
  const before = last && millis(last.appointment) === millis(appointment) ? last.movedFrom : bookedFor;
  return before && millis(before) !== millis(appointment) ? before : undefined;
}

function promise(at: string, view: ClientView, place: Place, now: number): Headline {
  const isToday = place.date(at) === place.date(now);
  const before = timeBefore(at, view);
  if (!before) return { sentence: isToday ? "comeAt" : "comeOn", at, detail: t("isAppointment"), tone: "firm" };
  const today = millis(at) < millis(before) ? "movedEarlier" : "movedTo";
  return { sentence: isToday ? today : "movedToDate", at, detail: t("itWas", { time: place.clock(before) }), tone: "moved" };
}

function pastTime(at: string, view: ClientView, place: Place, now: number): Headline {
  return view.lateUntil && !isOverdue(view, now)
    ? { sentence: "expectedAt", at: view.lateUntil, detail: t("timeWas", { time: place.clock(at) }), tone: "firm" }
    : { sentence: "missed", at, detail: t("notCheckedIn"), tone: "moved" };
}

const placeKept = ({ lateUntil }: ClientView, place: Place, now: number): string =>
  lateUntil && millis(lateUntil) > now ? t("placeKeptUntil", { time: place.clock(lateUntil) }) : t("placeKept");

/** What is settled. Forecasts are kept out of it, so that nobody takes one for a promise. */
export function headlineOf(view: ClientView, place: Place, now: number): Headline {
  const { status, appointment, date } = view;
  if (view.movedTo) return { sentence: "movedToDate", at: view.movedTo.appointment, detail: "", tone: "moved" };
  if (view.cancelled) return { sentence: "cancelled", detail: t("newTime"), tone: "moved" };
  if (status === "done") return quiet("done", t("thanks"));
  if (status === "absent") return quiet("absent", t("ifWrong"));
  if (view.state === "over") return quiet("dayOver", t("newTime"));
  if (status === "inService") return { sentence: "yourTurn", detail: view.server ?? "", tone: "firm" };
  if (view.steppedOut) return { sentence: "steppedOut", detail: placeKept(view, place, now), tone: "firm" };
  if (status === "waiting") return { sentence: "checkedIn", detail: t("stayClose"), tone: "firm" };
  if (!appointment) return quiet("noTime", date > place.date(now) ? t("visitOn", { date: longDate(date) }) : t("stayHome"));
  return (minutesBetween(appointment, now) >= 1 ? pastTime : promise)(appointment, view, place, now);
}
