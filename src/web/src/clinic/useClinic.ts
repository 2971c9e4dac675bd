import { useEffect, useMemo, useState } from "preact/hooks";
import { tabMemory } from "../lib/tabMemory";
import { parseOwn } from "../live/deviceMemory";
import type { Feed } from "../live/Feed";
import { useFeed, useOutbox } from "../live/hooks";
import type { Outbox } from "../live/Outbox";
import { Place } from "../live/Place";
import { request } from "../live/request";
import { serviceNow, useNow } from "../live/serviceClock";
import { iso } from "../live/time";
import { type Board, boardOf } from "./board";
import type { Desk, DeskDay, DeskEvent } from "./contract";
import { dayDoor, deskDoor, deskIdOf } from "./doors";
import { authorOf, lastTap, stamped } from "./undo";
import { withUnsent } from "./unsent";
import { describeEvent } from "./words";

export type Step = Omit<DeskEvent, "id">;

interface Parcel {
  date: string;
  event: DeskEvent;
}

/** One day of a stored desk, and the ways to act on it. */
export interface Clinic {
  token: string;
  author: string;
  desk: Desk;
  view: DeskDay;
  board: Board;
  feed: Feed<DeskDay>;
  outbox: Outbox<Parcel>;
  /** Whether the plan on show knows of everything that has happened. */
  isCurrent: boolean;
  /** What Undo would take back. */
  lastTap: DeskEvent[];
  /** Records what has happened, with or without a connection. */
  tap: (...steps: Step[]) => void;
  /** Asks for a change that the service must agree to first, and throws a `Problem` if it does not. */
  send: (...steps: Step[]) => Promise<void>;
}

const memory = tabMemory("lastDesk");

/** The desk's name and settings, read again when its day says that they have changed. */
function useDesk(token: string, feed: Feed<DeskDay>): Desk | undefined {
  const [known, setKnown] = useState(() => parseOwn<{ token: string; desk: Desk; version?: number }>(memory.recall()));
  const version = feed.state.view?.deskVersion;
  const isOwn = known?.token === token;

  // Each sign of life from the service is a reason to try again.
  useEffect(() => {
    if (version === undefined || (isOwn && known.version === version)) return;
    let isWanted = true;
    request<Desk>("GET", deskDoor(token)).then(
      (desk) => {
        memory.keep(JSON.stringify({ token, desk }));
        if (isWanted) setKnown({ token, desk, version });
      },
      () => undefined,
    );
    return () => {
      isWanted = false;
    };
  }, [token, version, feed.state.heardAt]);

  return isOwn ? known.desk : undefined;
}

/** `date` may be `today`, which follows the running day. The clinic is missing until there is something to show. */
export function useClinic(screen: "desk" | "room", token: string, date: string): { feed: Feed<DeskDay>; clinic?: Clinic } {
  const feed = useFeed<DeskDay>(dayDoor(token, date, "stream"));
  const post = (parcel: Parcel) => request<DeskDay>("POST", dayDoor(token, parcel.date, "events"), parcel.event);
  const outbox = useOutbox(deskIdOf(token), feed, post);
  const desk = useDesk(token, feed);
  const now = useNow();
  const { view, connection } = feed.state;
  const place = useMemo(() => desk && new Place(desk.settings.timeZone, view?.now), [desk, view]);
  if (!view || !desk || !place) return { feed };

  const author = authorOf(screen);
  const unsent = outbox.state.waiting
    .filter(({ id, content }) => content.date === view.date && !view.events.some((event) => event.id === id))
    .map(({ content }) => content.event);
  const board = boardOf({ ...view, ...withUnsent(view, unsent) }, desk.settings, place, now);
  const stamp = (steps: Step[]) => stamped(steps, author, iso(serviceNow()));
  const clinic: Clinic = {
    token,
    author,
    desk,
    view,
    board,
    feed,
    outbox,
    isCurrent: connection === "live" && unsent.length === 0,
    lastTap: lastTap(author, view.events, unsent),
    tap(...steps) {
      for (const event of stamp(steps)) outbox.add(event.id, describeEvent(event, board), { date: view.date, event });
    },
    async send(...steps) {
      for (const event of stamp(steps)) feed.take(await post({ date: view.date, event }));
    },
  };
  return { feed, clinic };
}
