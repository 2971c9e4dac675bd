import { useRef } from "preact/hooks";
import { clock } from "../../lib/format";
import { singleClick } from "../../ui/singleClick";
import { type Client, statusOf } from "../day/day";
import { minutesBetween } from "../day/localTime";
import { timeToTell } from "../plan/offers";
import type { Scene } from "./Timeline";

interface Props extends Scene {
  /** Whether the plan knows of every change. */
  isCurrent: boolean;
  hasFailed?: boolean;
  onTold?: (client: Client, time: string) => void;
  onRelease?: (id: string) => void;
}

function lull({ day, plan, now, hasFailed }: Props): [sentence: string, detail: string] {
  const statuses = day.clients.map(statusOf);
  const next = day.clients[statuses.indexOf("unscheduled")];
  if (statuses.every((status) => status === "done" || status === "absent")) return ["The day is done", "Nobody is left to see."];
  if (!next) return ["Everyone has a time", "Keep marking arrivals and visits, and the forecast follows."];
  if (!plan || hasFailed) return ["Waiting for advice", `${next.name} is next.`];
  if (day.settings.noticeMinutes === null) return ["Nobody to tell yet", `${next.name} is next, once those told have arrived.`];
  if (!plan.askAgainAt) return ["Nobody to tell yet", `${next.name} is next.`];
  const when = minutesBetween(now, plan.askAgainAt) < 1 ? "in a moment" : `by ${clock(plan.askAgainAt)}`;
  return ["Nobody to tell yet", `${next.name} is next. Look again ${when}.`];
}

/** Whom to tell now. */
export function Calls(props: Props) {
  const { day, plan, offers, now, isCurrent, onTold, onRelease } = props;
  const panel = useRef<HTMLElement>(null);
  const due = day.clients.flatMap((client) => {
    const time = offers.get(client.id);
    return time ? { client, time } : [];
  });
  const [sentence, detail] = lull(props);

  // The button is about to go, and the focus would fall back to the top of the page.
  const thenFocus = (act: () => void) =>
    singleClick(() => {
      panel.current?.focus({ preventScroll: true });
      act();
    });

  function call({ client, time }: (typeof due)[number]) {
    const latest = plan && isCurrent ? timeToTell(plan, client.id) : time;
    const hasMoved = latest === undefined || Date.parse(latest) !== Date.parse(time);
    const hasPassed = onTold !== undefined && minutesBetween(time, now) >= 1;
    const { noticeMinutes } = day.settings;
    const isShortNotice = noticeMinutes !== null && minutesBetween(now, time) < noticeMinutes;
    return (
      <div key={client.id} class="call">
        <p class="sentence">
          {hasPassed ? "Did you tell" : "Tell"} <bdi>{client.name}</bdi> to come at <strong>{clock(time)}</strong>
          {hasPassed && "? That time has passed."}
        </p>
        {onTold && (
          <button type="button" class="told" aria-label={`Told: ${client.name}`} onClick={thenFocus(() => onTold(client, time))}>
            Told
          </button>
        )}
        {onRelease && hasMoved && (
          <p class="second-thought">
            Not told them yet? {isShortNotice && !hasPassed && `That is now under ${noticeMinutes} min notice. `}
            {latest ? `By now ${clock(latest)} is better.` : "By now it is better to wait."}
            <button type="button" onClick={thenFocus(() => onRelease(client.id))}>
              {latest ? `Use ${clock(latest)}` : "Wait"}
            </button>
          </p>
        )}
      </div>
    );
  }

  return (
    <section
      ref={panel}
      class={due.length > 0 ? "calls urgent" : "calls"}
      aria-label="Whom to tell"
      aria-live={onTold ? "polite" : "off"}
      tabIndex={-1}
    >
      {due.map(call)}
      {due.length === 0 && (
        <div>
          <p class="sentence">{sentence}</p>
          <p class="lull">{detail}</p>
        </div>
      )}
    </section>
  );
}
