import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { type Board, boardOf, personOf } from "../../clinic/board";
import type { DeskDay } from "../../clinic/contract";
import { count, fixed } from "../../lib/format";
import { Place } from "../../live/Place";
import { fullDay } from "../../live/time";
import { Figure } from "../../ui/Figure";
import { Notice } from "../../ui/Notice";
import { Lanes } from "../board/Lanes";
import { Timeline } from "../board/Timeline";
import { CallSentence } from "../calls/CallSentence";
import type { Call } from "../calls/offers";
import { bookedMorning, idleInAll, notice, opening, slot, unmovedUntil, waitingSoFar } from "./morning";
import { useDemo } from "./useDemo";

const place = new Place("UTC");

const tickets = bookedMorning.clients.map(({ id }): DeskDay["tickets"][number] => ({
  clientId: id,
  ticket: id,
  label: `Client ${id}`,
  statusToken: "",
  kind: null,
  minutes: null,
  lateUntil: null,
}));

function Verdict({ board: { day, now } }: { board: Board }) {
  const unmoved = unmovedUntil(opening + fullDay / 4);
  const messages = day.clients.reduce((sum, client) => sum + (client.timesMoved ?? 0), 0);
  return (
    <section class="headline" aria-label="Result" aria-live="polite">
      <p class="sentence">
        Clients waited <strong>{fixed(waitingSoFar(day, now))} minutes</strong> in all, against{" "}
        {fixed(waitingSoFar(unmoved, now))} without moves
      </p>
      <p class="aside">
        It took {count(messages, "message")}. The doctors were idle for {fixed(idleInAll(day))} minutes, against{" "}
        {fixed(idleInAll(unmoved))}. This is one made-up morning: My data replays your own.
      </p>
    </section>
  );
}

function Moves({ board, calls }: { board: Board; calls: Call[] }) {
  return (
    <section class={calls.length > 0 ? "calls due" : "calls"} aria-label="Moves">
      {calls.map((call) => (
        <CallSentence key={call.clientId} name={personOf(board, call.clientId)?.name ?? ""} call={call} place={place} />
      ))}
      {calls.length === 0 && <p class="sentence lull">Nobody to tell</p>}
    </section>
  );
}

function Tally({ board: { day, now } }: { board: Board }) {
  const [waited, unmoved] = [waitingSoFar(day, now), waitingSoFar(unmovedUntil(now), now)];
  return (
    <dl class="figures outlook">
      <Figure label="Now" value={place.clock(now)} />
      <Figure label="Waited" value={`${fixed(waited)} min`} />
      <Figure label="Without moves" value={`${fixed(unmoved)} min`} />
      <Figure label="Waiting saved" value={`${fixed(unmoved - waited)} min`} />
    </dl>
  );
}

export function Demo({ onReplay, onClose }: { onReplay: () => void; onClose: () => void }) {
  const [isPaused, setPaused] = useState(false);
  const { scene, isOver, problem, retry } = useDemo(isPaused);
  const { day, plan, now, calls } = scene;
  const board = plan && boardOf({ date: place.date(opening), day, plan: { ...plan, assumptions: [] }, tickets }, {}, place, now);
  const control = useRef<HTMLButtonElement>(null);
  useLayoutEffect(() => control.current?.focus(), []);

  return (
    <div class="stack desk demo">
      <div class="card-head desk-head">
        <div>
          <h1>A morning that runs late</h1>
          <p class="hint">
            Two doctors, each booked every {slot} minutes. Clients hear at least {notice} minutes ahead that they can come later.
          </p>
        </div>
        <div class="tools">
          <button ref={control} type="button" onClick={isOver ? onReplay : () => setPaused(!isPaused)}>
            {isOver ? "Play again" : isPaused ? "Resume" : "Pause"}
          </button>
          <button type="button" class="primary" onClick={onClose}>
            Close the demo
          </button>
        </div>
      </div>
      {problem && (
        <Notice tone="error" actions={{ "Try again": retry }}>
          {problem.message}
        </Notice>
      )}
      {board && (
        <>
          <div class="desk-top">
            {isOver ? <Verdict board={board} /> : <Moves board={board} calls={calls} />}
            <Tally board={board} />
          </div>
          <Timeline board={board} />
          {!isOver && <Lanes board={board} />}
        </>
      )}
    </div>
  );
}
