import "./calls.css";
import { type ComponentChildren, Fragment } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { callsDue } from "../../app/callsDue";
import { blankTicket } from "../../clinic/blankTicket";
import { isToCome, type Person, personOf } from "../../clinic/board";
import type { DeskDay, DeskEvent } from "../../clinic/contract";
import { t as clinicText } from "../../clinic/texts";
import type { Clinic } from "../../clinic/useClinic";
import { singleClick } from "../../ui/singleClick";
import { AlertSwitch, useAlert } from "./alerts";
import { DueCall, OverdueCall, PhoneCall, type RowProps, UndeliveredCall } from "./CallRows";
import { isOverdue } from "./heldCalls";
import { lull } from "./lull";
import { t } from "./texts";
import { useCallsBelow } from "./useCallsBelow";
import { useHeldCalls } from "./useHeldCalls";

interface Task {
  clientId: string;
  kind: "call" | "phone";
  draw: (props: RowProps) => ComponentChildren;
}

const settling: DeskEvent["type"][] = ["told", "dropped", "confirmed"];

/** Someone who was taken off the day, and has yet to hear of it. */
function removed(id: string, { phone }: DeskDay): Person | undefined {
  const entry = phone.find(({ clientId }) => clientId === id);
  if (!entry) return undefined;
  const ticket = { ...blankTicket(id), contact: entry.contact, cancelled: true };
  return { id, name: entry.label ?? clinicText("aClient"), ticket, status: "absent", assumptions: [] };
}

/** One task for each client who must hear something, the most pressing first. */
function useTasks(clinic: Clinic) {
  const { board, view, unsent } = clinic;
  const { calls, release } = useHeldCalls(clinic);
  const tasks: Task[] = [
    ...calls.map(
      (call): Task => ({
        clientId: call.clientId,
        kind: "call",
        draw: (props) =>
          isOverdue(call, board.now) ? (
            <OverdueCall {...props} call={call} />
          ) : (
            <DueCall {...props} call={call} onRelease={() => release(call.clientId)} />
          ),
      }),
    ),
    ...view.phone.map(
      (entry): Task => ({ clientId: entry.clientId, kind: "phone", draw: (props) => <PhoneCall {...props} entry={entry} /> }),
    ),
    ...view.undelivered.flatMap(({ clientId, appointment }): Task[] =>
      appointment ? [{ clientId, kind: "phone", draw: (props) => <UndeliveredCall {...props} appointment={appointment} /> }] : [],
    ),
  ];
  return tasks.flatMap((task) => {
    const person = personOf(board, task.clientId) ?? removed(task.clientId, view);
    const isFirst = tasks.find(({ clientId }) => clientId === task.clientId) === task;
    const isSettled = unsent.some(({ type, clientId }) => clientId === task.clientId && settling.includes(type));
    return person && (isToCome(person) || (task.kind === "phone" && person.ticket.cancelled)) && isFirst && !isSettled
      ? { ...task, person }
      : [];
  });
}

/** Whom to tell now. */
export function Calls({ clinic }: { clinic: Clinic }) {
  const due = useTasks(clinic);
  const panel = useRef<HTMLElement>(null);
  const { below, showNext } = useCallsBelow(panel);
  const [sentence, detail] = lull(clinic);
  useAlert(due.map(({ kind, clientId }) => `${kind} ${clientId}`));

  useEffect(() => {
    callsDue.set({ count: due.length });
    return () => callsDue.set({ count: 0 });
  }, [due.length]);

  // The button is about to go, and the focus would fall back to the top of the page.
  const settle = (act: () => void) =>
    singleClick(() => {
      panel.current?.focus({ preventScroll: true });
      act();
    });

  // Out of touch, this device cannot know whether another has given a time away.
  const shown = clinic.feed.state.connection === "lost" ? [] : due;
  const firstToPhone = shown.find(({ kind }) => kind === "phone");
  return (
    <section
      ref={panel}
      class={shown.length > 0 ? "calls due" : "calls"}
      aria-label={t("whomToTell")}
      aria-live="polite"
      tabIndex={-1}
    >
      {shown.map((task) => (
        <Fragment key={task.clientId}>
          {task === firstToPhone && <h2 class="eyebrow">{t("phoneThese")}</h2>}
          {task.draw({ clinic, person: task.person, settle })}
        </Fragment>
      ))}
      {shown.length > 1 && (
        <p class="call-count" aria-live="off">
          {t("toTell", { count: shown.length })}
          {below > 0 && (
            <button type="button" onClick={settle(showNext)}>
              {t("moreBelow", { count: below })}
            </button>
          )}
        </p>
      )}
      {shown.length === 0 && (
        <div class="call">
          <div class="what">
            <p class="sentence">{sentence}</p>
            <p class="lull">{detail}</p>
          </div>
          {!clinic.desk.settings.trial && <AlertSwitch />}
        </div>
      )}
    </section>
  );
}
