import "@fontsource-variable/inter/wght.css";
import "../clinic/clinic.css";
import "./room.css";
import { useState } from "preact/hooks";
import { AwayDialog } from "../clinic/AwayDialog";
import { type Lane, laneOf } from "../clinic/board";
import { UndoBar } from "../clinic/UndoBar";
import { type Clinic, useClinic } from "../clinic/useClinic";
import { laneState } from "../clinic/words";
import { LiveMark, NotYet, OutOfDate, Unsent } from "../live/Freshness";
import { useTitle } from "../live/hooks";
import { hashOf, type Link } from "../live/links";
import { useAwakeScreen } from "../live/useAwakeScreen";
import { Turn } from "./Turn";

function OwnRoom({ clinic, lane }: { clinic: Clinic; lane: Lane }) {
  const [isLeaving, setLeaving] = useState(false);
  const { board, feed, outbox, desk, tap } = clinic;
  const end = lane.plan?.expectedEnd;
  return (
    <main class="handheld room">
      <header>
        <div>
          <h1>
            <bdi>{lane.name}</bdi>
          </h1>
          <p class="hint details">
            <span>{desk.name}</span>
            <span>{laneState(lane, board)}</span>
            {end && lane.people.length > 0 && <span>last visit ends about {board.place.clock(end)}</span>}
          </p>
        </div>
        <LiveMark feed={feed} />
      </header>
      <OutOfDate feed={feed} place={board.place} advice="Carry on: your taps are kept." />
      <Unsent outbox={outbox} />
      <Turn clinic={clinic} lane={lane}>
        {lane.awayUntil ? (
          <button type="button" onClick={() => tap({ type: "back", server: lane.id })}>
            I'm back
          </button>
        ) : (
          <button type="button" onClick={() => setLeaving(true)}>
            Break
          </button>
        )}
      </Turn>
      <UndoBar clinic={clinic} />
      {isLeaving && <AwayDialog clinic={clinic} lane={lane} onClose={() => setLeaving(false)} />}
    </main>
  );
}

/** The screen for one server's phone or tablet. */
export function Room({ token, part }: Link) {
  const { feed, clinic } = useClinic("room", token, "today");
  const lane = clinic && laneOf(clinic.board, part);
  useTitle(lane ? `${lane.name} · ${clinic.desk.name}` : "Room");
  useAwakeScreen();

  if (clinic && lane) return <OwnRoom clinic={clinic} lane={lane} />;
  return (
    <main>
      {clinic ? (
        <div class="not-yet">
          <h1>Whose room is this?</h1>
          <p>The link names nobody who works today.</p>
          {clinic.board.lanes.map(({ id, name }) => (
            <a key={id} href={hashOf({ screen: "room", token, part: id })}>
              {name}
            </a>
          ))}
        </div>
      ) : (
        <NotYet feed={feed} whereToAsk="The front desk has this room's link under Share." />
      )}
    </main>
  );
}
