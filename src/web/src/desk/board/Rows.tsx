import type { ComponentChildren } from "preact";
import { type Board, isToCome, type Lane, type Person, splitUntapped } from "../../clinic/board";
import { Details, UrgentMark } from "../../clinic/Details";
import { t as clinicText } from "../../clinic/texts";
import { statusName } from "../../clinic/words";
import { DeliveryMark } from "../messages/Delivery";
import { t } from "./texts";

/** What a desk adds to a board that could otherwise only be watched. */
export interface Controls {
  ofLane: (lane: Lane) => ComponentChildren;
  ofPerson: (person: Person, lane?: Lane) => ComponentChildren;
  underPerson: (person: Person, lane?: Lane) => ComponentChildren;
  ofUntapped: (people: Person[]) => ComponentChildren;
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
                <span class={`chip ${person.status}`}>{statusName(person)}</span>
              )}{" "}
              <UrgentMark person={person} /> <DeliveryMark person={person} />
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
  const later = people
    .filter((person) => isToCome(person) && person.assumptions.length === 0 && !person.ticket.offer)
    .slice(comingOnShow);
  const isFolded = later.length > 1;
  const { earlier } = splitUntapped(people);
  const onShow = people.filter((person) => !earlier.includes(person) && !(isFolded && later.includes(person)));
  return (
    <>
      {earlier.length > 0 && (
        <details class="later">
          <summary>{clinicText("moreUntapped", { count: earlier.length })}</summary>
          <Rows {...props} people={earlier} />
          {props.controls?.ofUntapped(earlier)}
        </details>
      )}
      <Rows {...props} people={onShow} />
      {isFolded && (
        <details class="later">
          <summary>{t("later", { count: later.length })}</summary>
          <Rows {...props} people={later} />
        </details>
      )}
    </>
  );
}
