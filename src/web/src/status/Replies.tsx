import { useState } from "preact/hooks";
import type { ClientReply, ClientView } from "../clinic/contract";
import type { Place } from "../live/Place";
import { Dialog } from "../ui/Dialog";
import { Toggle } from "../ui/Toggle";

export type Reply = Pick<ClientReply, "type" | "minutes">;

const delays = [5, 10, 15, 30, 45, 60].map((minutes) => [minutes, `${minutes} min`] as const);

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
  const [asking, ask] = useState<"late" | "cannotCome">();
  const [minutes, setMinutes] = useState(10);
  const isToCome = view.status === "promised" || view.status === "unscheduled";
  if (view.state === "over" || !(isToCome || view.status === "waiting")) return null;
  const hasDayBegun = place.date(now) >= view.date;
  const close = () => ask(undefined);

  function send(label: string, reply: Reply) {
    close();
    onReply(label, reply);
  }

  const lateNote = isToCome && view.lateUntil && `The desk knows that you will be here at about ${place.clock(view.lateUntil)}.`;
  return (
    <section class="replies" aria-label="Tell the desk">
      <p role="status">{unsent ? `Sending “${unsent}”…` : lateNote}</p>
      {isToCome && hasDayBegun && (
        <button type="button" class="primary" onClick={() => send("I'm here", { type: "here" })}>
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
