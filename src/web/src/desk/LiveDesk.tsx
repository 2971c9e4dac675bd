import { useEffect, useState } from "preact/hooks";
import { callsDue } from "../app/callsDue";
import { clock } from "../lib/format";
import { useStore } from "../lib/store";
import { Notice } from "../ui/Notice";
import { Assumptions } from "./board/Assumptions";
import { Calls } from "./board/Calls";
import { Outlook } from "./board/Outlook";
import { Timeline } from "./board/Timeline";
import { DayFiles } from "./DayFiles";
import { DeskHead } from "./DeskHead";
import { withClient } from "./day/changes";
import type { Client } from "./day/day";
import { instantIn } from "./day/localTime";
import { savedDay } from "./day/savedDay";
import { AddClient } from "./edit/AddClient";
import { ClientDialog } from "./edit/ClientDialog";
import { NewDayDialog } from "./edit/NewDayDialog";
import { RowActions } from "./edit/RowActions";
import { SettingsDialog } from "./edit/SettingsDialog";
import { PlanNotice } from "./PlanNotice";
import { planErrors } from "./plan/askPlan";
import { usePlan } from "./plan/usePlan";
import { StorageNotice } from "./StorageNotice";
import { useNow } from "./useNow";

const tell = ({ id, name }: Client, appointment: string) =>
  savedDay.change(`${name} told ${clock(appointment)}`, (day) => withClient(day, id, { appointment }));

export function LiveDesk({ onDemo }: { onDemo: () => void }) {
  const { day, replans } = useStore(savedDay);
  const { plan, problem, offers, isCurrent, refresh, release } = usePlan(day, replans);
  const [open, setOpen] = useState<"settings" | "newDay" | { clientId: string }>();
  const scene = { day, plan, offers, now: useNow() };
  const errors = problem && planErrors(problem.cause, problem.day);
  const edited = typeof open === "object" && day.clients.find((client) => client.id === open.clientId);
  const hasClients = day.clients.length > 0;
  const endOfDay = Math.max(
    ...["23:59", day.settings.closes ?? "00:00"].map((time) => Date.parse(instantIn(day.settings, time))),
  );
  const close = () => setOpen(undefined);

  useEffect(() => callsDue.set({ count: offers.size }), [offers.size]);

  return (
    <div class="stack desk">
      <DeskHead actions={{ Settings: () => setOpen("settings"), "New day": () => setOpen("newDay"), Demo: onDemo }} />
      <StorageNotice />
      {hasClients && scene.now > endOfDay && (
        <Notice tone="warning" actions={{ "Start a new day": () => setOpen("newDay") }}>
          This is the day of an earlier date.
        </Notice>
      )}
      {problem && <PlanNotice {...problem} plan={plan} onRetry={refresh} />}
      {hasClients && (
        <div class="desk-top">
          <Calls {...scene} isCurrent={isCurrent} hasFailed={problem !== undefined} onTold={tell} onRelease={release} />
          <Outlook {...scene} />
        </div>
      )}
      <section class="card" aria-label="The day" aria-busy={!isCurrent && !problem}>
        {hasClients ? (
          <Timeline
            {...scene}
            errors={errors}
            actions={(client) => <RowActions day={day} client={client} onEdit={() => setOpen({ clientId: client.id })} />}
          />
        ) : (
          <div class="welcome">
            <h2 class="sentence">Run a day without fixed slots</h2>
            <p>
              Add today's clients in the order you want to see them. Tap as they arrive, start and finish, and the desk says whom
              to tell when to come.
            </p>
            <button type="button" class="primary" onClick={onDemo}>
              Watch a day in half a minute
            </button>
          </div>
        )}
        <AddClient day={day} error={errors?.clients} />
        <Assumptions day={day} plan={plan} />
      </section>
      <DayFiles day={day} />
      {open === "settings" && <SettingsDialog day={day} onClose={close} />}
      {open === "newDay" && <NewDayDialog day={day} onClose={close} />}
      {edited && <ClientDialog day={day} client={edited} onClose={close} />}
    </div>
  );
}
