import "./calls.css";
import { useEffect, useRef } from "preact/hooks";
import { callsDue } from "../../app/callsDue";
import { isOver, isToCome, personOf } from "../../clinic/board";
import type { Clinic } from "../../clinic/useClinic";
import { minutesBetween } from "../../live/time";
import { singleClick } from "../../ui/singleClick";
import { MessageButtons } from "../share/MessageButtons";
import { CallSentence } from "./CallSentence";
import { type Call, isSameTime, type Offer } from "./offers";
import { useCallsBelow } from "./useCallsBelow";
import { useOffers } from "./useOffers";

function lull({ board: { people, day, plan, place, now }, view, desk, feed }: Clinic): [sentence: string, detail: string] {
  const next = people.find(({ status }) => status === "unscheduled");
  if (view.state === "over") return ["This day is over", "Nobody is called or moved any more."];
  if (people.every(isOver)) return ["The day is done", "Nobody is left to see."];
  if (feed.state.connection !== "live") return ["No advice just now", "Calls come back with the connection."];
  if (desk.autoTell)
    return ["The service makes the calls", "Each client's own page shows their time as soon as it is set or moved."];
  if (!next) return ["Nobody to tell", day.moves ? "If the day runs late, whom to move shows here." : "Everyone has a time."];
  if (day.noticeMinutes == null) return ["Nobody to tell yet", `${next.name} is next, once those told have arrived.`];
  const isLater = plan.askAgainAt && minutesBetween(now, plan.askAgainAt) >= 1;
  return ["Nobody to tell yet", `${next.name} is next${isLater ? `, not before ${place.clock(plan.askAgainAt ?? now)}` : ""}.`];
}

/** Why a time on show may no longer be the one to give. */
function doubtAbout(offer: Offer, latest: Call | undefined, { board: { place, now, day } }: Clinic): string {
  const left = minutesBetween(now, offer.appointment);
  const age = left <= -1 ? "That time has passed. " : left < (day.noticeMinutes ?? 0) ? "That is short notice now. " : "";
  const advice = latest ? `By now ${place.clock(latest.appointment)} is better.` : "It is no longer advised.";
  return `Not told them yet? ${age}${advice}`;
}

/** Whom to tell now. */
export function Calls({ clinic }: { clinic: Clinic }) {
  const { board, view, outbox, feed, isCurrent, tap } = clinic;
  const { offers, release } = useOffers(clinic);
  const panel = useRef<HTMLElement>(null);
  const { below, showNext } = useCallsBelow(panel);
  const isBeingTold = (id: string) =>
    outbox.state.waiting.some(({ content: { event } }) => event.type === "told" && event.clientId === id);
  const undelivered = view.undelivered.flatMap(({ clientId, appointment }) =>
    appointment && !offers.some((offer) => offer.clientId === clientId)
      ? { clientId, appointment, movedFrom: null, version: view.version, basis: "" }
      : [],
  );
  const due = [...offers, ...undelivered].flatMap((offer) => {
    const person = personOf(board, offer.clientId);
    return person && isToCome(person) && !isBeingTold(person.id) ? { offer, person } : [];
  });
  const [sentence, detail] = lull(clinic);

  useEffect(() => {
    callsDue.set({ count: due.length });
    return () => callsDue.set({ count: 0 });
  }, [due.length]);

  // The button is about to go, and the focus would fall back to the top of the page.
  const thenFocus = (act: () => void) =>
    singleClick(() => {
      panel.current?.focus({ preventScroll: true });
      act();
    });

  function call({ offer, person }: (typeof due)[number]) {
    const { clientId, appointment, version } = offer;
    const latest = view.calls.find((each) => each.clientId === clientId);
    const isAdvice = offers.includes(offer);
    const confirm = () => tap({ type: "told", clientId, appointment, version });
    return (
      <div key={clientId} class="call">
        <CallSentence name={person.name} call={offer} place={board.place} />
        <div class="tools">
          <MessageButtons clinic={clinic} person={person} call={offer} />
          <button type="button" class="told" aria-label={`Told: ${person.name}`} onClick={thenFocus(confirm)}>
            Told
          </button>
        </div>
        {!isAdvice && <p class="second-thought">Their message has not gone out. Please phone them.</p>}
        {isAdvice && isCurrent && !isSameTime(offer, latest) && (
          <p class="second-thought">
            {doubtAbout(offer, latest, clinic)}
            <button type="button" onClick={thenFocus(() => release(clientId))}>
              {latest ? `Use ${board.place.clock(latest.appointment)}` : "Drop it"}
            </button>
          </p>
        )}
      </div>
    );
  }

  // Out of touch, this device cannot know whether another has given a time away.
  const isLost = feed.state.connection === "lost";
  const shown = isLost ? [] : due;
  return (
    <section
      ref={panel}
      class={shown.length > 0 ? "calls due" : "calls"}
      aria-label="Whom to tell"
      aria-live="polite"
      tabIndex={-1}
    >
      {shown.map(call)}
      {shown.length > 1 && (
        <p class="call-count" aria-live="off">
          {shown.length} to tell
          {below > 0 && (
            <button type="button" onClick={thenFocus(showNext)}>
              {below} more below
            </button>
          )}
        </p>
      )}
      {shown.length === 0 && (
        <div>
          <p class="sentence">{sentence}</p>
          <p class="lull">{detail}</p>
        </div>
      )}
    </section>
  );
}
