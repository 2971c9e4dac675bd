import { useState } from "preact/hooks";
import { deviceMemory, parseOwn } from "../../live/deviceMemory";

// A day shows no more events than this, so an older mark has nothing left to hide.
const mostKept = 50;

/** The replies marked as seen in this browser. Where storage is blocked, a mark lasts until the next reload. */
export function useSeen(deskId: string): { seen: string[]; markSeen: (eventId: string) => void } {
  const name = `seen.${deskId}`;
  const [inTab, setInTab] = useState<string[]>([]);
  const kept = () => parseOwn<string[]>(deviceMemory.recall(name)) ?? [];

  function markSeen(eventId: string) {
    deviceMemory.keep(name, JSON.stringify([...kept(), eventId].slice(-mostKept)));
    setInTab([...inTab, eventId]);
  }
  return { seen: [...kept(), ...inTab], markSeen };
}
