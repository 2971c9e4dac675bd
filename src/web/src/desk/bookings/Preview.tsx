import { type Board, personOf } from "../../clinic/board";
import { count } from "../../lib/format";
import { longDate } from "../../live/Place";
import { Notice } from "../../ui/Notice";
import { type BookingList, skipReasons } from "./reading";

const rowsNamed = 5;

function leftOut({ reason, count: many, rows }: BookingList["skipped"][number]): string {
  const isFault = ["missingTime", "unreadableTime", "extraCells"].includes(reason);
  const where = ` (row ${rows.slice(0, rowsNamed).join(", ")}${many > rowsNamed ? " and more" : ""})`;
  return `${many} ${skipReasons[reason]}${isFault ? where : ""}`;
}

/** What a file holds for the day, before any of it is stored. */
export function Preview({ list, board }: { list: BookingList; board: Board }) {
  const { clients, cancelledIds, skipped, otherDates, notes } = list;
  const known = clients.filter(({ id }) => personOf(board, id)).length;
  const cancelled = cancelledIds.filter((id) => personOf(board, id)).length;
  return (
    <>
      <div role="status">
        <h3>
          {count(clients.length, "booking")} on {longDate(board.date)}
        </h3>
        <ul class="notes hint">
          {known > 0 && <li>{known} already on the list, and only brought up to date.</li>}
          {cancelled > 0 && <li>{cancelled} on the list now cancelled.</li>}
          {skipped.length > 0 && <li>Left out: {skipped.map(leftOut).join(", ")}.</li>}
          {clients.length === 0 && otherDates.length > 0 && (
            <li>The file has {otherDates.map(longDate).join("; ")}. The arrows beside the desk's date lead there.</li>
          )}
          {notes.map((note) => (
            <li key={note}>{note}</li>
          ))}
        </ul>
      </div>
      {list.hasMorePages && <Notice tone="warning">This is one page of a longer export. Bring in its other pages too.</Notice>}
      {clients.length > 0 && (
        // biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it
        <section class="scrolls" aria-label="The bookings" tabIndex={0}>
          <table class="listing">
            <thead>
              <tr>
                {["Time", "Name", "With", "Visit"].map((title) => (
                  <th key={title}>{title}</th>
                ))}
              </tr>
            </thead>
            <tbody>
              {clients.map(({ id, appointment, label, server, kind, minutes }) => (
                <tr key={id}>
                  <td>{board.place.clock(appointment)}</td>
                  <td>{label}</td>
                  <td>{server}</td>
                  <td>{[kind, minutes && `${minutes} min`].filter(Boolean).join(", ")}</td>
                </tr>
              ))}
            </tbody>
          </table>
        </section>
      )}
    </>
  );
}
