import type { Schemas } from "../api/problem";
import type { Place } from "../live/Place";
import { millis, minute } from "../live/time";
import type { ClientRecord, DeskDay, DeskKind, Plan, Settings } from "./contract";

export type Status = Schemas["ClientStatus"];

/** All that is known of one client. */
export interface Person extends ClientRecord {
  name: string;
  ticket: DeskDay["tickets"][number];
  status: Status;
  forecast?: Schemas["PlannedClient"];
  assumptions: Schemas["PlanAssumption"][];
}

/** One server and their clients. */
export interface Lane {
  id: string;
  name: string;
  record: Schemas["DayServerRequest"];
  plan?: Schemas["PlannedServer"];
  current?: Person;
  /** Those in a visit or waiting for one, and those to come who can see nobody else. */
  people: Person[];
  /** The end of a break that is under way, or that begins when the visit in hand is over. */
  awayUntil?: number;
}

/** A day as the screens show it. */
export interface Board {
  date: string;
  day: DeskDay["day"];
  plan: Plan;
  place: Place;
  now: number;
  kinds: DeskKind[];
  /** In calling order. */
  people: Person[];
  lanes: Lane[];
}

type Source = Pick<DeskDay, "date" | "day" | "tickets" | "plan">;

function statusOf(client: ClientRecord, isAssumedFinished: boolean): Status {
  if (client.absent) return "absent";
  if (client.finishedAt || (client.startedAt && isAssumedFinished)) return "done";
  if (client.startedAt) return "inService";
  if (client.arrivedAt) return "waiting";
  return client.appointment ? "promised" : "unscheduled";
}

function peopleOf({ day, tickets, plan }: Source): Person[] {
  const forecasts = new Map(plan.clients.map((client) => [client.id, client]));
  return day.clients.flatMap((client, index) => {
    const [ticket, forecast] = [tickets[index], forecasts.get(client.id)];
    if (!ticket) return [];
    const assumed = plan.assumptions.filter((each) => each.clientId === client.id);
    const isAssumedFinished = !client.finishedAt && assumed.some((each) => each.code === "assumedFinished");
    const status = statusOf(client, isAssumedFinished);
    // A tap that the plan does not know of yet has settled what it assumed.
    const isSettled = forecast?.status !== status || (status === "done" && !isAssumedFinished);
    const name = ticket.label || (ticket.ticket ? `Ticket ${ticket.ticket}` : "New client");
    return { ...client, name, ticket, status, forecast, assumptions: isSettled ? [] : assumed };
  });
}

export const isToCome = ({ status }: Person): boolean => status === "promised" || status === "unscheduled";

/** Whether the desk has nothing more to do for them. */
export const isOver = ({ status, assumptions }: Person): boolean =>
  status === "absent" || (status === "done" && assumptions.length === 0);

export const maySee = (server: string, person: Person): boolean =>
  person.server ? person.server === server : (person.eligibleServers?.includes(server) ?? true);

const stage: Record<Status, number> = { done: 0, inService: 1, waiting: 2, promised: 3, unscheduled: 4, absent: 5 };

function placeInStage({ status, forecast, appointment }: Person): number {
  const time = status === "waiting" ? forecast?.expectedStart : status === "promised" ? appointment : undefined;
  return time ? millis(time) : Number.MAX_SAFE_INTEGER;
}

const aheadOf = ({ status, forecast }: Person): number =>
  status === "waiting" ? (forecast?.ahead ?? Number.MAX_SAFE_INTEGER) : 0;

/** The order on a screen. Those still to come stay in the order of their times, so that no row moves under a finger. */
export const inTurn = (people: Person[]): Person[] =>
  [...people].sort(
    (one, other) =>
      stage[one.status] - stage[other.status] || aheadOf(one) - aheadOf(other) || placeInStage(one) - placeInStage(other),
  );

/** Here before their time, with no urgency to put them first. */
export const isEarly = ({ status, appointment, priority }: Person, now: number): boolean =>
  status === "waiting" && !priority && millis(appointment ?? now) > now;

function isExpectedBefore(person: Person, other: Person): boolean {
  const [start, otherStart] = [person.forecast?.expectedStart, other.forecast?.expectedStart];
  if (!start || !otherStart || person.assumptions.some(({ code }) => code === "notComing")) return false;
  return millis(start) < millis(otherStart);
}

/** As `inTurn`, but whoever is early stands below those still to come who start before them. */
function inLane(people: Person[], now: number): Person[] {
  const sorted = inTurn(people);
  const coming = sorted.filter(isToCome);
  const here = sorted.filter((person) => !isToCome(person));
  function takeThoseBefore(person: Person): Person[] {
    const isBefore = coming.map((each) => each.status === "promised" && isExpectedBefore(each, person));
    return coming.splice(0, isBefore.lastIndexOf(true) + 1);
  }
  const merged = here.flatMap((person) => (isEarly(person, now) ? [...takeThoseBefore(person), person] : person));
  return [...merged, ...coming];
}

function laneIdOf(person: Person, servers: Lane["record"][], now: number): string | undefined {
  const possible = servers.filter(({ id }) => maySee(id, person));
  if (possible.length === 1) return possible[0]?.id;
  const standIn = possible.find((server) => !awayUntil(server, now)) ?? possible[0];
  return isToCome(person) ? undefined : (person.forecast?.likelyServer ?? standIn?.id);
}

export const endOf = ({ from, to, minutes }: Schemas["BreakRequest"]): number =>
  to ? millis(to) : millis(from) + (minutes ?? 0) * minute;

function awayUntil({ breaks }: Schemas["DayServerRequest"], now: number): number | undefined {
  const ends = (breaks ?? []).filter((each) => millis(each.from) <= now && now < endOf(each)).map(endOf);
  return ends.length > 0 ? Math.max(...ends) : undefined;
}

/** The id of the one server of a desk that names none. */
export const soleServer = "main";

export function serverName(id: string, settings: Pick<Settings, "servers">): string {
  const name = settings.servers?.find((server) => server.id === id)?.name;
  return name || (id === soleServer ? "The room" : id);
}

export function boardOf(source: Source, settings: Pick<Settings, "servers" | "kinds">, place: Place, now: number): Board {
  const { date, day, plan } = source;
  const people = peopleOf(source);
  const servers = day.servers ?? [];
  const lanes = servers.map((record): Lane => {
    const isOwn = (person: Person) => !isOver(person) && laneIdOf(person, servers, now) === record.id;
    const own = inLane(people.filter(isOwn), now);
    const inService = own.filter((person) => person.status === "inService");
    return {
      id: record.id,
      name: serverName(record.id, settings),
      record,
      plan: plan.servers.find((server) => server.id === record.id),
      current: inService.sort((one, other) => millis(other.startedAt ?? 0) - millis(one.startedAt ?? 0))[0],
      people: own,
      awayUntil: awayUntil(record, now),
    };
  });
  return { date, day, plan, place, now, kinds: settings.kinds ?? [], people, lanes };
}

export const personOf = ({ people }: Board, id?: string | null): Person | undefined => people.find((each) => each.id === id);

export const laneOf = ({ lanes }: Board, id?: string | null): Lane | undefined => lanes.find((each) => each.id === id);
