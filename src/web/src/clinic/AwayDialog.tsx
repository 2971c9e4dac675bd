import { useState } from "preact/hooks";
import { serviceNow } from "../live/serviceClock";
import { fullDay, iso, millis, minute } from "../live/time";
import { Dialog } from "../ui/Dialog";
import { TextField } from "../ui/Field";
import type { Lane } from "./board";
import { timeOnDay } from "./timeOnDay";
import type { Clinic } from "./useClinic";

const quickMinutes = [10, 20, 30, 45, 60];

/** A break that begins now, or later today. */
export function AwayDialog({ clinic: { board, tap }, lane, onClose }: { clinic: Clinic; lane: Lane; onClose: () => void }) {
  const [from, setFrom] = useState("");
  const [until, setUntil] = useState("");
  const [errors, setErrors] = useState<{ until?: string }>({});

  function leave(end: number, start?: string) {
    tap({ type: "calledAway", server: lane.id, from: start, until: iso(end) });
    onClose();
  }

  function submit() {
    if (!until) return setErrors({ until: "Enter a time, or tap a length above." });
    const start = from ? timeOnDay(board, from) : undefined;
    const length = (millis(timeOnDay(board, until)) - millis(start ?? serviceNow()) + fullDay) % fullDay;
    // A break may cross midnight, but one of over half a day is a slip.
    if (length === 0 || length > fullDay / 2) return setErrors({ until: "Enter a time after the break begins." });
    leave(Math.round((millis(start ?? serviceNow()) + length) / minute) * minute, start);
  }

  return (
    <Dialog title={`A break for ${lane.name}`} action="Add the break" errors={errors} onSubmit={submit} onClose={onClose}>
      <fieldset>
        <legend>Called away now, for</legend>
        <div class="quick">
          {quickMinutes.map((minutes) => (
            <button key={minutes} type="button" onClick={() => leave(serviceNow() + minutes * minute)}>
              {minutes} min
            </button>
          ))}
        </div>
      </fieldset>
      <div class="pair">
        <TextField type="time" label="From" hint="Empty: from now." value={from} onChange={setFrom} />
        <TextField type="time" label="Back at" value={until} error={errors.until} onChange={setUntil} />
      </div>
      <p class="hint">A visit in hand is finished first.</p>
    </Dialog>
  );
}
