import { personOf } from "../../clinic/board";
import type { PastEvent } from "../../clinic/contract";
import type { Clinic } from "../../clinic/useClinic";
import { minutesBetween } from "../../live/time";
import { Notice } from "../../ui/Notice";
import { useSeen } from "./useSeen";

// Long enough for someone who stepped away from the desk to see it.
const shownMinutes = 15;

/** What clients have said from their own pages. An arrival shows in its lane. */
export function ClientNews({ clinic: { desk, view, board } }: { clinic: Clinic }) {
  const { seen, markSeen } = useSeen(desk.id);
  const isNews = ({ id, by, type, at, undone }: PastEvent) =>
    by === "client" && type !== "arrived" && !undone && !seen.includes(id) && minutesBetween(at, board.now) < shownMinutes;

  const notices = view.events.filter(isNews).map(({ id, type, clientId, at }) => {
    const person = personOf(board, clientId);
    const until = person?.ticket.lateUntil;
    if (!person || (type === "late" ? !until : person.status !== "absent")) return null;
    return (
      <Notice key={id} tone="info" actions={{ Seen: () => markSeen(id) }}>
        <strong>
          <bdi>{person.name}</bdi>
        </strong>{" "}
        said at {board.place.clock(at)}:{" "}
        {until ? `“I'm late”, and will be here by ${board.place.clock(until)}.` : "“I can't come.”"}
      </Notice>
    );
  });
  return <div class="client-news">{notices}</div>;
}
