import type { Settings } from "./day";

export const minute = 60_000;

export const iso = (time: number): string => new Date(time).toISOString();

export const minutesBetween = (from: string | number, to: string | number): number =>
  (new Date(to).getTime() - new Date(from).getTime()) / minute;

/** As 2026-03-09T09:41:00, on this browser's clock. */
export function localDateTime(time: string | number): string {
  const date = new Date(time);
  return iso(date.getTime() - date.getTimezoneOffset() * minute).slice(0, 19);
}

export const localDate = (time: string | number): string => localDateTime(time).slice(0, 10);

export const timeOfDay = (time: string): string => localDateTime(time).slice(11, 16);

export function instantOn(date: string, time: string, daysLater = 0): string {
  const instant = new Date(`${date}T${time}`);
  instant.setDate(instant.getDate() + daysLater);
  return instant.toISOString();
}

/** A time of the day. In one that closes after midnight, a time belongs to whichever date is nearer to its hours. */
export function instantIn({ date, opens, closes }: Settings, time: string): string {
  if (opens === null || closes === null || closes > opens) return instantOn(date, time);
  const pastClosing = minutesBetween(instantOn(date, closes), instantOn(date, time));
  return instantOn(date, time, pastClosing <= minutesBetween(instantOn(date, time), instantOn(date, opens)) ? 1 : 0);
}
