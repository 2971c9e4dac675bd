import { useState } from "preact/hooks";
import { BalanceField } from "../../ui/BalanceField";
import { Dialog } from "../../ui/Dialog";
import { SelectField, TextField } from "../../ui/Field";
import { familyChoices } from "../../ui/families";
import { NumberField } from "../../ui/NumberField";
import { type Day, newId } from "../day/day";
import { savedDay } from "../day/savedDay";
import { fromDraft, type KindDraft, kindDraft, settingOf, toDraft, trialDay, withSettings } from "./settingsDraft";
import { useCheckedSave } from "./useCheckedSave";

export function SettingsDialog({ day, onClose }: { day: Day; onClose: () => void }) {
  const [draft, setDraft] = useState(() => toDraft(day.settings));
  const { errors, setErrors, isBusy, checkThen } = useCheckedSave();
  const setKinds = (kinds: KindDraft[]) => setDraft({ ...draft, kinds });
  const bind = (key: Exclude<keyof typeof draft, "kinds">) => ({
    value: draft[key],
    error: errors[key],
    onChange: (value: string) => setDraft({ ...draft, [key]: value }),
  });

  function submit() {
    const { settings, errors: unreadable } = fromDraft(draft);
    if (!settings) return setErrors(unreadable);
    checkThen(trialDay(day, settings), settingOf, () => {
      savedDay.change("Settings changed", (latest) => withSettings(latest, settings), { replan: true });
      onClose();
    });
  }

  function kindFields(kind: KindDraft, index: number) {
    const bindKind = (key: keyof KindDraft) => ({
      value: kind[key],
      error: errors[`${kind.id}.${key}`],
      onChange: (value: string) => setKinds(draft.kinds.with(index, { ...kind, [key]: value })),
    });
    return (
      <fieldset key={kind.id} class="pair kind" aria-label={`Kind of visit ${index + 1}`}>
        <TextField label="Kind of visit" {...bindKind("name")} />
        <SelectField label="Shape" choices={familyChoices} {...bindKind("family")} />
        <NumberField label="Average visit" unit="min" {...bindKind("mean")} />
        <NumberField label="Give or take" unit="min" {...bindKind("spread")} />
        {draft.kinds.length > 1 && !day.clients.some((client) => client.kind === kind.id) && (
          <button type="button" class="danger" onClick={() => setKinds(draft.kinds.toSpliced(index, 1))}>
            Remove this kind
          </button>
        )}
      </fieldset>
    );
  }

  const isOvernight = draft.closes !== "" && draft.closes <= draft.opens;
  const addKind = () => setKinds([...draft.kinds, { ...kindDraft(day.settings.kinds[0]), id: newId(), name: "" }]);

  return (
    <Dialog title="Settings" action="Save" isBusy={isBusy} errors={errors} onSubmit={submit} onClose={onClose}>
      {draft.kinds.map(kindFields)}
      <button type="button" onClick={addKind}>
        Add a kind of visit
      </button>
      <BalanceField {...bind("idleWeight")} />
      <div class="fields">
        <NumberField label="Notice" unit="min" hint="Empty: tell each as the one before arrives." {...bind("noticeMinutes")} />
        <NumberField label="Round times to" unit="min" {...bind("roundToMinutes")} />
        <NumberField label="Expect latecomers for" unit="min" {...bind("graceMinutes")} />
        <TextField type="date" label="Date" {...bind("date")} />
        <TextField type="time" label="Opens" {...bind("opens")} />
        <TextField type="time" label="Closes" hint={isOvernight ? "On the next date." : undefined} {...bind("closes")} />
      </div>
    </Dialog>
  );
}
