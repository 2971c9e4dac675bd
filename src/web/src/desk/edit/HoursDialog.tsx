import { serverName } from "../../clinic/board";
import type { DeskServer } from "../../clinic/contract";
import type { Clinic, Step } from "../../clinic/useClinic";
import { longDate } from "../../live/Place";
import { addDays } from "../../live/time";
import { Dialog } from "../../ui/Dialog";
import { CheckField, TextField } from "../../ui/Field";
import { useForm } from "../useForm";

interface Shift {
  id: string;
  works: boolean;
  opensAt: string;
  closesAt: string;
}

function draftOf({ board: { day, place }, desk }: Clinic) {
  const time = (instant?: string | null) => (instant ? place.timeOfDay(instant) : "");
  const today = day.servers ?? [];
  const off = (desk.settings.servers ?? []).filter(({ id }) => !today.some((each) => each.id === id));
  const shifts: Shift[] = [
    ...today.map(({ id, opensAt, closesAt }) => ({ id, works: true, opensAt: time(opensAt), closesAt: time(closesAt) })),
    ...off.map(({ id, opensAt, closesAt }) => ({ id, works: false, opensAt: opensAt ?? "", closesAt: closesAt ?? "" })),
  ];
  return { opensAt: time(day.opensAt), closesAt: time(day.closesAt), shifts };
}

function stepOf(draft: ReturnType<typeof draftOf>, hasNewShifts: boolean, { board, desk }: Clinic): Step {
  const { date, day, place } = board;
  // A day that closes at or before its opening hour runs past midnight.
  const isOvernight = draft.closesAt !== "" && draft.closesAt <= draft.opensAt;
  const at = (time: string) => place.instant(isOvernight && time <= draft.closesAt ? addDays(date, 1) : date, time);
  const optional = (time?: string | null) => (time ? at(time) : undefined);
  const usualBreaks = ({ breaks }: DeskServer) =>
    breaks?.map((each) => ({ ...each, from: at(each.from), to: optional(each.to) }));
  const breaksOf = (id: string) =>
    day.servers?.find((each) => each.id === id)?.breaks ??
    desk.settings.servers?.filter((each) => each.id === id).map(usualBreaks)[0];
  const servers = draft.shifts
    .filter((shift) => shift.works)
    .map(({ id, opensAt, closesAt }) => ({ id, opensAt: optional(opensAt), closesAt: optional(closesAt), breaks: breaksOf(id) }));
  return {
    type: "dayChanged",
    day: {
      opensAt: draft.opensAt ? place.instant(date, draft.opensAt) : undefined,
      closesAt: optional(draft.closesAt),
      servers: hasNewShifts ? servers : undefined,
    },
    clear: (["opensAt", "closesAt"] as const).filter((name) => !draft[name]),
  };
}

/** How this one day departs from the usual hours. */
export function HoursDialog({ clinic, onClose }: { clinic: Clinic; onClose: () => void }) {
  const { original, draft, change, bind, errors, setErrors, isBusy, send, formError } = useForm(() => draftOf(clinic));
  const isOver = clinic.view.state === "over";
  const save = (step: Step) =>
    send(
      () => clinic.send(step).then(onClose),
      (path) => /^(?:day\.)?(opensAt|closesAt)$/.exec(path)?.[1],
    );

  function submit() {
    if (draft.shifts.some((shift) => shift.works)) save(stepOf(draft, draft.shifts !== original.shifts, clinic));
    else setErrors({ form: "Someone must work. To stop all calls, close the day." });
  }

  function shiftFields(shift: Shift) {
    const name = serverName(shift.id, clinic.desk.settings);
    const set = (changes: Partial<Shift>) =>
      change({ shifts: draft.shifts.map((each) => (each === shift ? { ...shift, ...changes } : each)) });
    return (
      <fieldset key={shift.id} class="shift" aria-label={name}>
        <CheckField label={`${name} works`} value={shift.works} onChange={(works) => set({ works })} />
        {shift.works && <TextField type="time" label="From" value={shift.opensAt} onChange={(opensAt) => set({ opensAt })} />}
        {shift.works && <TextField type="time" label="Until" value={shift.closesAt} onChange={(closesAt) => set({ closesAt })} />}
      </fieldset>
    );
  }

  const aside = (
    <button type="button" onClick={() => save({ type: "dayChanged", day: { closed: !isOver } })}>
      {isOver ? "Open the day again" : "Close the day"}
    </button>
  );

  const title = `Hours on ${longDate(clinic.view.date)}`;
  return (
    <Dialog title={title} action="Save" aside={aside} isBusy={isBusy} errors={errors} onSubmit={submit} onClose={onClose}>
      <p class="hint">For this day only. The usual hours are under Settings, and an empty time falls back on them.</p>
      {formError}
      <div class="pair">
        <TextField type="time" label="Opens" {...bind("opensAt")} />
        <TextField type="time" label="Closes" {...bind("closesAt")} />
      </div>
      {draft.shifts.length > 1 && draft.shifts.map(shiftFields)}
    </Dialog>
  );
}
