import { useLayoutEffect } from "preact/hooks";
import { useStore } from "../lib/store";
import { hashOf } from "../live/links";
import { browserZone } from "../live/Place";
import { NumberField } from "../ui/NumberField";
import { OpenSavedDay, SavedDays } from "./day/SavedDays";
import { goToDesk, knownDesks, rememberDesk } from "./knownDesks";
import { makeDesk } from "./makeDesk";
import { offeredKinds } from "./offeredKinds";
import { fieldOf, firstDraft, fromDraft, withKinds } from "./settings/draft";
import { ServerFields } from "./settings/ServerFields";
import { useForm } from "./useForm";

const steps = [
  ["Bring in today's list", "from a spreadsheet, a calendar or your booking system."],
  ["Tap as things happen,", "at the desk or in each room."],
  ["Clients wait at home.", "Each has a live link, and the desk says whom to call or move."],
];

/** Asks only for what no default can stand in for. */
export function FirstUse({ onDemo }: { onDemo: () => void }) {
  const form = useForm(() => firstDraft(browserZone()));
  const { draft, change, errors } = form;
  const { kinds } = useStore(offeredKinds);
  useLayoutEffect(() => kinds && change(withKinds(draft, kinds)), [kinds]);

  function submit(event: Event) {
    event.preventDefault();
    const { desk, errors: unreadable } = fromDraft(draft);
    if (form.isBusy || !desk) return form.setErrors(unreadable);
    const open = async () => {
      const token = await makeDesk(desk);
      rememberDesk(token, desk.name);
      offeredKinds.set({ kinds: undefined });
      goToDesk(token);
    };
    form.send(open, (path) => [fieldOf(path, draft)].find((field) => /^(usual\.mean|noticeMinutes|server\.)/.test(field ?? "")));
  }

  return (
    <div class="stack">
      <SavedDays />
      <div class="first-use">
        <div class="stack pitch">
          <h1 class="sentence">Run the day so that clients wait at home</h1>
          <ol>
            {steps.map(([step, rest]) => (
              <li key={step}>
                <strong>{step}</strong> {rest}
              </li>
            ))}
          </ol>
          <div class="tools">
            <button type="button" onClick={onDemo}>
              Watch a morning in half a minute
            </button>
            <OpenSavedDay />
          </div>
          {knownDesks().map(({ token, name }) => (
            <a key={token} href={hashOf({ screen: "desk", token })}>
              Back to <bdi>{name}</bdi>
            </a>
          ))}
        </div>
        <form class="card" aria-label="Set up your desk" onSubmit={submit}>
          <h2>Set up your desk</h2>
          <ServerFields form={form} />
          <div class="pair">
            <NumberField
              label="Usual visit"
              unit="min"
              hint={
                draft.kinds.length > 0 ? `From your data, with ${draft.kinds.length} kinds of visit.` : "What it really takes."
              }
              value={draft.usual.mean}
              error={errors["usual.mean"]}
              onChange={(mean) => change({ usual: { ...draft.usual, mean } })}
            />
            <NumberField label="Notice" unit="min" hint="The warning that clients need." {...form.bind("noticeMinutes")} />
          </div>
          {form.formError}
          <button type="submit" class="primary large" aria-disabled={form.isBusy}>
            Open the desk
          </button>
          <p class="hint">The service keeps your days, with the names that you enter. All else is under Settings.</p>
        </form>
      </div>
    </div>
  );
}
