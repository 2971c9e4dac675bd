import { useState } from "preact/hooks";
import { timeOnDay } from "../../clinic/timeOnDay";
import type { Clinic } from "../../clinic/useClinic";
import { newId } from "../../live/newId";
import { serviceNow } from "../../live/serviceClock";
import { iso } from "../../live/time";
import { CheckField, SelectField, TextField } from "../../ui/Field";
import { singleClick } from "../../ui/singleClick";
import { useForm } from "../useForm";
import { kindChoices, serverChoices } from "./choices";

const blank = { label: "", time: "", isUrgent: false };

export function AddClient({ clinic: { board, view, tap } }: { clinic: Clinic }) {
  const { draft, change, bind } = useForm(() => ({ ...blank, server: "", kind: "" }));
  const [isBegun, setBegun] = useState(false);

  function add(isHere: boolean) {
    const clientId = newId();
    const client = {
      label: draft.label.trim() || undefined,
      appointment: draft.time ? timeOnDay(board, draft.time) : undefined,
      server: draft.server || undefined,
      kind: draft.kind || undefined,
      priority: draft.isUrgent ? 1 : undefined,
    };
    // One event, or the service might call in someone who is standing at the desk.
    tap({ type: "added", clientId, client: isHere ? { ...client, arrivedAt: iso(serviceNow()) } : client });
    change(blank);
  }

  function submit(event: Event) {
    event.preventDefault();
    add(false);
  }

  return (
    <form
      class={isBegun ? "card add-client" : "card add-client resting"}
      aria-label="Add a client"
      onFocusIn={() => setBegun(true)}
      onSubmit={submit}
    >
      <TextField label="New client" placeholder="Name" {...bind("label")} />
      <TextField label="Booked for" type="time" {...bind("time")} />
      {board.lanes.length > 1 && <SelectField label="With" choices={serverChoices(board)} {...bind("server")} />}
      {board.kinds.length > 0 && <SelectField label="Kind of visit" choices={kindChoices(board)} {...bind("kind")} />}
      <div class="tools">
        <CheckField label="Urgent" {...bind("isUrgent")} />
        <button type="submit" onClick={(event) => event.detail > 1 && event.preventDefault()}>
          Add
        </button>
        {view.date === view.today && (
          <button type="button" onClick={singleClick(() => add(true))}>
            Add as here now
          </button>
        )}
      </div>
    </form>
  );
}
