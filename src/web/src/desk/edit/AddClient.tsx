import type { TargetedSubmitEvent } from "preact";
import { useState } from "preact/hooks";
import { SelectField, TextField } from "../../ui/Field";
import { freeName, withNewClient } from "../day/changes";
import type { Day } from "../day/day";
import { savedDay } from "../day/savedDay";

export function AddClient({ day, error }: { day: Day; error?: string }) {
  const { kinds } = day.settings;
  const [name, setName] = useState("");
  const [chosen, choose] = useState("");
  const kind = kinds.find((each) => each.id === chosen) ?? kinds[0];

  function add(event: TargetedSubmitEvent<HTMLFormElement>) {
    event.preventDefault();
    const given = name.trim() || freeName(day);
    savedDay.change(`${given} added`, (latest) => withNewClient(latest, given, kind.id, Date.now()));
    setName("");
    // The new row pushes the form down.
    const form = event.currentTarget;
    requestAnimationFrame(() => form.scrollIntoView({ block: "nearest" }));
  }

  return (
    <form class="add-client" onSubmit={add}>
      <TextField label="New client" placeholder={freeName(day)} value={name} onChange={setName} error={error} />
      {kinds.length > 1 && (
        <SelectField
          label="Kind of visit"
          choices={kinds.map((each) => [each.id, each.name])}
          value={kind.id}
          onChange={choose}
        />
      )}
      <button type="submit">Add</button>
    </form>
  );
}
