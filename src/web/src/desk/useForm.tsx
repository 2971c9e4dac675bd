import { useState } from "preact/hooks";
import { asProblem } from "../api/problem";
import type { FieldErrors } from "../lib/numbers";
import { inWords, refusalOf } from "../live/refusal";

/** For errors that belong to no field on show. */
const wholeForm = "form";

/** The text of a form, what is wrong with it, and the way to send it. */
export function useForm<Draft extends object>(first: () => Draft) {
  const [original] = useState(first);
  const [draft, setDraft] = useState(original);
  const [errors, setErrors] = useState<FieldErrors>({});
  const [isBusy, setBusy] = useState(false);
  const change = (changes: Partial<Draft>) => setDraft((latest) => ({ ...latest, ...changes }));

  const bind = <Key extends keyof Draft & string>(key: Key) => ({
    value: draft[key],
    error: errors[key],
    onChange: (value: Draft[Key]) => setDraft((latest) => ({ ...latest, [key]: value })),
  });

  /** `fieldOf` gives the form's name for one of the API's field paths, if it has that field. */
  async function send(act: () => Promise<void>, fieldOf: (path: string) => string | undefined = () => undefined) {
    setBusy(true);
    try {
      await act();
      setErrors({});
    } catch (error) {
      const problem = asProblem(error);
      const byField = problem.byField((path) => fieldOf(path) ?? wholeForm, inWords);
      setErrors(problem.faults.length > 0 ? byField : { [wholeForm]: inWords(refusalOf(problem)) });
    } finally {
      setBusy(false);
    }
  }

  const formError = errors[wholeForm] && (
    <p class="notice error form-error" role="alert" tabIndex={-1}>
      {errors[wholeForm]}
    </p>
  );
  return { original, draft, change, bind, errors, setErrors, isBusy, send, formError };
}

export type Form<Draft extends object> = ReturnType<typeof useForm<Draft>>;
