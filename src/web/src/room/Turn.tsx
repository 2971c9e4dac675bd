import type { ComponentChildren } from "preact";
import type { Board, Lane, Person } from "../clinic/board";
import { Details, UrgentMark } from "../clinic/Details";
import { nextUp, toStart, waitingFor } from "../clinic/nextUp";
import type { Clinic } from "../clinic/useClinic";
import { useSteadyTap } from "../ui/useSteadyTap";

function Who({ person, clinic }: { person: Person; clinic: Clinic }) {
  return (
    <div class="room-who">
      <p>
        <span class="ticket">{person.ticket.ticket}</span> <bdi>{person.name}</bdi> <UrgentMark person={person} />
      </p>
      <Details person={person} board={clinic.board} />
    </div>
  );
}

function notHere({ status, appointment }: Person, { place }: Board): string {
  if (status === "waiting") return "";
  return appointment ? `, due at ${place.clock(appointment)} and not here yet` : ", not called yet";
}

/** Who is in, who is next, and the one button that goes from the one to the other. */
export function Turn({ clinic, lane, children }: { clinic: Clinic; lane: Lane; children: ComponentChildren }) {
  const { board, tap } = clinic;
  const { current } = lane;
  const ready = toStart(lane, board);
  const next = ready ?? nextUp(lane, board);
  const others = waitingFor(lane, board).filter((person) => person !== next);
  const { isResting, steady } = useSteadyTap();

  const goOnTo = (person?: Person) =>
    steady(() =>
      tap(
        ...(current ? [{ type: "finished" as const, clientId: current.id }] : []),
        ...(person ? [{ type: "started" as const, clientId: person.id, server: lane.id }] : []),
      ),
    );

  return (
    <>
      <section class="card" aria-label="Now">
        <h2 class="eyebrow">Now</h2>
        {current ? <Who person={current} clinic={clinic} /> : <p class="room-who nobody-in">Nobody</p>}
      </section>
      <section class="card" aria-label="Next">
        <h2 class="eyebrow">
          Next{next === nextUp(lane, board) ? next && notHere(next, board) : ", if you are the first to be free"}
        </h2>
        {next ? <Who person={next} clinic={clinic} /> : <p class="room-who nobody-in">Nobody</p>}
      </section>
      <button type="button" class="primary go-on" aria-disabled={isResting || !(current || ready)} onClick={goOnTo(ready)}>
        {current && (
          <span class={ready && "lesser"}>
            Finish <bdi>{current.name}</bdi>
            {ready && ", and "}
          </span>
        )}
        {ready && (
          <span>
            {current ? "start" : "Start"} <bdi>{ready.name}</bdi>
          </span>
        )}
        {!current && !ready && (lane.awayUntil ? "On a break" : "Nobody to start yet")}
      </button>
      <div class="quick">
        {current && ready && (
          <button type="button" onClick={goOnTo()}>
            Only finish
          </button>
        )}
        {next && next.status !== "waiting" && (
          <button type="button" onClick={steady(() => tap({ type: "arrived", clientId: next.id }))}>
            They are here
          </button>
        )}
        {children}
      </div>
      {others.length > 0 && (
        <details class="card others">
          <summary>Also waiting: {others.length}</summary>
          <ul class="plain-list">
            {others.map((person) => (
              <li key={person.id}>
                <Who person={person} clinic={clinic} />
                <button type="button" aria-label={`Take now: ${person.name}`} onClick={goOnTo(person)}>
                  Take now
                </button>
              </li>
            ))}
          </ul>
        </details>
      )}
    </>
  );
}
