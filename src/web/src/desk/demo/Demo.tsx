import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { fixed } from "../../lib/format";
import { Notice } from "../../ui/Notice";
import { Calls } from "../board/Calls";
import { Outlook } from "../board/Outlook";
import { Timeline } from "../board/Timeline";
import type { Day } from "../day/day";
import { instantOn, minutesBetween } from "../day/localTime";
import { lengths, losses, opens, slot } from "./demoDay";
import { useDemo } from "./useDemo";

function Verdict({ day }: { day: Day }) {
  const opening = instantOn(day.settings.date, opens);
  const adaptive = losses(day.clients.map((client) => minutesBetween(opening, client.arrivedAt ?? opening)));
  const equal = losses(lengths.map((_, index) => index * slot));
  return (
    <section class="headline" aria-label="Result" aria-live="polite">
      <p class="sentence">
        Clients waited <strong>{fixed(adaptive.waiting)} minutes</strong> in all, against {fixed(equal.waiting)} in fixed slots
      </p>
      <p class="aside">
        You were idle for {fixed(adaptive.idle)} minutes, against {fixed(equal.idle)}. This is one made-up day: Explore has the
        average one.
      </p>
    </section>
  );
}

export function Demo({ onReplay, onClose }: { onReplay: () => void; onClose: () => void }) {
  const [isPaused, setPaused] = useState(false);
  const { scene, isOver, problem, retry } = useDemo(isPaused);
  const control = useRef<HTMLButtonElement>(null);
  useLayoutEffect(() => control.current?.focus(), []);

  return (
    <div class="stack desk">
      <div class="card-head desk-head">
        <div>
          <h1>A demo day</h1>
          <p class="hint">
            Visits take {slot} minutes on average. When one runs long, the next clients are called later. Your own day is
            untouched.
          </p>
        </div>
        <div class="tools">
          <button ref={control} type="button" onClick={isOver ? onReplay : () => setPaused(!isPaused)}>
            {isOver ? "Play again" : isPaused ? "Resume" : "Pause"}
          </button>
          <button type="button" class="primary" onClick={onClose}>
            Back to my day
          </button>
        </div>
      </div>
      {problem && (
        <Notice tone="error" actions={{ "Try again": retry }}>
          {problem.message}
        </Notice>
      )}
      <div class="desk-top">
        {isOver ? <Verdict day={scene.day} /> : <Calls {...scene} isCurrent />}
        <Outlook {...scene} />
      </div>
      <section class="card" aria-label="The demo day">
        <Timeline {...scene} />
      </section>
    </div>
  );
}
