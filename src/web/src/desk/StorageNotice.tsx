import { useState } from "preact/hooks";
import { download } from "../lib/download";
import { useStore } from "../lib/store";
import { Notice } from "../ui/Notice";
import { downloadDay } from "./day/dayFile";
import { savedDay } from "./day/savedDay";

export function StorageNotice() {
  const { day, obstacle, isUnsaved } = useStore(savedDay);
  const [hasNoRoom, setNoRoom] = useState(false);

  if (obstacle) {
    const actions = {
      "Download the saved day": () => download("saved-day.json", obstacle.text),
      "Set it aside": () => setNoRoom(!savedDay.setAside()),
    };
    return (
      <Notice tone="error" actions={actions}>
        The saved day {obstacle.fault}. It is untouched, and nothing you do here is saved until you set it aside.
        {hasNoRoom && " The browser has no room to set it aside."}
      </Notice>
    );
  }

  return isUnsaved ? (
    <Notice tone="error" actions={{ "Download this day": () => downloadDay(day), "Save again": () => savedDay.save() }}>
      This day is not saved: the browser's storage is full, blocked or cleared. It lasts as long as this tab is open.
    </Notice>
  ) : null;
}
