import { useState } from "preact/hooks";
import type { ClientReply, ClientView } from "../clinic/contract";
import type { Place } from "../live/Place";
import { minutesBetween, span } from "../live/time";
import { Dialog } from "../ui/Dialog";
import { Toggle } from "../ui/Toggle";
import { isOverdue } from "./headline";

export type Reply = Pick<ClientReply, "type" | "minutes">;

const delays = [5, 10, 15, 30, 45, 60].map((minutes) => [minutes, `${minutes} min`] as const);

// Few come earlier than this, so the tap may be a slip or mean "I will be there".
const longBeforeMinutes = 45;

interface Props {
  view: ClientView;
  place: Place;
  now: number;
  /** The last reply, while it is on its way. */
  unsent?: string;
  onReply: (label: string, reply: Reply) => void;
}

/** What a client can say to the desk. */
export function Replies({ view, place, now, unsent, onReply }: Props) {
  const [asking, ask] = useState<"here" | "late" | "cannotCome">();
  const [minutes, setMinutes] = useState(10);
  const isToCome = view.status === "promised" || view.status === "unscheduled";
  if (view.state === "over" || !(isToCome || view.status === "waiting")) return null;
  const hasDayBegun = place.date(now) >= view.date;
  const close = () => ask(undefined);

  function send(label: string, reply: Reply) {
    close();
    onReply(label, reply);
  }

  const due = view.appointment ?? view.likelyAppointment;
  const minutesEarly = due ? minutesBetween(now, due) : 0;
  const checkIn = () => send("I'm here", { type: "here" });
  const lateUntil = isToCome && !isOverdue(view, now) && view.lateUntil;
  const lateNote = lateUntil && `The desk knows that you will be here at about ${place.clock(lateUntil)}.`;
  return (
    <section class="replies" aria-label="Tell the desk">
      <p role="status">{unsent ? `Sending “${unsent}”…` : lateNote}</p>
      {isToCome && hasDayBegun && (
        <button type="button" class="primary" onClick={minutesEarly > longBeforeMinutes ? () => ask("here") : checkIn}>
          I'm here
        </button>
      )}
      {view.status === "promised" && hasDayBegun && (
        <button type="button" onClick={() => ask("late")}>
          I'm late
        </button>
      )}
      <button type="button" onClick={() => ask("cannotCome")}>
        {isToCome ? "I can't come" : "I have to leave"}
      </button>
      {asking === "here" && due && (
        <Dialog title="Are you here already?" action="Yes, check me in" closeLabel="Not yet" onSubmit={checkIn} onClose={close}>
          <p>
            Your time is {view.appointment ? "" : "likely to be about "}
            {place.clock(due)}, in {span(minutesEarly)}. Check in only once you are in the waiting room.
          </p>
        </Dialog>
      )}
      {asking === "late" && (
        <Dialog
          title="How late will you be?"
          action="Tell the desk"
          onSubmit={() => send("I'm late", { type: "late", minutes })}
          onClose={close}
        >
          <Toggle label="Minutes late" choices={delays} value={minutes} onChange={setMinutes} />
        </Dialog>
      )}
      {asking === "cannotCome" && (
        <Dialog
          title="Give up your visit?"
          action="Give it up"
          closeLabel="Keep it"
          onSubmit={() => send("I can't come", { type: "cannotCome" })}
          onClose={close}
        >
          <p>The desk will stop expecting you, and your time may go to someone else.</p>
        </Dialog>
      )}
    </section>
  );
}
