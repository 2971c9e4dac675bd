import { useEffect, useMemo, useState } from "preact/hooks";
import { asProblem } from "../../api/problem";
import type { FieldErrors } from "../../lib/numbers";
import type { Day } from "../day/day";
import { askPlan, planErrors } from "../plan/askPlan";

const patienceMs = 5000;

/** Lets the service judge an edit before it is saved. A service that is away must not stop the desk, so it then passes. */
export function useCheckedSave() {
  const [errors, setErrors] = useState<FieldErrors>({});
  const [isBusy, setBusy] = useState(false);
  const closing = useMemo(() => new AbortController(), []);
  useEffect(() => () => closing.abort(), [closing]);

  /** `fieldOf` gives the form's field for a path, or nothing if the fault lies outside this form. */
  async function checkThen(trial: Day, fieldOf: (path: string) => string | undefined, save: () => void) {
    setBusy(true);
    const faults = await Promise.race([
      askPlan(trial, Date.now, closing.signal).then(
        () => ({}),
        (error) => planErrors(asProblem(error), trial),
      ),
      new Promise<FieldErrors>((resolve) => setTimeout(resolve, patienceMs, {})),
    ]);
    if (closing.signal.aborted) return;
    const own = Object.entries(faults).flatMap(([path, message]) => (fieldOf(path) ? [[fieldOf(path), message]] : []));
    setErrors(Object.fromEntries(own));
    setBusy(false);
    if (own.length === 0) save();
  }

  return { errors, setErrors, isBusy, checkThen };
}
