import { useState } from "preact/hooks";
import type { Settings } from "../../clinic/contract";
import type { Clinic } from "../../clinic/useClinic";
import { deviceMemory, parseOwn } from "../../live/deviceMemory";
import { serverChoices } from "../edit/choices";
import type { BookingList } from "./reading";
import { serverMeant } from "./servers";

// Choices that no server's id can be mistaken for.
const [anyone, addToDesk, leaveOut] = ["", "\nadd", "\nleave out"];

/** Whom each of a file's servers stands for. The answers are remembered, since tomorrow's export spells them the same. */
export function useServerMap({ desk, board }: Clinic) {
  const memoryName = `servers.${desk.id}`;
  const [given, setGiven] = useState(() => new Map(parseOwn<[string, string][]>(deviceMemory.recall(memoryName))));
  const choices = [...serverChoices(board), [addToDesk, "Add to the desk"] as const, [leaveOut, "Leave these out"] as const];

  const serverOf = (written: string): string =>
    choices.find(([id]) => id === given.get(written))?.[0] ?? serverMeant(written, board.lanes) ?? anyone;

  function give(written: string, server: string) {
    const changed = new Map(given).set(written, server);
    setGiven(changed);
    deviceMemory.keep(memoryName, JSON.stringify([...changed].filter(([, id]) => id !== addToDesk)));
  }

  /** The settings that change if any of the list's servers is to be added. */
  function additions({ servers }: BookingList): Partial<Settings> {
    const known = desk.settings.servers ?? board.lanes.map(({ id }) => ({ id }));
    const added = servers.filter((id) => serverOf(id) === addToDesk && !known.some((each) => each.id === id));
    if (added.length === 0) return {};
    return { servers: [...known, ...added.map((id) => ({ id, name: id }))], noticeMinutes: desk.settings.noticeMinutes ?? 0 };
  }

  const clientsOf = ({ clients }: BookingList): BookingList["clients"] =>
    clients.flatMap((client) => {
      const server = client.server ? serverOf(client.server) : anyone;
      return server === leaveOut ? [] : { ...client, server: server === addToDesk ? client.server : server || undefined };
    });

  return { choices, serverOf, give, additions, clientsOf };
}
