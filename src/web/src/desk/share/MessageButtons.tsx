import type { Person } from "../../clinic/board";
import type { Clinic } from "../../clinic/useClinic";
import { longDate } from "../../live/Place";
import { CopyButton } from "../../ui/CopyButton";
import type { Call } from "../calls/offers";
import { useLinks } from "./address";

interface Props {
  clinic: Clinic;
  person: Person;
  /** Without one, the message gives the time that they have. */
  call?: Call;
}

/** It has no name in it, as it may reach a wrong number. */
export function useMessage({ clinic: { desk, board }, person, call }: Props): string {
  const { place, now } = board;
  const link = useLinks(desk)({ screen: "status", token: person.ticket.statusToken });
  const time = call?.appointment ?? (person.status === "promised" ? person.appointment : undefined);
  if (!time) return `${desk.name}: your ticket is ${person.ticket.ticket}. Follow your turn here: ${link}`;
  const when = `${place.clock(time)}${place.date(time) === place.date(now) ? "" : ` on ${longDate(place.date(time))}`}`;
  const news = call?.movedFrom
    ? `we are running late, sorry. Please come at ${when} instead of ${place.clock(call.movedFrom)}`
    : `please come at ${when}`;
  return `${desk.name}: ${news}. Follow your turn here: ${link}`;
}

export function MessageButtons(props: Props) {
  const message = useMessage(props);
  const { name } = props.person;
  return (
    <>
      <CopyButton label="Copy message" about={name} text={message} />
      {/* "?&" is the one form that both iOS and Android read. */}
      <a class="button" aria-label={`SMS: ${name}`} href={`sms:?&body=${encodeURIComponent(message)}`}>
        SMS
      </a>
    </>
  );
}
