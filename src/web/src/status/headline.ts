import type { ClientView } from "../clinic/contract";
import { longDate, type Place } from "../live/Place";
import { millis, minutesBetween } from "../live/time";

export interface Headline {
  lead: string;
  /** The date, unless it is today. */
  day?: string;
  big: string;
  detail: string;
  tone: "firm" | "moved" | "quiet";
}

const quiet = (lead: string, big: string, detail: string): Headline => ({ lead, big, detail, tone: "quiet" });

/** Whether the time at which they were expected has gone by without them. */
export const isOverdue = ({ status, appointment, lateUntil }: ClientView, now: number): boolean =>
  status === "promised" && [appointment, lateUntil].every((time) => !time || minutesBetween(time, now) >= 1);

function promise(appointment: string, { bookedFor }: ClientView, place: Place, now: number): Headline {
  const [date, clock] = [place.date(appointment), place.clock(appointment)];
  const when = date === place.date(now) ? { big: clock } : { day: longDate(date), big: `at ${clock}` };
  return bookedFor && millis(bookedFor) !== millis(appointment)
    ? { lead: "Your time has moved to", ...when, detail: `Please be here then. It was ${place.clock(bookedFor)}.`, tone: "moved" }
    : { lead: `Please be here ${when.day ? "on" : "at"}`, ...when, detail: "This is your appointment.", tone: "firm" };
}

function pastTime(appointment: string, view: ClientView, place: Place, now: number): Headline {
  const big = place.clock(appointment);
  if (view.lateUntil && !isOverdue(view, now))
    return { lead: "You are expected at about", big: place.clock(view.lateUntil), detail: `Your time was ${big}.`, tone: "firm" };
  const detail = "You are not checked in, so others may go first. Please tell us below whether you are here, late or not coming.";
  return { lead: "Your time was", big, detail, tone: "moved" };
}

function noTime({ date }: ClientView, place: Place, now: number): Headline {
  const first = date > place.date(now) ? `Your visit is on ${longDate(date)}.` : "There is no need to leave yet.";
  return quiet("You have", "no time yet", `${first} Your time will show here.`);
}

/** What is settled. Forecasts are kept out of it, so that nobody takes one for a promise. */
export function headlineOf(view: ClientView, place: Place, now: number): Headline {
  if (view.status === "done") return quiet("Your visit is", "over", "Thank you for coming.");
  if (view.status === "absent") return quiet("You are", "not expected", "If that is wrong, please contact the front desk.");
  if (view.state === "over") return quiet("This day is", "over", "Please contact the front desk for a new time.");
  if (view.status === "inService") return { lead: "It is", big: "your turn", detail: view.server ?? "", tone: "firm" };
  if (view.status === "waiting") return { lead: "You are", big: "checked in", detail: "Please stay close by.", tone: "firm" };
  if (!view.appointment) return noTime(view, place, now);
  const hasPassed = minutesBetween(view.appointment, now) >= 1;
  return hasPassed ? pastTime(view.appointment, view, place, now) : promise(view.appointment, view, place, now);
}
