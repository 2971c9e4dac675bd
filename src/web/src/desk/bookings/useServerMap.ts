import { useState } from "preact/hooks";
import { deskDoor } from "../../clinic/doors";
import type { Clinic } from "../../clinic/useClinic";
import { deviceMemory, parseOwn } from "../../live/deviceMemory";
import { request } from "../../live/request";
import { serverChoices } from "../edit/choices";
import type { BookingList } from "./reading";
import { serverMeant } from "./servers";

// Choices that no server's id can be mistaken for.
const [anyone, addToDesk, leaveOut] = ["", "\nadd", "\nleave out"];

/** Whom each of a file's servers stands for. The answers are remembered, since tomorrow's export spells them the same. */
export function useServerMap({ token, desk, board }: Clinic) {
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

  /** Adds the servers that were asked for, and gives the list's clients with the desk's own. */
  async function settle({ clients, servers }: BookingList): Promise<BookingList["clients"]> {
    const { name, autoTell, settings } = desk;
    const known = settings.servers ?? board.lanes.map(({ id }) => ({ id }));
    const added = servers.filter((id) => serverOf(id) === addToDesk && !known.some((each) => each.id === id));
    if (added.length > 0) {
      const more = { servers: [...known, ...added.map((id) => ({ id, name: id }))], noticeMinutes: settings.noticeMinutes ?? 0 };
      await request("PUT", deskDoor(token), { name, autoTell, settings: { ...settings, ...more } });
    }

    return clients.flatMap((client) => {
      const server = client.server ? serverOf(client.server) : anyone;
      return server === leaveOut ? [] : { ...client, server: server === addToDesk ? client.server : server || undefined };
    });
  }

  return { choices, serverOf, give, settle };
}
