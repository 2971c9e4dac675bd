import "./lanes.css";
import { inTurn, isOver, type Lane, personOf } from "../../clinic/board";
import { nextUp } from "../../clinic/nextUp";
import { laneState } from "../../clinic/words";
import { FoldedRows, type Props, Rows } from "./Rows";
import { t } from "./texts";

function LaneCard({ lane, ...props }: Props & { lane: Lane }) {
  const { board, controls } = props;
  const planned = personOf(board, lane.plan?.nextClientId);
  // A room cannot start someone who has stepped out, but they are still next if nobody fits in before they are back.
  const next = nextUp(lane, board) ?? (planned?.status === "waiting" && planned.ticket.steppedOut ? planned : undefined);
  const end = lane.plan?.expectedEnd;
  const breaks = (lane.record.breaks ?? []).filter(({ from }) => Date.parse(from) > board.now);
  return (
    <section class="card lane" aria-label={lane.name}>
      <div class="lane-head">
        <div>
          <h2>
            <bdi>{lane.name}</bdi> <span class={lane.awayUntil ? "chip away" : "chip"}>{laneState(lane, board)}</span>
          </h2>
          <p class="hint details">
            <span>{next ? t.rich("next", { name: <bdi>{next.name}</bdi> }) : t("nextNobody")}</span>
            {breaks.map(({ from }) => (
              <span key={from}>{t("breakAt", { time: board.place.clock(from) })}</span>
            ))}
            {end && (next || lane.current) && <span>{t("endsAbout", { time: board.place.clock(end) })}</span>}
          </p>
        </div>
        {!lane.isFormer && controls?.ofLane(lane)}
      </div>
      {lane.people.length > 0 ? (
        <FoldedRows {...props} people={lane.people} lane={lane} />
      ) : (
        <p class="lane-empty">{t("nobodyHere")}</p>
      )}
    </section>
  );
}

/** A lane for each server, then those who may see any of them, then those who are done. */
export function Lanes(props: Props) {
  const { people, lanes } = props.board;
  const over = inTurn(people.filter(isOver));
  const forAnyone = inTurn(people.filter((person) => !isOver(person) && !lanes.some((lane) => lane.people.includes(person))));
  const absent = over.filter((person) => person.status === "absent").length;
  return (
    <>
      <div class="lanes">
        {lanes
          .filter((lane) => !lane.isFormer || lane.people.length > 0)
          .map((lane) => (
            <LaneCard key={lane.id} {...props} lane={lane} />
          ))}
      </div>
      {forAnyone.length > 0 && (
        <section class="card lane" aria-label={t("forAnyone")}>
          <h2 class="lane-head">{t("toComeForAnyone")}</h2>
          <FoldedRows {...props} people={forAnyone} />
        </section>
      )}
      {props.controls && over.length > 0 && (
        <details class="card lane over-with">
          <summary>
            {t("doneCount", { count: over.length - absent })}
            {absent > 0 && ` · ${t("absentCount", { count: absent })}`}
          </summary>
          <Rows {...props} people={over} />
        </details>
      )}
    </>
  );
}
