import { deskIdOf } from "../clinic/doors";
import { deviceMemory, parseOwn } from "../live/deviceMemory";
import { hashOf } from "../live/links";

export interface KnownDesk {
  token: string;
  name: string;
  openedAt: number;
}

const prefix = "desk.";

/** The desks that this browser has opened, the latest first. Each has its own key, as its token may be the only copy. */
export const knownDesks = (): KnownDesk[] =>
  deviceMemory
    .namesFrom(prefix)
    .flatMap((name) => parseOwn<KnownDesk>(deviceMemory.recall(name)) ?? [])
    .sort((one, other) => other.openedAt - one.openedAt);

/** False if the browser would not keep it. */
export const rememberDesk = (token: string, name: string): boolean =>
  deviceMemory.keep(prefix + deskIdOf(token), JSON.stringify({ token, name, openedAt: Date.now() }));

export function forgetDesk(token: string): void {
  if (knownDesks().some((known) => known.token === token)) deviceMemory.forget(prefix + deskIdOf(token));
}

/** Without a date it shows the running day. */
export function goToDesk(token: string, date?: string): void {
  location.hash = hashOf({ screen: "desk", token, part: date });
}

/** The address of the first screen, also in a browser that knows a desk. */
export const setUpHash = "#desk?new";
