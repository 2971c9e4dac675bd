import { type Board, personOf } from "../../clinic/board";
import { count } from "../../lib/format";
import { longDate } from "../../live/Place";
import { Notice } from "../../ui/Notice";
import { meantBy } from "./meant";
import { type BookingList, skipReasons } from "./reading";
import { type TimeChange, timeChanges } from "./timeChanges";

const rowsNamed = 5;

function leftOut({ reason, count: many, rows }: BookingList["skipped"][number]): string {
  const isFault = ["missingTime", "unreadableTime", "extraCells"].includes(reason);
  const where = ` (row ${rows.slice(0, rowsNamed).join(", ")}${many > rowsNamed ? " and more" : ""})`;
  return `${many} ${skipReasons[reason]}${isFault ? where : ""}`;
}

function keptTime({ person, present, listed, keptAs }: TimeChange, { place }: Board): string {
  const reason = keptAs === "begun" ? "their visit has begun" : "a list never undoes the desk's move";
  return `${person.name} stays at ${place.clock(present)}, not ${place.clock(listed)}: ${reason}.`;
}

const newTime = ({ person, present, listed }: TimeChange, { place }: Board): string =>
  `${person.name} from ${place.clock(present)} to ${place.clock(listed)}`;

/** What a file holds for the day, before any of it is stored. */
export function Preview({ list, board }: { list: BookingList; board: Board }) {
  const { clients, cancelledIds, skipped, otherDates, notes } = list;
  const changes = timeChanges(clients, board);
  const [kept, taken] = [changes.filter(({ keptAs }) => keptAs), changes.filter(({ keptAs }) => !keptAs)];
  const known = meantBy(clients, board).filter(Boolean).length - kept.length;
  const cancelled = cancelledIds.filter((id) => personOf(board, id)).length;
  return (
    <>
      <div role="status">
        <h3>
          {count(clients.length, "booking")} on {longDate(board.date)}
        </h3>
        <ul class="notes hint">
          {known > 0 && <li>{known} already on the list, and only brought up to date.</li>}
          {taken.length > 0 && (
            // The page is not told what the last list held, and the service takes only what differs from that.
            <li>New times, unless the last list had them too: {taken.map((each) => newTime(each, board)).join(", ")}.</li>
          )}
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
      {kept.length > 0 && (
        <Notice tone="warning">
          {kept.map((each) => (
            <p key={each.person.id}>{keptTime(each, board)}</p>
          ))}
          <p>To change such a time, use the pencil in their row.</p>
        </Notice>
      )}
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
