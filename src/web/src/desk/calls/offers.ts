import type { DeskDay } from "../../clinic/contract";
import { millis } from "../../live/time";

export type Call = DeskDay["calls"][number];

/** A time on show. It stays as it is until it is confirmed, because someone may be reading it out. */
export interface Offer extends Call {
  /** The version of the day that advised it, by which the service refuses one that another device has overtaken. */
  version: number;
  basis: string;
}

type Source = Pick<DeskDay, "calls" | "version" | "deskVersion" | "state"> & { day: Pick<DeskDay["day"], "clients"> };

export const isSameTime = (one: Call, other?: Call): boolean => millis(one.appointment) === millis(other?.appointment ?? 0);

/** What an offer rests on: the settings, every promise, and who goes before. Undefined once the client needs no time. */
function basisOf(clientId: string, { day: { clients }, deskVersion, state }: Source): string | undefined {
  const toCome = clients.filter((each) => !each.arrivedAt && !each.startedAt && !each.finishedAt && !each.absent);
  const place = toCome.findIndex((each) => each.id === clientId);
  if (place < 0 || state === "over") return undefined;
  const before = toCome.slice(0, place).filter((each) => !each.appointment);
  const promises = clients.flatMap(({ id, appointment }) => (appointment ? `${id} ${appointment}` : []));
  return JSON.stringify([deskVersion, toCome[place]?.server, before.map((each) => each.id), promises]);
}

/** The offers to show for this view of the day, given those on show before. */
export function offersFor(view: Source, shown: Offer[]): Offer[] {
  const isAdvised = (offer: Call) => view.calls.some((call) => call.clientId === offer.clientId && isSameTime(call, offer));
  const isGivenAway = (offer: Call) => !isAdvised(offer) && view.calls.some((call) => isSameTime(call, offer));
  const held = shown.filter((offer) => offer.basis === basisOf(offer.clientId, view) && !isGivenAway(offer));
  const fresh = view.calls
    .filter((call) => !held.some((offer) => offer.clientId === call.clientId))
    .map((call) => ({ ...call, version: view.version, basis: basisOf(call.clientId, view) ?? "" }));
  return [...held, ...fresh].sort((one, other) => millis(one.appointment) - millis(other.appointment));
}
