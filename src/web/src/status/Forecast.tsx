import type { ClientView } from "../clinic/contract";
import type { Place } from "../live/Place";
import { minutesBetween } from "../live/time";
import { Figure } from "../ui/Figure";
import { isOverdue } from "./headline";

interface Props {
  view: ClientView;
  place: Place;
}

function warning({ appointment, likelyAppointment, status }: ClientView, place: Place): string | undefined {
  if (!likelyAppointment || status === "waiting") return undefined;
  const likely = place.clock(likelyAppointment);
  if (!appointment) return `You will probably be asked to come at about ${likely}.`;
  return minutesBetween(appointment, likelyAppointment) >= 1
    ? `We are running late: your time may move to about ${likely}. Keep to ${place.clock(appointment)} until it does.`
    : undefined;
}

export function Forecast({ view, place, now }: Props & { now: number }) {
  const { startWindow, expectedStart, ahead, server, state } = view;
  if (!startWindow || !expectedStart || state === "over") return null;
  const [likely, range] = [place.clock(expectedStart), place.range(startWindow.from, startWindow.to)];
  const early = warning(view, place);
  return (
    <section class="card forecast" aria-label="Forecast">
      <h2 class="eyebrow">{isOverdue(view, now) ? "A forecast, if you arrive now" : "A forecast, not a promise"}</h2>
      <dl class="figures">
        <Figure label="Likely start" value={`about ${likely}`} note={range === likely ? null : `probably ${range}`} />
        {ahead !== null && <Figure label="Ahead of you" value={ahead === 0 ? "nobody" : String(ahead)} />}
        {server && <Figure label="Likely with" value={server} />}
      </dl>
      {early && <p>{early}</p>}
    </section>
  );
}

export function Changes({ view: { changes }, place }: Props) {
  if (changes.length === 0) return null;
  return (
    <section class="card" aria-label="What changed">
      <h2 class="eyebrow">What changed</h2>
      <ul class="plain-list changes">
        {[...changes].reverse().map(({ at, appointment, movedFrom }) => (
          <li key={`${at} ${appointment}`}>
            <span>
              {movedFrom ? `Moved from ${place.clock(movedFrom)} to` : "You were given"} {place.clock(appointment)}
            </span>{" "}
            <small>at {place.clock(at)}</small>
          </li>
        ))}
      </ul>
    </section>
  );
}
