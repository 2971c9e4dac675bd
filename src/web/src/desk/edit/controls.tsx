import type { Clinic } from "../../clinic/useClinic";
import type { Controls } from "../board/Rows";
import type { OpenPanel } from "../panels";
import { Assumptions } from "./Assumptions";
import { RowActions } from "./RowActions";

export const controlsOf = (clinic: Clinic, open: OpenPanel): Controls => ({
  ofLane: ({ id: server, name, awayUntil }) => (
    <button
      type="button"
      aria-label={`${awayUntil ? "Back" : "Break"}: ${name}`}
      onClick={() => (awayUntil ? clinic.tap({ type: "back", server }) : open({ name: "away", server }))}
    >
      {awayUntil ? "Back" : "Break"}
    </button>
  ),
  ofPerson: (person, lane) => <RowActions clinic={clinic} person={person} lane={lane} open={open} />,
  underPerson: (person, lane) => <Assumptions clinic={clinic} person={person} lane={lane} open={open} />,
});
