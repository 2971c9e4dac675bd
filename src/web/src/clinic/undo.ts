import { deviceMemory } from "../live/deviceMemory";
import { newId } from "../live/newId";
import type { DeskEvent, PastEvent } from "./contract";

// An event's id is author.tap.step. So the day's own events say what a screen can undo, also after a reload.
const authors = new Map<string, string>();

/** Stands for one kind of screen in this browser. */
export function authorOf(screen: string): string {
  const author = authors.get(screen) ?? deviceMemory.recall(`author.${screen}`) ?? newId();
  if (!authors.has(screen)) deviceMemory.keep(`author.${screen}`, author);
  authors.set(screen, author);
  return author;
}

/** The events of one tap, with their ids and its time. */
export function stamped(steps: Omit<DeskEvent, "id">[], author: string, at: string): DeskEvent[] {
  const tap = newId();
  return steps.map((step, index) => ({ at, ...step, id: `${author}.${tap}.${index}` }));
}

const tapOf = ({ id }: { id: string }): string => id.slice(0, id.lastIndexOf("."));

/** The events of an author's last tap that still stands, last step first. `past` is newest first, `unsent` oldest first. */
export function lastTap(author: string, past: PastEvent[], unsent: DeskEvent[]): DeskEvent[] {
  const undone = new Set(unsent.map((event) => event.eventId));
  const standing = [...[...unsent].reverse(), ...past.filter((event) => event.canUndo && !event.undone)].filter(
    (event) => event.id.startsWith(`${author}.`) && event.type !== "undone" && !undone.has(event.id),
  );
  const [last] = standing;
  return last ? standing.filter((event) => tapOf(event) === tapOf(last)) : [];
}
