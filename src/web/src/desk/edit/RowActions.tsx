import { IconButton } from "../../ui/IconButton";
import { singleClick } from "../../ui/singleClick";
import { moved, neighbour, withClient } from "../day/changes";
import { type Client, type Day, statusOf } from "../day/day";
import { iso } from "../day/localTime";
import { savedDay } from "../day/savedDay";

const arrival = ["Arrived", "arrivedAt"] as const;
const nextEvents = {
  unscheduled: arrival,
  promised: arrival,
  absent: arrival,
  waiting: ["Started", "startedAt"],
  inService: ["Finished", "finishedAt"],
  done: undefined,
} as const;

/** One tap for the next thing that can happen to a client. */
export function RowActions({ day, client, onEdit }: { day: Day; client: Client; onEdit: () => void }) {
  const { id, name } = client;
  const status = statusOf(client);
  const next = nextEvents[status];
  const busyWith = status === "waiting" ? day.clients.find((each) => statusOf(each) === "inService") : undefined;
  const isExpected = status === "promised" || status === "waiting" || status === "inService";

  const record = (event: string, changes: Partial<Client>) =>
    savedDay.change(`${name} ${event.toLowerCase()}`, (latest) => withClient(latest, id, changes));

  const mover = (step: -1 | 1, word: string) => (
    <IconButton
      icon={step < 0 ? "up" : "down"}
      label={`Move ${word}: ${name}`}
      isInactive={!neighbour(day, id, step)}
      onClick={(button) => {
        savedDay.change(`${name} moved ${word}`, (latest) => moved(latest, id, step), { replan: true });
        // An element loses the focus when it moves.
        requestAnimationFrame(() => button.focus());
      }}
    />
  );

  return (
    <>
      <div class="events">
        {next && (
          <button
            type="button"
            class={isExpected ? "primary" : ""}
            aria-label={`${next[0]}: ${name}`}
            aria-disabled={busyWith !== undefined}
            title={busyWith && `Finish ${busyWith.name} first`}
            onClick={singleClick(() => busyWith || record(next[0], { [next[1]]: iso(Date.now()), absent: undefined }))}
          >
            {next[0]}
          </button>
        )}
        {next && !client.startedAt && !client.absent && (
          <button type="button" class="quiet" aria-label={`Absent: ${name}`} onClick={() => record("absent", { absent: true })}>
            Absent
          </button>
        )}
      </div>
      <div class="arrange">
        {status === "unscheduled" && mover(-1, "earlier")}
        {status === "unscheduled" && mover(1, "later")}
        <IconButton icon="edit" label={`Edit or remove: ${name}`} onClick={onEdit} />
      </div>
    </>
  );
}
