import type { Board, Person } from "../../clinic/board";
import { millis } from "../../live/time";
import { meantBy } from "./meant";
import type { BookingList } from "./reading";

/** A row of a list whose time is not the one on the desk. */
export interface TimeChange {
  person: Person;
  present: string;
  listed: string;
  /** Why the desk will not take it. */
  keptAs?: "begun" | "moved";
}

/** The service's rule: a list undoes neither a start nor a move, and takes any time within a move for that move. */
function whyKept({ startedAt, finishedAt, bookedFor, appointment }: Person, listed: number): TimeChange["keptAs"] {
  if (startedAt || finishedAt) return "begun";
  return bookedFor && appointment && millis(bookedFor) <= listed && listed < millis(appointment) ? "moved" : undefined;
}

export function timeChanges(clients: BookingList["clients"], board: Board): TimeChange[] {
  const people = meantBy(clients, board);
  return clients.flatMap(({ appointment: listed }, row) => {
    const person = people[row];
    if (!person?.appointment || millis(person.appointment) === millis(listed)) return [];
    return { person, present: person.appointment, listed, keptAs: whyKept(person, millis(listed)) };
  });
}
