import { type Client, type Day, newId, statusOf } from "./day";
import { localDate } from "./localTime";

export const withClient = (day: Day, id: string, changes: Partial<Client>): Day => ({
  ...day,
  clients: day.clients.map((client) => (client.id === id ? { ...client, ...changes } : client)),
});

export const withoutClient = (day: Day, id: string): Day => ({ ...day, clients: day.clients.filter((each) => each.id !== id) });

export function freeName({ clients }: Day): string {
  let number = clients.length + 1;
  while (clients.some((client) => client.name === `Client ${number}`)) number++;
  return `Client ${number}`;
}

/** A day that lay empty since an earlier date begins today. */
export function withNewClient(day: Day, name: string, kind: string, now: number): Day {
  const { settings, clients } = day;
  const date = clients.length === 0 && settings.date < localDate(now) ? localDate(now) : settings.date;
  const known = settings.kinds.find((each) => each.id === kind) ?? settings.kinds[0];
  return { ...day, settings: { ...settings, date }, clients: [...clients, { id: newId(), name, kind: known.id }] };
}

/** The order matters only among those who have no time yet, so a move passes over everyone else. */
export function neighbour({ clients }: Day, id: string, step: -1 | 1): Client | undefined {
  const line = clients.filter((client) => statusOf(client) === "unscheduled");
  const place = line.findIndex((client) => client.id === id);
  return place < 0 ? undefined : line[place + step];
}

export function moved(day: Day, id: string, step: -1 | 1): Day {
  const [one, other] = [day.clients.find((client) => client.id === id), neighbour(day, id, step)];
  if (!one || !other) return day;
  return { ...day, clients: day.clients.map((client) => (client === one ? other : client === other ? one : client)) };
}

export const nextDay = (day: Day, now: number): Day => ({
  ...day,
  settings: { ...day.settings, date: localDate(now) },
  clients: [],
});
