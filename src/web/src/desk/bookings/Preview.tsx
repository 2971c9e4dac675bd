import { type Board, laneOf } from "../../clinic/board";
import { t as clinicText } from "../../clinic/texts";
import { locale } from "../../language/language";
import { longDate } from "../../live/Place";
import { millis } from "../../live/time";
import { Notice } from "../../ui/Notice";
import { notes as noteTexts } from "./noteTexts";
import { skips, t } from "./texts";
import { type MergedFile, type Row, rowsOf } from "./upload";

const [rowsNamed, rowsListed] = [5, 200];

export const nameOf = ({ label }: Row): string => label ?? clinicText("aClient");

function leftOut({ reason, count, rows }: MergedFile["read"]["skipped"][number]): string {
  const what = skips(reason, { count });
  if (!["missingTime", "unreadableTime", "extraCells"].includes(reason)) return what;
  return t(count > rowsNamed ? "inRowsAndMore" : "inRows", { what, many: count, rows: rows.slice(0, rowsNamed).join(", ") });
}

function noteInWords({ code, values, message, row, count }: MergedFile["read"]["noteDetails"][number]): string {
  if (!noteTexts.has(code)) return message;
  const [date, many] = [values.date && longDate(values.date), values.rows?.split(",").length];
  // Which values a note has goes with its code, which the types cannot follow.
  const note = noteTexts(code, { ...values, date, many } as never);
  return row === null ? note : noteTexts((count ?? 1) > 1 ? "inRows" : "inRow", { note, row, count: count ?? 1 });
}

/** Where the file and what the desk has done or said disagree. */
function clashOf(row: Row, { place }: Board): string[] {
  const { change, was, appointment, begun, told } = row;
  if (change !== "kept" && !(change === "moved" && told)) return [];
  const name = nameOf(row);
  if (!was || !appointment || millis(was) === millis(appointment)) return begun ? [] : [t("keptOff", { name })];
  const key = change === "moved" ? "wasTold" : begun ? "keptBegun" : "keptMoved";
  return [t(key, { name, present: place.clock(was), listed: place.clock(appointment) })];
}

function heading({ dates }: MergedFile, date: string, isOneDate: boolean): string {
  const count = dates.reduce((sum, { added, changed, unchanged }) => sum + added + changed + unchanged, 0);
  const [first, last] = [dates[0], dates.at(-1)];
  if (!first || !last) return t(isOneDate ? "noneThatDay" : "none", { date: longDate(date) });
  if (first === last) return t("onDate", { count, date: longDate(first.date) });
  return t("onDates", { count, dates: dates.length, first: longDate(first.date), last: longDate(last.date) });
}

function Rows({ rows, board, withDates }: { rows: Row[]; board: Board; withDates: boolean }) {
  const { place } = board;
  const shortDate = new Intl.DateTimeFormat(locale(), { day: "numeric", month: "short", timeZone: "UTC" });
  const when = (time: string | null) =>
    time && `${withDates ? `${shortDate.format(millis(place.date(time)))} ` : ""}${place.clock(time)}`;
  const changeOf = ({ change, was }: Row) =>
    change === "moved" && was
      ? t("rowMoved", { time: place.clock(was) })
      : t(change === "added" ? "rowAdded" : change === "removed" ? "rowRemoved" : "rowChanged");
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it
    <section class="scrolls" aria-label={t("theBookings")} tabIndex={0}>
      <table class="listing">
        <thead>
          <tr>
            {(["time", "name", "with", "visit", "change"] as const).map((title) => (
              <th key={title}>{t(title)}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.slice(0, rowsListed).map((row) => (
            <tr key={`${row.clientId} ${row.appointment}`}>
              <td>{when(row.appointment ?? row.was)}</td>
              <td>{row.label}</td>
              <td>{laneOf(board, row.server)?.name ?? row.server}</td>
              <td>{[row.kind, row.minutes && t("minutes", { minutes: row.minutes })].filter(Boolean).join(", ")}</td>
              <td>{changeOf(row)}</td>
            </tr>
          ))}
        </tbody>
      </table>
      {rows.length > rowsListed && <p class="hint">{t("andMore", { count: rows.length - rowsListed })}</p>}
    </section>
  );
}

/** What a file would do to the desk, as the service has worked it out. */
export function Preview({ merged, board, isOneDate }: { merged: MergedFile; board: Board; isOneDate: boolean }) {
  const { dates, read } = merged;
  const rows = rowsOf(merged);
  const clashes = rows.flatMap((row) => clashOf(row, board));
  const listed = rows.filter(({ change }) => change !== "kept" && change !== "missing");
  const unreachable = listed.filter(({ contactFaults }) => contactFaults.some((fault) => fault !== "unknownLanguage"));
  const counts = (["added", "changed", "unchanged", "removed", "breaks"] as const).flatMap((what) => {
    const count = dates.reduce((sum, date) => sum + date[what], 0);
    return count > 0 ? t(what, { count }) : [];
  });
  const notes = [
    counts.join(" "),
    read.skipped.length > 0 && t("leftOut", { list: read.skipped.map(leftOut).join(", ") }),
    listed.length === 0 && read.otherDates.length > 0 && t("otherDates", { dates: read.otherDates.map(longDate).join("; ") }),
    unreachable.length > 0 &&
      t("badContacts", { count: unreachable.length, names: unreachable.slice(0, rowsNamed).map(nameOf).join(", ") }),
    ...read.noteDetails.map(noteInWords),
  ];
  return (
    <>
      <div role="status">
        <h3>{heading(merged, isOneDate ? board.date : board.place.date(board.now), isOneDate)}</h3>
        <ul class="notes hint">{notes.map((note) => note && <li key={note}>{note}</li>)}</ul>
      </div>
      {clashes.length > 0 && (
        <Notice tone="warning">
          {clashes.map((clash) => (
            <p key={clash}>{clash}</p>
          ))}
          <p>{t("usePencil")}</p>
        </Notice>
      )}
      {read.isIncomplete && <Notice tone="warning">{t(read.hasMorePages ? "morePages" : "incomplete")}</Notice>}
      {listed.length > 0 && <Rows rows={listed} board={board} withDates={dates.some(({ date }) => date !== board.date)} />}
    </>
  );
}
