import { addDays, millis } from "../live/time";
import type { Board } from "./board";

/** A time of day as an instant. On a day that runs past midnight, it belongs to whichever date is nearer to the day. */
export function timeOnDay({ date, day, place, now }: Pick<Board, "date" | "day" | "place" | "now">, timeOfDay: string): string {
  const next = addDays(date, 1);
  const [first, second] = [place.instant(date, timeOfDay), place.instant(next, timeOfDay)];
  if (!day.closesAt || place.date(day.closesAt) !== next) return first;
  const middle = day.opensAt ? (millis(day.opensAt) + millis(day.closesAt)) / 2 : now;
  return Math.abs(millis(second) - middle) < Math.abs(millis(first) - middle) ? second : first;
}
