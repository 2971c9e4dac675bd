import { Notice } from "../ui/Notice";
import type { Feed, View } from "./Feed";
import type { Outbox } from "./Outbox";
import type { Place } from "./Place";
import { inWords } from "./refusal";

const connectionNames = { live: "Live", connecting: "Catching up", lost: "Out of date" };

export function LiveMark({ feed }: { feed: Feed<View> }) {
  const { connection } = feed.state;
  return <span class={`live-mark ${connection}`}>{connectionNames[connection]}</span>;
}

/** Says since when a screen has been out of date. `advice` is what its reader should do meanwhile. */
export function OutOfDate({ feed, place, advice }: { feed: Feed<View>; place: Place; advice: string }) {
  const { connection, heardAt, problem } = feed.state;
  if (connection !== "lost" || !heardAt) return null;
  return (
    <Notice tone="warning">
      <strong>Out of date since {place.clock(heardAt)}.</strong> {problem?.body.detail ?? "There is no connection."} {advice}
    </Notice>
  );
}

/** Taps that have not reached the service, and those that it refused. */
export function Unsent<T>({ outbox }: { outbox: Outbox<T> }) {
  const { waiting, refused, isStuck, isFragile } = outbox.state;
  return (
    <>
      {isStuck && waiting.length > 0 && (
        <Notice tone={isFragile ? "error" : "info"}>
          {waiting.length === 1 ? "1 tap is" : `${waiting.length} taps are`} waiting to be sent.{" "}
          {isFragile ? "This browser cannot save, so keep this tab open." : "Each keeps the time at which you made it."}
        </Notice>
      )}
      {refused.map(({ id, label, refusal }) => (
        <Notice key={id} tone="error" actions={{ Dismiss: () => outbox.discard(id) }}>
          Not recorded: <bdi>{label}</bdi>. {refusal && inWords(refusal)}
        </Notice>
      ))}
    </>
  );
}

/** In place of a screen that has nothing to show yet. `whereToAsk` says where a new link comes from. */
export function NotYet({ feed, whereToAsk }: { feed: Feed<View>; whereToAsk: string }) {
  const { connection, problem } = feed.state;
  const [title, detail] =
    problem?.status === 401
      ? ["This link does not work", `It is incomplete, or has been replaced. ${whereToAsk}`]
      : connection === "lost"
        ? ["No connection", `${problem?.message ?? "The service cannot be reached."} This page keeps trying.`]
        : ["Connecting…", ""];
  return (
    <div class="not-yet" role="status">
      <h1>{title}</h1>
      <p>{detail}</p>
    </div>
  );
}
