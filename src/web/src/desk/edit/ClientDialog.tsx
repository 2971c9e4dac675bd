import { useState } from "preact/hooks";
import { lastPart } from "../../api/problem";
import { NumberReader } from "../../lib/numbers";
import { Dialog } from "../../ui/Dialog";
import { SelectField, TextField } from "../../ui/Field";
import { NumberField } from "../../ui/NumberField";
import { withClient, withoutClient } from "../day/changes";
import type { Client, Day } from "../day/day";
import { instantIn, timeOfDay } from "../day/localTime";
import { savedDay } from "../day/savedDay";
import { useCheckedSave } from "./useCheckedSave";

const times = [
  ["appointment", "Told to come at"],
  ["arrivedAt", "Arrived"],
  ["startedAt", "Started"],
  ["finishedAt", "Finished"],
] as const;

function draftOf(client: Client) {
  const text = (time?: string) => (time ? timeOfDay(time) : "");
  return {
    name: client.name,
    kind: client.kind,
    absent: client.absent ? "yes" : "no",
    noShowProbability: client.noShowProbability ? String(Number((100 * client.noShowProbability).toPrecision(12))) : "",
    appointment: text(client.appointment),
    arrivedAt: text(client.arrivedAt),
    startedAt: text(client.startedAt),
    finishedAt: text(client.finishedAt),
  };
}

export function ClientDialog({ day, client, onClose }: { day: Day; client: Client; onClose: () => void }) {
  const [original] = useState(() => draftOf(client));
  const [draft, setDraft] = useState(original);
  const { errors, setErrors, isBusy, checkThen } = useCheckedSave();
  const bind = (key: keyof typeof draft) => ({
    value: draft[key],
    error: errors[key],
    onChange: (value: string) => setDraft({ ...draft, [key]: value }),
  });

  function finish(label: string, apply: (latest: Day) => Day) {
    savedDay.change(`${client.name} ${label}`, apply);
    onClose();
  }

  // Only what was edited is written, which keeps the seconds of a time and whatever another tab has recorded since.
  function submit() {
    const read = new NumberReader();
    const percent = read.optional("noShowProbability", draft.noShowProbability) ?? 0;
    if (percent < 0 || percent > 100) read.errors.noShowProbability = "Enter a percentage from 0 to 100.";
    if (!draft.name.trim()) read.errors.name = "Enter a name or a number to know them by.";
    if (!read.ok) return setErrors(read.errors);

    const all: Partial<Client> = {
      name: draft.name.trim(),
      kind: draft.kind,
      absent: draft.absent === "yes" || undefined,
      noShowProbability: percent / 100 || undefined,
    };
    for (const [key] of times) all[key] = draft[key] ? instantIn(day.settings, draft[key]) : undefined;
    const isEdited = (key: string) => draft[key as keyof typeof draft] !== original[key as keyof typeof draft];
    const apply = (latest: Day) =>
      withClient(latest, client.id, Object.fromEntries(Object.entries(all).filter(([key]) => isEdited(key))));
    const fieldOf = (path: string) => (path.startsWith(`${client.id}.`) && lastPart(path) in draft ? lastPart(path) : undefined);
    checkThen(apply(day), fieldOf, () => finish("edited", apply));
  }

  const remove = (
    <button type="button" class="danger" onClick={() => finish("removed", (latest) => withoutClient(latest, client.id))}>
      Remove
    </button>
  );

  return (
    <Dialog title="Edit client" action="Save" aside={remove} isBusy={isBusy} errors={errors} onSubmit={submit} onClose={onClose}>
      <div class="pair">
        <TextField label="Name" {...bind("name")} />
        <SelectField label="Kind of visit" choices={day.settings.kinds.map((each) => [each.id, each.name])} {...bind("kind")} />
        {times.map(([key, label]) => (
          <TextField key={key} type="time" label={label} {...bind(key)} />
        ))}
        <NumberField label="Chance of not coming" unit="%" {...bind("noShowProbability")} />
        <SelectField label="Absent" choices={Object.entries({ no: "No", yes: "Yes" })} {...bind("absent")} />
      </div>
    </Dialog>
  );
}
