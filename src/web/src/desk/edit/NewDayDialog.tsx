import { count } from "../../lib/format";
import { Dialog } from "../../ui/Dialog";
import { nextDay } from "../day/changes";
import type { Day } from "../day/day";
import { downloadDay } from "../day/dayFile";
import { savedDay } from "../day/savedDay";

export function NewDayDialog({ day, onClose }: { day: Day; onClose: () => void }) {
  function start() {
    savedDay.change("New day started", (latest) => nextDay(latest, Date.now()), { replan: true });
    onClose();
  }

  const keep = (
    <button type="button" onClick={() => downloadDay(day)}>
      Download this day
    </button>
  );

  return (
    <Dialog title="Start a new day?" action="Start a new day" aside={keep} onSubmit={start} onClose={onClose}>
      <p>This clears {count(day.clients.length, "client")} and keeps the settings. You can undo it until you leave the page.</p>
    </Dialog>
  );
}
