import type { Person } from "../../clinic/board";
import type { Clinic } from "../../clinic/useClinic";
import { about } from "../../clinic/words";
import { millis } from "../../live/time";
import { singleClick } from "../../ui/singleClick";
import { PhoneLink } from "../messages/MessageButtons";
import { offer as t } from "./texts";

const answers = [
  ["accepted", "offerTaken"],
  ["declined", "offerRefused"],
] as const;

/** The earlier time that is held for a client, with the taps for an answer that they give by phone. */
export function OpenOffer({ clinic: { board, tap, unsent }, person }: { clinic: Clinic; person: Person }) {
  const { offer } = person.ticket;
  // A second no would turn down the move that they had before the offer.
  const isAnswered = unsent.some((event) => event.clientId === person.id && answers.some(([type]) => type === event.type));
  if (!offer || isAnswered || board.now >= millis(offer.expiresAt)) return null;
  const { clock } = board.place;
  return (
    <div class="assumption">
      <p>
        {t.rich("offered", { time: clock(offer.appointment), until: clock(offer.expiresAt) })} <PhoneLink person={person} />
      </p>
      {answers.map(([type, label]) => (
        <button
          key={type}
          type="button"
          aria-label={about(t(label), person)}
          onClick={singleClick(() => tap({ type, clientId: person.id }))}
        >
          {t(label)}
        </button>
      ))}
    </div>
  );
}
