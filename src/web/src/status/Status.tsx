import "./status.css";
import { useMemo } from "preact/hooks";
import type { ClientReply, ClientView } from "../clinic/contract";
import { LiveMark, NotYet, OutOfDate, Unsent } from "../live/Freshness";
import { useFeed, useOutbox, useTitle } from "../live/hooks";
import type { Link } from "../live/links";
import { newId } from "../live/newId";
import { longDate, Place } from "../live/Place";
import { request } from "../live/request";
import { serviceNow, useNow } from "../live/serviceClock";
import { iso } from "../live/time";
import { Changes, Forecast } from "./Forecast";
import { headlineOf } from "./headline";
import { Replies, type Reply } from "./Replies";

/** One client's own page. */
export function Status({ token }: Link) {
  const feed = useFeed<ClientView>({ path: "v1/status/stream", token });
  const outbox = useOutbox(token, feed, (reply: ClientReply) => request("POST", { path: "v1/status", token }, reply));
  const now = useNow();
  const { view } = feed.state;
  const place = useMemo(() => view && new Place(view.timeZone, view.now), [view]);
  const headline = view && place && headlineOf(view, place, now);
  useTitle(headline ? [headline.lead, headline.day, headline.big, "·", view.name].filter(Boolean).join(" ") : "Your visit");

  if (!view || !place || !headline) {
    return (
      <main>
        <NotYet feed={feed} whereToAsk="Please ask the front desk for your link." />
      </main>
    );
  }

  function reply(label: string, content: Reply) {
    const id = newId();
    outbox.add(id, label, { ...content, id, at: iso(serviceNow()) });
  }

  const isElsewhere = place.offsetAt(now) !== -60_000 * new Date(now).getTimezoneOffset();
  return (
    <main class="handheld own-page">
      <header>
        <div>
          <h1>
            <bdi>{view.name}</bdi>
          </h1>
          <p class="hint">{longDate(view.appointment ? place.date(view.appointment) : view.date)}</p>
        </div>
        <LiveMark feed={feed} />
      </header>
      <OutOfDate feed={feed} place={place} advice="Your time may have changed since." />
      <section class={`promise ${headline.tone}`} aria-label="Your time" aria-live="polite" aria-atomic="true">
        <p class="lead">{headline.lead} </p>
        {headline.day && <p class="day">{headline.day} </p>}
        <p class="big">{headline.big}</p>
        <p>{headline.detail}</p>
        <p class="own-ticket">
          Your ticket <span class="ticket">{view.ticket}</span>
        </p>
      </section>
      <Forecast view={view} place={place} now={now} />
      <Changes view={view} place={place} />
      <Unsent outbox={outbox} />
      <Replies view={view} place={place} now={now} unsent={outbox.state.waiting.at(-1)?.label} onReply={reply} />
      <p class="hint footnote">
        This page keeps itself up to date.{isElsewhere && ` Times are local to the place, where it is now ${place.clock(now)}.`}
      </p>
    </main>
  );
}
