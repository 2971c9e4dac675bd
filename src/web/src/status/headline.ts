import type { ClientView } from "../clinic/contract";
import type { Place } from "../live/Place";
import { millis } from "../live/time";

export interface Headline {
  lead: string;
  big: string;
  detail: string;
  tone: "firm" | "moved" | "quiet";
}

const quiet = (lead: string, big: string, detail: string): Headline => ({ lead, big, detail, tone: "quiet" });

function promise(appointment: string, { bookedFor }: ClientView, place: Place): Headline {
  const big = place.clock(appointment);
  return bookedFor && millis(bookedFor) !== millis(appointment)
    ? { lead: "Your time has moved to", big, detail: `Please be here then. It was ${place.clock(bookedFor)}.`, tone: "moved" }
    : { lead: "Please be here at", big, detail: "This is your appointment.", tone: "firm" };
}

/** What is settled. Forecasts are kept out of it, so that nobody takes one for a promise. */
export function headlineOf(view: ClientView, place: Place): Headline {
  if (view.status === "done") return quiet("Your visit is", "over", "Thank you for coming.");
  if (view.status === "absent") return quiet("You are", "not expected", "If that is wrong, please contact the front desk.");
  if (view.state === "over") return quiet("This day is", "over", "Please contact the front desk for a new time.");
  if (view.status === "inService") return { lead: "It is", big: "your turn", detail: view.server ?? "", tone: "firm" };
  if (view.status === "waiting") return { lead: "You are", big: "checked in", detail: "Please stay close by.", tone: "firm" };
  return view.appointment
    ? promise(view.appointment, view, place)
    : quiet("You have", "no time yet", "There is no need to leave yet. Your time will show here.");
}
