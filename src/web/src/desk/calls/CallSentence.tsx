import type { Place } from "../../live/Place";
import type { Call } from "./offers";

export function CallSentence({ name, call, place }: { name: string; call: Call; place: Place }) {
  return (
    <p class="sentence">
      Tell <bdi>{name}</bdi> to come at <strong>{place.clock(call.appointment)}</strong>{" "}
      {call.movedFrom && <span class="instead">instead of {place.clock(call.movedFrom)}</span>}
    </p>
  );
}
