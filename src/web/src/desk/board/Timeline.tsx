import type { ComponentChildren } from "preact";
import type { FieldErrors } from "../../lib/numbers";
import { type Client, type Day, kindOf, statusOf } from "../day/day";
import type { Plan } from "../plan/askPlan";
import type { Offers } from "../plan/offers";
import { describe, statusNames } from "./describe";
import { Axis, Legend, Track } from "./Track";
import { timeScale } from "./timeScale";

export interface Scene {
  day: Day;
  plan?: Plan;
  offers: Offers;
  now: number;
}

interface Props extends Scene {
  errors?: FieldErrors;
  actions?: (client: Client) => ComponentChildren;
}

/** The list of clients, which is also the timeline of the day. */
export function Timeline({ day, plan, offers, now, errors = {}, actions }: Props) {
  const scale = timeScale(day, plan, now);

  function row(client: Client) {
    const status = statusOf(client);
    const offer = offers.get(client.id);
    // A forecast from before the last tap, or for another time than the one on show, says nothing true about this client.
    const forecast = plan?.clients.find(
      (each) => each.id === client.id && each.status === status && (!offer || each.appointment === offer),
    );
    const faults = Object.entries(errors).flatMap(([path, message]) => (path.startsWith(`${client.id}.`) ? message : []));
    return (
      <li key={client.id} class={`client ${offer ? "due" : status}`}>
        <div class="who">
          <p class="name">
            <bdi>{client.name}</bdi> <span class="status">{offer ? "Tell now" : statusNames[status]}</span>{" "}
            {day.settings.kinds.length > 1 && <small>{kindOf(day.settings, client).name}</small>}
          </p>
          <p class="hint">
            {describe(client, now, forecast, offer).map((fact) => (
              <span key={fact}>{fact} </span>
            ))}
          </p>
          {faults.length > 0 && <p class="field-error">{faults.join(" ")}</p>}
        </div>
        <Track client={client} forecast={forecast} offer={offer} scale={scale} now={now} />
        {actions?.(client)}
      </li>
    );
  }

  return (
    <>
      <div class={actions ? "timeline" : "timeline watched"}>
        <Axis scale={scale} />
        <ol aria-label="Clients">{day.clients.map(row)}</ol>
      </div>
      <Legend />
    </>
  );
}
