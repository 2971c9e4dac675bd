import type { Board } from "../../clinic/board";
import { toCsv } from "../../lib/csv";
import { millis, minute } from "../../live/time";
import { minutesToPhone } from "../settings/draft";

const perServer = 6;

/** A made-up list to try the desk with: from now, or on another date from its opening. */
export function exampleList({ date, day, lanes, place, now }: Board): string {
  const slotMs = Math.max(1, Math.round(day.serviceTime?.mean ?? 15)) * minute;
  // One of the first server's clients is then due for a decision, so that a break moves someone at once.
  const soon = now + ((((day.noticeMinutes ?? 0) + minutesToPhone) * minute) % slotMs);
  const first = place.date(now) === date ? soon : millis(day.opensAt ?? place.instant(date, "09:00"));
  const rows = Array.from({ length: perServer * lanes.length }, (_, index) => {
    const time = first + Math.floor(((index / lanes.length) * slotMs) / minute) * minute;
    return [place.dateTime(time).slice(0, 16), `Client ${index + 1}`, lanes[index % lanes.length]?.name];
  });
  return toCsv([["Time", "Name", "Doctor"], ...rows]).replace("\uFEFF", "");
}
