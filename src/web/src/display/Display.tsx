import "@fontsource-variable/inter/wght.css";
import "./display.css";
import { useMemo } from "preact/hooks";
import type { DisplayView } from "../clinic/contract";
import { LiveMark, NotYet, OutOfDate } from "../live/Freshness";
import { useFeed, useTitle } from "../live/hooks";
import type { Link } from "../live/links";
import { Place } from "../live/Place";
import { useNow } from "../live/serviceClock";
import { minutesBetween } from "../live/time";
import { useAwakeScreen } from "../live/useAwakeScreen";

// As many as can be read across a room. A longer list is shown a page at a time.
const rowsAtOnce = { seen: 4, coming: 6 };
const pageMs = 10_000;

type Row = DisplayView["tickets"][number];

function pageOf(rows: Row[], size: number, now: number): { rows: Row[]; note?: string } {
  const pages = Math.max(1, Math.ceil(rows.length / size));
  const page = Math.floor(now / pageMs) % pages;
  return { rows: rows.slice(page * size, (page + 1) * size), note: pages > 1 ? `Page ${page + 1} of ${pages}` : undefined };
}

/** The forecast of such a client is for walking in now, which a room would read as their place in the queue. */
const isMissing = ({ status, appointment }: Row, now: number): boolean =>
  status === "promised" && minutesBetween(appointment ?? now, now) >= 1;

/** Everyone who is here, and of those still to come as many as fill the first page, with those past their time last. */
function toShow(tickets: Row[], now: number): Row[] {
  let spare = rowsAtOnce.coming - tickets.filter((row) => row.status === "waiting").length;
  const inOrder = [...tickets.filter((row) => !isMissing(row, now)), ...tickets.filter((row) => isMissing(row, now))];
  return inOrder.filter((row) => row.status === "waiting" || (row.status === "promised" && spare-- > 0));
}

function When({ row, place, now }: { row: Row; place: Place; now: number }) {
  if (isMissing(row, now)) return <small>not checked in</small>;
  return row.expectedStart ? (
    <>
      <small>about </small>
      {place.clock(row.expectedStart)}
    </>
  ) : null;
}

/** The waiting room's screen. It is never sent a name. */
export function Display({ token }: Link) {
  const feed = useFeed<DisplayView>({ path: "v1/display/stream", token });
  const now = useNow();
  const { view } = feed.state;
  const place = useMemo(() => view && new Place(view.timeZone, view.now), [view]);
  useTitle(view ? `Waiting room · ${view.name}` : "Waiting room");
  useAwakeScreen();

  if (!view || !place) {
    return (
      <main class="display">
        <NotYet feed={feed} whereToAsk="The front desk has the display's link under Share." />
      </main>
    );
  }

  const tickets = view.state === "over" ? [] : view.tickets;
  const inService = tickets.filter((row) => row.status === "inService");
  const seen = pageOf(inService, rowsAtOnce.seen, now);
  const coming = pageOf(toShow(tickets, now), rowsAtOnce.coming, now);
  return (
    <main class="display">
      <header>
        <h1>
          <bdi>{view.name}</bdi>
        </h1>
        <LiveMark feed={feed} />
        <p class="wall-clock">{place.clock(now)}</p>
      </header>
      <OutOfDate feed={feed} place={place} advice="Please ask at the desk." />
      <div class="boards">
        <section aria-label="Now being seen" aria-live="polite">
          <h2>
            Now being seen <small>{seen.note}</small>
          </h2>
          <ul class="plain-list seen">
            {seen.rows.map(({ ticket, server }) => (
              <li key={ticket}>
                <strong>{ticket}</strong> <bdi>{server}</bdi>
              </li>
            ))}
          </ul>
          {seen.rows.length === 0 && <p class="nobody">{view.state === "over" ? "Closed for today" : "Nobody just now"}</p>}
        </section>
        <section aria-label="Coming up">
          <h2>
            Coming up <small>{coming.note ?? "Times are estimates"}</small>
          </h2>
          <ol class="plain-list coming">
            {coming.rows.map((row) => (
              <li key={row.ticket} class={row.status}>
                <strong>{row.ticket}</strong> <bdi>{row.server}</bdi>{" "}
                <span>
                  <When row={row} place={place} now={now} />
                </span>
              </li>
            ))}
          </ol>
          {coming.rows.length === 0 && <p class="nobody">Nobody is waiting</p>}
        </section>
      </div>
    </main>
  );
}
