import { lastPart } from "../../api/problem";
import { isOver, type Person } from "../../clinic/board";
import type { Clinic } from "../../clinic/useClinic";
import { NumberReader } from "../../lib/numbers";
import { Dialog } from "../../ui/Dialog";
import { CheckField, SelectField, TextField } from "../../ui/Field";
import { NumberField } from "../../ui/NumberField";
import { useForm } from "../useForm";
import { kindChoices, serverChoices } from "./choices";
import { type ClientDraft, draftOf, membersOf, stepsOf } from "./clientDraft";

export function ClientDialog({ clinic, person, onClose }: { clinic: Clinic; person: Person; onClose: () => void }) {
  const { board, view } = clinic;
  const { original, draft, bind, errors, setErrors, isBusy, send, formError } = useForm(() => draftOf(person, board));

  function submit() {
    const read = new NumberReader();
    const members = Object.entries(membersOf(draft, board, read));
    if (!read.ok) return setErrors(read.errors);
    const edited = members.filter(([key]) => draft[key as keyof ClientDraft] !== original[key as keyof ClientDraft]);
    const hasNote = (field: string) => typeof draft[field as keyof ClientDraft] === "string";
    send(
      () => clinic.send(...stepsOf(person, Object.fromEntries(edited), view.version, board.now)).then(onClose),
      (path) => [lastPart(path)].find(hasNote),
    );
  }

  const record = (type: "removed" | "absent") => () => {
    clinic.tap({ type, clientId: person.id });
    onClose();
  };

  const aside = (
    <>
      <button type="button" class="danger" onClick={record("removed")}>
        Remove
      </button>
      {!person.startedAt && !isOver(person) && (
        <button type="button" onClick={record("absent")}>
          {person.arrivedAt ? "Has left" : "Not coming"}
        </button>
      )}
    </>
  );

  const title = `Ticket ${person.ticket.ticket}`;
  return (
    <Dialog title={title} action="Save" aside={aside} isBusy={isBusy} errors={errors} onSubmit={submit} onClose={onClose}>
      {formError}
      <div class="pair">
        <TextField label="Name" {...bind("label")} />
        <TextField type="time" label="To come at" hint="Empty: call when there is room." {...bind("appointment")} />
        {board.lanes.length > 1 && <SelectField label="With" choices={serverChoices(board)} {...bind("server")} />}
        {board.kinds.length > 0 && <SelectField label="Kind of visit" choices={kindChoices(board)} {...bind("kind")} />}
      </div>
      <div class="pair">
        <CheckField label="Urgent" hint="Goes first, but interrupts nobody." {...bind("priority")} />
        <CheckField label="Their time may move" hint="Only ever later, and with notice." {...bind("movable")} />
        {original.absent && <CheckField label="Not coming" {...bind("absent")} />}
      </div>
      <div class="fields">
        <TextField type="time" label="Arrived" {...bind("arrivedAt")} />
        <TextField type="time" label="Started" {...bind("startedAt")} />
        <TextField type="time" label="Finished" {...bind("finishedAt")} />
        <TextField type="time" label="Not before" {...bind("notBefore")} />
        <TextField type="time" label="Not after" {...bind("notAfter")} />
        <NumberField label="Their own notice" unit="min" {...bind("noticeMinutes")} />
        <NumberField label="Chance of not coming" unit="%" {...bind("noShowProbability")} />
      </div>
    </Dialog>
  );
}
