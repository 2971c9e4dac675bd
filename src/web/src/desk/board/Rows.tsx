import type { ComponentChildren } from "preact";
import { type Board, isToCome, type Lane, type Person } from "../../clinic/board";
import { Details, UrgentMark } from "../../clinic/Details";
import { statusNames } from "../../clinic/words";

/** What a desk adds to a board that could otherwise only be watched. */
export interface Controls {
  ofLane: (lane: Lane) => ComponentChildren;
  ofPerson: (person: Person, lane?: Lane) => ComponentChildren;
  underPerson: (person: Person, lane?: Lane) => ComponentChildren;
}

export interface Props {
  board: Board;
  controls?: Controls;
}

export function Rows({ people, lane, board, controls }: Props & { people: Person[]; lane?: Lane }) {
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

const comingOnShow = 6;

/** Everyone who needs attention, and the next few. The rest of a long day is folded away. */
export function FoldedRows({ people, ...props }: Props & { people: Person[]; lane?: Lane }) {
  const later = people.filter((person) => isToCome(person) && person.assumptions.length === 0).slice(comingOnShow);
  const isFolded = later.length > 1;
  return (
    <>
      <Rows {...props} people={isFolded ? people.filter((person) => !later.includes(person)) : people} />
      {isFolded && (
        <details class="later">
          <summary>{later.length} later</summary>
          <Rows {...props} people={later} />
        </details>
      )}
    </>
  );
}
