import { addDays, hour, millis } from "../live/time";
import type { Board } from "./board";

// Until this hour of the next date, a day may still be running over.
const overrunMs = 4 * hour;

/** A time of day as an instant. On a day that runs past midnight, it belongs to whichever date is nearer to the day. */
export function timeOnDay({ date, day, place, now }: Pick<Board, "date" | "day" | "place" | "now">, timeOfDay: string): string {
  const next = addDays(date, 1);
  const [first, second] = [place.instant(date, timeOfDay), place.instant(next, timeOfDay)];
  const nearerTo = (time: number) => (Math.abs(millis(second) - time) < Math.abs(millis(first) - time) ? second : first);
  const sinceMidnight = now - millis(place.instant(next, "00:00"));
  if (day.closesAt && place.date(day.closesAt) === next) {
    return nearerTo(day.opensAt ? (millis(day.opensAt) + millis(day.closesAt)) / 2 : now);
  }

  const isOverrun = sinceMidnight >= 0 && sinceMidnight < overrunMs && millis(second) - now < overrunMs;
  return isOverrun ? second : first;
}
