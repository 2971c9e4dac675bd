import { AllSeenButton } from "../../clinic/SeenQuestion";
import type { Clinic } from "../../clinic/useClinic";
import { about } from "../../clinic/words";
import type { Controls } from "../board/Rows";
import type { OpenPanel } from "../panels";
import { Assumptions } from "./Assumptions";
import { OpenOffer } from "./OpenOffer";
import { RowActions } from "./RowActions";
import { t } from "./texts";

export const controlsOf = (clinic: Clinic, open: OpenPanel): Controls => ({
  ofLane: ({ id: server, name, awayUntil }) => (
    <button
      type="button"
      aria-label={about(t(awayUntil ? "back" : "break"), { name })}
      onClick={() => (awayUntil ? clinic.tap({ type: "back", server }) : open({ name: "away", server }))}
    >
      {t(awayUntil ? "back" : "break")}
    </button>
  ),
  ofPerson: (person, lane) => <RowActions clinic={clinic} person={person} lane={lane} open={open} />,
  ofUntapped: (people) => <AllSeenButton clinic={clinic} people={people} />,
  underPerson: (person, lane) => (
    <>
      <OpenOffer clinic={clinic} person={person} />
      <Assumptions clinic={clinic} person={person} lane={lane} open={open} />
    </>
  ),
});
