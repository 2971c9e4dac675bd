import { withClient } from "../day/changes";
import { type Day, emptyDay, statusOf } from "../day/day";
import { iso, minutesBetween } from "../day/localTime";

/** How long the made-up visits turn out to take. The service learns each only as it ends. */
export const lengths = [12, 31, 22, 9, 26, 8, 11, 9];
export const slot = 16;
export const opens = "09:00";

export function demoDay(date: string): Day {
  const { format, settings } = emptyDay(date);
  const kind = { ...settings.kinds[0], mean: slot, spread: 8 };
  return {
    format,
    settings: { ...settings, opens, noticeMinutes: 10, roundToMinutes: 1, kinds: [kind] },
    clients: lengths.map((_, index) => ({ id: `demo${index}`, name: `Client ${index + 1}`, kind: kind.id })),
  };
}

/** Records what happens at this minute. Clients are punctual and are seen in turn. The same object means nothing happened. */
export function advance(start: Day, now: number): Day {
  let day = start;
  for (const [index, client] of start.clients.entries()) {
    const { id, appointment, startedAt } = client;
    if (statusOf(client) === "promised" && appointment && Date.parse(appointment) <= now) {
      day = withClient(day, id, { arrivedAt: iso(now) });
    } else if (statusOf(client) === "inService" && startedAt && minutesBetween(startedAt, now) >= (lengths[index] ?? 0)) {
      day = withClient(day, id, { finishedAt: iso(now) });
    }
  }

  const statuses = day.clients.map(statusOf);
  const next = day.clients[statuses.indexOf("waiting")];
  return next && !statuses.includes("inService") ? withClient(day, next.id, { startedAt: iso(now) }) : day;
}

/** The minutes lost if the demo's clients arrive at these minutes of the day. */
export function losses(arrivals: number[]): { waiting: number; idle: number } {
  let [free, waiting, idle] = [0, 0, 0];
  for (const [index, arrival] of arrivals.entries()) {
    waiting += Math.max(0, free - arrival);
    idle += Math.max(0, arrival - free);
    free = Math.max(free, arrival) + (lengths[index] ?? 0);
  }
  return { waiting, idle };
}
