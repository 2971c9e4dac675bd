import { useEffect } from "preact/hooks";
import { deskDoor } from "../../clinic/doors";
import type { Clinic } from "../../clinic/useClinic";
import { request } from "../../live/request";
import { BalanceField } from "../../ui/BalanceField";
import { Dialog } from "../../ui/Dialog";
import { CheckField, SelectField, TextField } from "../../ui/Field";
import { NumberField } from "../../ui/NumberField";
import { forgetDesk, setUpHash } from "../knownDesks";
import { offeredKinds } from "../offeredKinds";
import { type Form, useForm } from "../useForm";
import { type Draft, fieldOf, fromDraft, toDraft, withKinds } from "./draft";
import { ServerFields } from "./ServerFields";
import { Suggestion } from "./Suggestion";
import { VisitFields } from "./VisitFields";

const queueOrders = Object.entries({ appointment: "By booked time", arrival: "By arrival" });

function FinerPoints({ form: { bind, errors } }: { form: Form<Draft> }) {
  return (
    <details open={Object.keys(errors).length > 0 || undefined}>
      <summary>Finer points</summary>
      <div class="stack">
        <BalanceField {...bind("idleWeight")} />
        <div class="pair">
          <NumberField
            label="Cost of a delay"
            hint="0 to 1, against waiting here. Higher moves fewer."
            {...bind("delayWeight")}
          />
          <NumberField label="Cost of overtime" hint="Higher calls clients sooner near closing." {...bind("overtimeWeight")} />
          <SelectField label="Who goes first" choices={queueOrders} {...bind("queueOrder")} />
          <NumberField label="Expect latecomers for" unit="min" hint="Empty: 10." {...bind("graceMinutes")} />
          <NumberField label="Between visits" unit="min" hint="For notes or cleaning." {...bind("turnoverMinutes")} />
          <NumberField label="Walk-ins an hour" {...bind("walkInsPerHour")} />
          <NumberField label="Round times to" unit="min" {...bind("roundToMinutes")} />
          <TextField label="Time zone" hint="Such as Europe/Amsterdam." {...bind("timeZone")} />
        </div>
      </div>
    </details>
  );
}

export function SettingsDialog({ clinic: { desk, token }, onClose }: { clinic: Clinic; onClose: () => void }) {
  const form = useForm(() => {
    const draft = toDraft(desk);
    return { ...draft, ...withKinds(draft, offeredKinds.state.kinds ?? []) };
  });
  const { draft, bind, errors, send } = form;
  useEffect(() => () => offeredKinds.set({ kinds: undefined }), []);

  function submit() {
    const { desk: changed, errors: unreadable } = fromDraft(draft);
    if (!changed) return form.setErrors(unreadable);
    send(
      () => request("PUT", deskDoor(token), changed).then(onClose),
      (path) => fieldOf(path, draft),
    );
  }

  async function erase() {
    if (!confirm(`Erase ${desk.name} with all its days, for good?`)) return;
    await request("DELETE", deskDoor(token));
    forgetDesk(token);
    location.assign(setUpHash);
  }

  const aside = (
    <button type="button" class="danger" onClick={() => send(erase)}>
      Erase the desk
    </button>
  );

  const isOvernight = draft.closesAt !== "" && draft.closesAt <= draft.opensAt;
  const reach = desk.sendsMessages ? "It sends each its message." : "No messages are set up, so only their own page shows it.";
  return (
    <Dialog title="Settings" action="Save" aside={aside} isBusy={form.isBusy} errors={errors} onSubmit={submit} onClose={onClose}>
      {form.formError}
      {offeredKinds.state.kinds && <p class="notice">The visit lengths below come from your data. Save to use them.</p>}
      <Suggestion
        token={token}
        onTake={(settings) => form.change(toDraft({ name: draft.name, autoTell: draft.autoTell, settings }))}
      />
      <TextField label="Name of the place" hint="Clients see it." {...bind("name")} />
      <div class="fields">
        <TextField type="time" label="Opens" {...bind("opensAt")} />
        <TextField type="time" label="Closes" hint={isOvernight ? "On the next date." : undefined} {...bind("closesAt")} />
        <NumberField label="Notice" unit="min" hint="The warning that clients need." {...bind("noticeMinutes")} />
      </div>
      <CheckField label="Move booked clients when the day runs late" hint="Only later, and with notice." {...bind("mayMove")} />
      <CheckField label="Let the service make the calls" hint={`Nobody has to tap Told. ${reach}`} {...bind("autoTell")} />
      <ServerFields form={form} withHours />
      <VisitFields form={form} />
      <FinerPoints form={form} />
    </Dialog>
  );
}
