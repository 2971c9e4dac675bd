import type { Board } from "../../clinic/board";
import { fixed } from "../../lib/format";
import { Figure } from "../../ui/Figure";

/** The day in a few figures. */
export function Outlook({ board: { people, plan, day, place, now }, onSetHours }: { board: Board; onSetHours?: () => void }) {
  const expected = people.filter(({ status }) => status !== "absent");
  const done = expected.filter(({ status }) => status === "done").length;
  const { expectedEnd, overtimeProbability: risk, roomFor } = plan;
  const overtime = risk === null ? null : `overtime risk ${fixed(100 * risk)}%`;
  return (
    <dl class="figures outlook">
      <Figure label="Now" value={place.clock(now)} />
      <Figure label="Seen" value={`${done} of ${expected.length}`} />
      <Figure
        label={done < expected.length ? "Likely end" : "Ended"}
        value={expectedEnd ? place.clock(expectedEnd) : "–"}
        note={done < expected.length ? overtime : null}
      />
      {roomFor !== null && <Figure label="Room for" value={roomFor === 0 ? "no more" : `${roomFor} more`} />}
      {!day.closesAt && onSetHours && (
        <div>
          <dt>Room for more?</dt>
          <dd>
            <button type="button" class="inline" onClick={onSetHours}>
              Set a closing time
            </button>
          </dd>
        </div>
      )}
    </dl>
  );
}
