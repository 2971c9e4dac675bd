import "./lanes.css";
import type { ComponentChildren } from "preact";
import { type Board, inTurn, isOver, type Lane, type Person } from "../../clinic/board";
import { Details, UrgentMark } from "../../clinic/Details";
import { nextUp } from "../../clinic/nextUp";
import { laneState, statusNames } from "../../clinic/words";

/** What a desk adds to a board that could otherwise only be watched. */
export interface Controls {
  ofLane: (lane: Lane) => ComponentChildren;
  ofPerson: (person: Person, lane?: Lane) => ComponentChildren;
  underPerson: (person: Person, lane?: Lane) => ComponentChildren;
}

interface Props {
  board: Board;
  controls?: Controls;
}

function Rows({ people, lane, board, controls }: Props & { people: Person[]; lane?: Lane }) {
  return (
    <ol class="plain-list">
      {people.map((person) => (
        <li key={person.id} class={`person ${person.status}`}>
          <span class="ticket">{person.ticket.ticket || "…"}</span>
          <div class="who">
            <p>
              <bdi>{person.name}</bdi>{" "}
              {person.status === "promised" && person.appointment ? (
                <time class="chip promised">{board.place.clock(person.appointment)}</time>
              ) : (
                <span class={`chip ${person.status}`}>{statusNames[person.status]}</span>
              )}{" "}
              <UrgentMark person={person} />
            </p>
            <Details person={person} board={board} />
          </div>
          {controls?.ofPerson(person, lane)}
          {controls?.underPerson(person, lane)}
        </li>
      ))}
    </ol>
  );
}

function LaneCard({ lane, ...props }: Props & { lane: Lane }) {
  const { board, controls } = props;
  const [next, end] = [nextUp(lane, board), lane.plan?.expectedEnd];
  const breaks = (lane.record.breaks ?? []).filter(({ from }) => Date.parse(from) > board.now);
  return (
    <section class="card lane" aria-label={lane.name}>
      <div class="lane-head">
        <div>
          <h2>
            <bdi>{lane.name}</bdi> <span class={lane.awayUntil ? "chip away" : "chip"}>{laneState(lane, board)}</span>
          </h2>
          <p class="hint details">
            <span>
              Next: <bdi>{next?.name ?? "nobody"}</bdi>
            </span>
            {breaks.map(({ from }) => (
              <span key={from}>break at {board.place.clock(from)}</span>
            ))}
            {end && (next || lane.current) && <span>done at about {board.place.clock(end)}</span>}
          </p>
        </div>
        {controls?.ofLane(lane)}
      </div>
      {lane.people.length > 0 ? <Rows {...props} people={lane.people} lane={lane} /> : <p class="lane-empty">Nobody here</p>}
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
        {lanes.map((lane) => (
          <LaneCard key={lane.id} {...props} lane={lane} />
        ))}
      </div>
      {forAnyone.length > 0 && (
        <section class="card lane" aria-label="For whoever is free">
          <h2 class="lane-head">To come, for whoever is free</h2>
          <Rows {...props} people={forAnyone} />
        </section>
      )}
      {props.controls && over.length > 0 && (
        <details class="card lane over-with">
          <summary>
            Done: {over.length - absent}
            {absent > 0 && ` · Not coming: ${absent}`}
          </summary>
          <Rows {...props} people={over} />
        </details>
      )}
    </>
  );
}
