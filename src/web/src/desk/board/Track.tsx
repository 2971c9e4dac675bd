import type { Schemas } from "../../api/problem";
import { clock } from "../../lib/format";
import type { Client } from "../day/day";
import type { TimeScale } from "./timeScale";

type Time = string | number;

interface Props {
  client: Client;
  forecast?: Schemas["PlannedClient"];
  offer?: string;
  scale: TimeScale;
  now: number;
}

/** One client's lane of the timeline. The words beside it say the same. */
export function Track({ client, forecast, offer, scale, now }: Props) {
  const { appointment, arrivedAt, startedAt, finishedAt, absent } = client;
  const mark = (kind: string, from: Time, to: Time = from) => (
    <i class={`mark ${kind}`} style={{ "--from": scale.at(from), "--to": scale.at(to) }} />
  );
  const window = forecast?.startWindow;
  const time = appointment ?? offer ?? forecast?.appointment;

  return (
    <div class="track" aria-hidden="true" style={{ "--steps": scale.ticks.length - 1 }}>
      {window && mark("window", window.from, window.to)}
      {arrivedAt && !absent && mark("wait", arrivedAt, startedAt ?? finishedAt ?? now)}
      {startedAt && mark(finishedAt ? "visit past" : "visit", startedAt, finishedAt ?? now)}
      {time && mark(appointment ? "time" : offer ? "time offered" : "time likely", time)}
      {mark("now", now)}
    </div>
  );
}

export function Axis({ scale }: { scale: TimeScale }) {
  return (
    <div class="client axis" aria-hidden="true">
      <div class="ticks">
        {scale.ticks.map((tick) => (
          <span key={tick} style={{ "--from": scale.at(tick) }}>
            {clock(tick).replace(/\s?[AP]M$/i, "")}
          </span>
        ))}
      </div>
    </div>
  );
}

const meanings = {
  time: "Time told",
  "time likely": "Time to be told",
  wait: "Waiting",
  visit: "Visit",
  window: "Likely start (4 times in 5)",
  now: "Now",
};

export function Legend() {
  return (
    <ul class="legend" aria-hidden="true">
      {Object.entries(meanings).map(([kind, meaning]) => (
        <li key={kind}>
          <i class={`mark ${kind}`} />
          {meaning}
        </li>
      ))}
    </ul>
  );
}
