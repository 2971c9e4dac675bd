import { type Board, type Person, personOf } from "../../clinic/board";
import { millis, minute } from "../../live/time";
import type { BookingList } from "./reading";

type Row = BookingList["clients"][number];

// The service's rule: a time more than this after a start is another visit.
const mostRounding = 15 * minute;

const hasNameAndTime = ({ ticket, appointment, bookedFor }: Person, row: Row): boolean =>
  ticket.label === row.label && [appointment, bookedFor].some((time) => time && millis(time) === millis(row.appointment));

const isAnotherVisit = ({ startedAt }: Person, row: Row): boolean =>
  Boolean(startedAt) && millis(row.appointment) > millis(startedAt ?? 0) + mostRounding;

/** By row, whom on the desk it means. The ids of namesakes shift from file to file, so a name with its time comes first. */
export function meantBy(rows: Row[], board: Board): (Person | undefined)[] {
  const sure = rows.map((row) => {
    const alike = board.people.filter((person) => hasNameAndTime(person, row));
    return alike.find(({ id }) => id === row.id) ?? alike[0];
  });
  function byId(row: Row): Person | undefined {
    const person = personOf(board, row.id);
    return person && !sure.includes(person) && !isAnotherVisit(person, row) ? person : undefined;
  }
  return rows.map((row, index) => sure[index] ?? byId(row));
}
